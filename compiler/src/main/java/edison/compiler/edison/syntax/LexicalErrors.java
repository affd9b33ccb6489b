package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.scan.StrayCharacters;
import edison.compiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reports what breaks Edison's lexical rules, and guesses what was meant. */
final class LexicalErrors {
  private static final int SAMPLE_LENGTH = 512;
  private static final int MAX_STRAY_CONTROLS = 3;
  private static final char BELL = 7;
  private static final String COMMENT_HELP =
      "a comment stands between double quotes: \"like this\"";

  /** Where stray characters end, and the symbol that takes their place, if any. */
  record Reading(int end, Optional<Symbol> meant) {}

  private record Borrowed(String spelling, Symbol meant, String help) {
    Borrowed(String spelling, Symbol meant) {
      this(spelling, meant, "write " + meant.quoted());
    }
  }

  /** Symbols of other languages; one that begins another comes after it. */
  private static final class Foreign {
    static final List<Borrowed> SYMBOLS =
        List.of(
            new Borrowed("==", Symbol.EQUAL),
            new Borrowed("!=", Symbol.NOT_EQUAL),
            new Borrowed("!", Symbol.NOT),
            new Borrowed("&&", Symbol.AND),
            new Borrowed("&", Symbol.AND),
            new Borrowed("||", Symbol.OR),
            new Borrowed("|", Symbol.OR),
            new Borrowed("%", Symbol.MOD),
            new Borrowed("/", Symbol.DIV),
            new Borrowed("≠", Symbol.NOT_EQUAL),
            new Borrowed("≤", Symbol.NOT_GREATER),
            new Borrowed("≥", Symbol.NOT_LESS),
            new Borrowed("×", Symbol.STAR),
            new Borrowed("∗", Symbol.STAR),
            new Borrowed("..", Symbol.COLON, "a range is written with a colon, as in [1:10]"));
  }

  private final String text;
  private final Diagnostics diagnostics;
  private final StrayCharacters strays;
  private final Set<String> foreignNames = new HashSet<>();

  LexicalErrors(String text, Diagnostics diagnostics) {
    this.text = text;
    this.strays = new StrayCharacters(text, "Edison", Mistake.INVALID_SYNTAX);
    this.diagnostics = diagnostics;
  }

  /** Reports what begins at a position. */
  Reading read(int start) {
    char first = text.charAt(start);
    if (first == '{') {
      return foreignComment(start, "{", "}");
    } else if (text.startsWith("(*", start)) {
      return foreignComment(start, "(*", "*)");
    } else if (text.startsWith("/*", start)) {
      return foreignComment(start, "/*", "*/");
    } else if (text.startsWith("//", start)) {
      return foreignComment(start, "//", "\n");
    } else if (StrayCharacters.isSingleQuote(first)) {
      reportTypographic(start, "quote", "apostrophe", "'");
      return new Reading(endOfString(start + 1), Optional.of(Symbol.FAULTY));
    } else if (StrayCharacters.isDoubleQuote(first)) {
      reportTypographic(start, "quote", "double quote", "\"");
      return new Reading(
          strays.behind(StrayCharacters.DOUBLE_QUOTES + '"', start + 1), Optional.empty());
    } else if (StrayCharacters.isDash(first)) {
      reportTypographic(start, "dash", "minus sign", "-");
      return new Reading(start + 1, Optional.of(Symbol.MINUS));
    }
    for (Borrowed borrowed : Foreign.SYMBOLS) {
      if (text.startsWith(borrowed.spelling(), start)) {
        int end = start + borrowed.spelling().length();
        String shown = Wording.quoted(borrowed.spelling());
        diagnostics.report(
            strays
                .notASymbol(new Span(start, end), shown)
                .withHelp(borrowed.help())
                .withReplacement(borrowed.meant().spelling()));
        return new Reading(end, Optional.of(borrowed.meant()));
      }
    }
    int end = text.offsetByCodePoints(start, 1);
    while (end < text.length() && text.charAt(end) == first) {
      end++;
    }
    diagnostics.report(strays.notASymbol(new Span(start, end)));
    return new Reading(end, Optional.empty());
  }

  private Reading foreignComment(int start, String opening, String closing) {
    diagnostics.report(strays.foreignComment(start, opening).withHelp(COMMENT_HELP));
    return new Reading(strays.behindComment(start, opening, closing), Optional.empty());
  }

  private void reportTypographic(int start, String kind, String plain, String sign) {
    diagnostics.report(
        error(start, start + 1, describe(start) + " is a typographic " + kind)
            .withHelp(
                "type a plain " + plain + " (" + sign + "); text copied from a PDF often has these")
            .withReplacement(sign));
  }

