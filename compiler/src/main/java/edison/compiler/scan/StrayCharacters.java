package edison.compiler.scan;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.Span;

/** Knows the characters that belong to no token, and words the messages about them. */
public final class StrayCharacters {
  /** What word processors put for an apostrophe. */
  public static final String SINGLE_QUOTES = "‘’‚‛′´`";

  public static final String DOUBLE_QUOTES = "“”„‟″«»";

  private static final String DASHES = "‐‑‒–—―−";

  private final String text;
  private final String language;
  private final MistakeClass mistake;

  public StrayCharacters(String text, String language, MistakeClass mistake) {
    this.text = text;
    this.language = language;
    this.mistake = mistake;
  }

  public static boolean isSingleQuote(char character) {
    return SINGLE_QUOTES.indexOf(character) >= 0;
  }

  public static boolean isDoubleQuote(char character) {
    return DOUBLE_QUOTES.indexOf(character) >= 0;
  }

  public static boolean isDash(char character) {
    return DASHES.indexOf(character) >= 0;
  }

  /** The message for a character, or a run of it, that the language has no use for. */
  public Diagnostic notASymbol(Span span) {
    return notASymbol(span, CharacterName.of(text.codePointAt(span.start())));
  }

  public Diagnostic notASymbol(Span span, String shown) {
    return Diagnostic.error(mistake, span, shown + " is not a symbol of " + language);
  }

  /** The message for what opens a comment in another language. */
  public Diagnostic foreignComment(int start, String opening) {
    Span span = new Span(start, start + opening.length());
    return Diagnostic.error(
        mistake, span, "'" + opening + "' does not begin a comment in " + language);
  }

  /** The index behind such a comment, whose words would only give further messages. */
  public int behindComment(int start, String opening, String closing) {
    int inside = start + opening.length();
    int close = text.indexOf(closing, inside);
    return close < 0 ? inside : close + closing.length();
  }

  /** The index behind the next of some quotes, or else the end of the line. */
  public int behindOnLine(String quotes, int from) {
    int end = behind(quotes + '\n', from);
    return end > from && text.charAt(end - 1) == '\n' ? end - 1 : end;
  }

  /** The index behind the next of some characters, or else the end of the text. */
  public int behind(String wanted, int from) {
    for (int index = from; index < text.length(); index++) {
      if (wanted.indexOf(text.charAt(index)) >= 0) {
        return index + 1;
      }
    }
    return text.length();
  }
}
