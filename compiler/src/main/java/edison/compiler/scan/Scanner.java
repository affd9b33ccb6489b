package edison.compiler.scan;

import edison.compiler.diagnostic.CharacterName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.Blanks;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Cuts a text into tokens on demand. A language adds its own lexical rules. */
public abstract class Scanner<S extends Enum<S> & TokenKind> implements TokenSource<S> {
  private static final int RECENT_WORDS = 1 << 9;

  protected final String text;
  protected final Diagnostics diagnostics;

  /** Where the token that is being scanned begins. */
  protected int start;

  protected int position;

  private final char[] characters;
  private final Vocabulary<S> vocabulary;
  private final Marks marks = new Marks();

  /** By a hash of their spelling, so that scanning a word again neither copies nor lowers it. */
  private final List<Token<S>> recentWords =
      new ArrayList<>(Collections.nCopies(RECENT_WORDS, null));

  private int count;
  private boolean isCutShort;

  protected Scanner(String text, Vocabulary<S> vocabulary, Diagnostics diagnostics) {
    this.text = text;
    this.characters = text.toCharArray();
    this.vocabulary = vocabulary;
    this.diagnostics = diagnostics;
  }

  /** Those in the comments that have been passed so far. */
  public final Marks marks() {
    return marks;
  }

  /** Whether the rest of the text was given up, so that nothing is known to be missing from it. */
  public final boolean isCutShort() {
    return isCutShort;
  }

  /** Reports a mistake after which reading on is of no use. */
  public final void giveUp(Diagnostic reason) {
    if (!isCutShort) {
      report(reason);
    }
    isCutShort = true;
    position = text.length();
  }

  final Vocabulary<S> vocabulary() {
    return vocabulary;
  }

  /** Whether a name goes on with a character that is no ASCII letter or digit. */
  protected abstract boolean continuesName(char character);

  /** Looks at the name just scanned, which holds more than ASCII letters and digits. */
  protected void checkUnusualName() {}

  protected void report(Diagnostic error) {
    diagnostics.report(error);
  }

  /** Passes over blanks, to where a token or a comment starts; false at the end of the text. */
  protected final boolean skipBlanks() {
    int next = position;
    for (char c = at(next); c == ' ' || c == '\n' || Blanks.isBlank(c); c = at(next)) {
      next++;
    }
    start = next;
    position = next;
    return next < characters.length;
  }

  /** Passes over a comment, from the position up to an index. */
  protected final void skipComment(int end) {
    marks.note(text, position, end);
    position = end;
  }

  /** Scans a name or a word symbol. */
  protected final Token<S> word() {
    int end = position;
    int hash = 0;
    boolean isPlain = true;
    for (char next = at(end); ; next = at(++end)) {
      if (!isLetter(next) && !isDigit(next)) {
        if (!continuesName(next)) {
          break;
        }
        isPlain = false;
      }
      hash = 31 * hash + next;
    }
    position = end;
    if (!isPlain) {
      checkUnusualName();
    }
    int slot = hash & (RECENT_WORDS - 1);
    Token<S> seen = recentWords.get(slot);
    if (seen != null && repeats(seen.span())) {
      return new Token<>(seen.symbol(), span(), seen.text(), seen.key(), 0);
    }
    String written = written();
    String key = written.toLowerCase(Locale.ROOT);
    Token<S> word = new Token<>(vocabulary.ofWord(key), span(), written, key, 0);
    recentWords.set(slot, word);
    return word;
  }

  /** Whether the token so far is spelt like an earlier one. */
  private boolean repeats(Span earlier) {
    int here = start;
    int there = earlier.start();
    while (here < position && characters[here] == characters[there]) {
      here++;
      there++;
    }
    return here == position && there == earlier.end();
  }

  /** Scans the longest operator here, or else leaves the character to {@link #stray}. */
  protected final Token<S> operator() {
    for (var next = vocabulary.longestFrom(at(position)); next != null; next = next.shorter()) {
      String spelling = next.spelling();
      if (next.length() == 1 || text.startsWith(spelling, position)) {
        position += next.length();
        return token(next.symbol(), spelling);
      }
    }
    position = text.offsetByCodePoints(position, 1);
    return stray();
  }

  /** Deals with the character just passed, which begins no token. */
  protected abstract Token<S> stray();

  /** Passes over decimal digits; false if there are none. */
  protected final boolean skipDigits() {
    int first = position;
    while (isDigit(at(position))) {
      position++;
    }
    return position > first;
  }

  /** Scans decimal digits for their value in a radix, which stops at {@code largest + 1}. */
  protected final long digits(int radix, int largest) {
    long value = 0;
    for (; isDigit(at(position)); position++) {
      value = Math.min(radix * value + at(position) - '0', largest + 1L);
    }
    return value;
  }

  /** Whether the token so far is one character, such as '#', and then octal digits. */
  protected final boolean hasOctalDigits() {
    for (int index = start + 1; index < position; index++) {
      if (at(index) > '7') {
        return false;
      }
    }
    return position > start + 1;
  }

  /** Counts a token, and gives up a text that has too many. */
  protected final Token<S> counted(Token<S> token, int limit) {
    if (!token.is(vocabulary.end()) && ++count > limit) {
      String particulars = "a text may have at most " + limit + " symbols";
      giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, token.span(), particulars));
    }
    return token;
  }

  /** Reports a mistake, and gives what has been scanned as a faulty token. */
  protected final Token<S> faulty(Diagnostic error) {
    report(error);
    return token(vocabulary.faulty());
  }

  protected final Token<S> faulty(MistakeClass mistake, String particulars) {
    return faulty(Diagnostic.error(mistake, span(), particulars));
  }

  protected final Token<S> token(S symbol) {
    return new Token<>(symbol, span());
  }

  protected final Token<S> token(S symbol, String meaning) {
    return new Token<>(symbol, span(), meaning);
  }

  protected final Span span() {
    return new Span(start, position);
  }

  protected final String written() {
    return text.substring(start, position);
  }

  /** The character at an index; NUL behind the text. */
  protected final char at(int index) {
    return index < characters.length ? characters[index] : 0;
  }

  protected final boolean atLineEnd() {
    return position == text.length() || at(position) == '\n';
  }

  protected final int lineEnd() {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  /** How a message names the character at an index. */
  protected final String describe(int index) {
    return CharacterName.of(text.codePointAt(index));
  }

  protected static boolean isLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }

  protected static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