  /** Reports the string at {@code start}, which is sound up to {@code stop}, and gives its end. */
  int faultyString(int start, int stop) {
    if (text.startsWith("''", start) && !text.startsWith("'''", start)) {
      diagnostics.report(
          error(start, start + 2, "a string cannot be empty")
              .withHelp("a space is written ' '")
              .withReplacement("' '"));
      return start + 2;
    }
    int end = endOfString(stop);
    if (text.startsWith("'", stop)) {
      while (text.startsWith("'", end)) {
        end = text.startsWith("''", end) ? end + 2 : endOfString(end + 1);
      }
      end = text.startsWith("'''", start) && !text.startsWith("''''", start) ? start + 3 : end;
      diagnostics.report(
          error(start, end, "a string cannot hold an apostrophe")
              .withHelp("write char(39) for it, as in 'it', char(39), 's'"));
    } else if (stop == text.length() || text.charAt(stop) == '\n') {
      diagnostics.report(
          error(start, stop, "this string is not closed on its line")
              .withHelp("end it with an apostrophe"));
    } else if (StrayCharacters.isSingleQuote(text.charAt(stop))) {
      reportTypographic(stop, "quote", "apostrophe", "'");
      int plain = strays.behind("'\n", stop);
      return text.charAt(plain - 1) == '\'' ? plain : end;
    } else {
      int code = text.codePointAt(stop);
      String help =
          code < 128 ? "write char(" + code + ") outside the string" : "strings hold ASCII only";
      int behind = stop + Character.charCount(code);
      diagnostics.report(
          error(stop, behind, "a string cannot hold " + describe(stop)).withHelp(help));
    }
    return end;
  }

  private int endOfString(int from) {
    return strays.behindOnLine(StrayCharacters.SINGLE_QUOTES + "'", from);
  }

  /** Reports a name with a letter outside ASCII at an index, where the name first occurs. */
  void reportForeignName(Span name, int index) {
    if (foreignNames.add(text.substring(name.start(), name.end()))) {
      diagnostics.report(
          error(index, index + 1, "a name cannot hold " + describe(index))
              .withHelp("a name has the letters a to z, digits and '_'"));
    }
  }

  void reportNumeral(Span span, boolean wellFormed) {
    String numeral = Wording.shortened(text.substring(span.start(), span.end()));
    if (!wellFormed) {
      String particulars = "an octal numeral is '#' and digits from 0 to 7";
      diagnostics.report(Diagnostic.error(Mistake.INVALID_SYNTAX, span, particulars));
      return;
    }
    String largest = numeral.startsWith("#") ? "#177777" : "32767";
    String particulars = numeral + " is above the largest numeral, " + largest;
    Diagnostic error = Diagnostic.error(Mistake.NUMERAL_OUT_OF_RANGE, span, particulars);
    diagnostics.report(
        numeral.equals("32768") ? error.withHelp("-32768 is written #100000") : error);
  }

  /** The message for a comment that reaches the end of the text. It covers all that is in doubt. */
  Diagnostic openComment(int start) {
    int suspect = firstCommentOverLines(start);
    Diagnostic error =
        error(suspect < 0 ? start : suspect, text.length(), "this comment is not closed")
            .withHelp("end it with a plain double quote (\")");
    if (suspect < 0) {
      return error;
    }
    int next = text.indexOf('"', suspect + 1);
    return error.withNote(new Span(next, next + 1), "this seems to begin the next one");
  }

  /** One missing quote turns every later comment inside out, so the last one is seldom at fault. */
  private int firstCommentOverLines(int limit) {
    for (int open = text.indexOf('"'); open >= 0 && open < limit; ) {
      int close = text.indexOf('"', open + 1);
      boolean opensNext = close + 1 < text.length() && isLetterAt(close + 1);
      if (opensNext && text.substring(open, close).indexOf('\n') >= 0) {
        return open;
      }
      open = text.indexOf('"', close + 1);
    }
    return -1;
  }

  private boolean isLetterAt(int index) {
    return Character.isLetter(text.charAt(index));
  }

  /** Whether the text begins with more control characters than a slip of the fingers explains. */
  boolean isBinary() {
    int controls = 0;
    for (int index = Math.min(text.length(), SAMPLE_LENGTH) - 1; index >= 0; index--) {
      controls += text.charAt(index) < BELL ? 1 : 0;
    }
    return controls > MAX_STRAY_CONTROLS;
  }

  Diagnostic notText() {
    return error(0, 0, "this is not a program text: it holds binary data");
  }

  private String describe(int index) {
    return CharacterName.of(text.codePointAt(index));
  }

  private static Diagnostic error(int start, int end, String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, new Span(start, end), particulars);
  }
}
