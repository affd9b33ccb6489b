package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.NearestName;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The parser's place in the text, and its means of reporting a mistake and getting past it. */
final class Tokens {
  /** After a mistake, this many symbols must fit the grammar before another is believed. */
  private static final int QUIET_SYMBOLS = 3;

  private static final int MAX_INDENTATION = 200;

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final Scanner scanner;
  private final Set<String> doubtfulNames = new HashSet<>();
  private Token previous = new Token(Symbol.END_OF_TEXT, new Span(0, 0));
  private Token current;
  private Token following;
  private int quiet;
  private int depth;
  private boolean structureDoubted;

  Tokens(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.scanner = new Scanner(source.text(), diagnostics);
    this.current = scanner.next();
    this.following = scanner.next();
  }

  Token previous() {
    return previous;
  }

  Token current() {
    return current;
  }

  Token following() {
    return following;
  }

  Symbol symbol() {
    return current.symbol();
  }

  boolean at(Symbol symbol) {
    return current.symbol() == symbol;
  }

  int start() {
    return current.span().start();
  }

  /** The span from a position to the end of the last symbol taken. */
  Span from(int start) {
    return new Span(start, Math.max(start, previous.span().end()));
  }

  /** Takes the current symbol, and gives its place. */
  Span advance() {
    quiet = at(Symbol.FAULTY) ? QUIET_SYMBOLS : Math.max(0, quiet - 1);
    previous = current;
    current = following;
    following = scanner.next();
    while (current.symbol() == previous.symbol() && symbol().isNeverDoubled()) {
      reportHabit(error(current.span(), symbol().quoted() + " is written twice"));
      current = following;
      following = scanner.next();
    }
    return previous.span();
  }

  boolean accept(Symbol symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  boolean expect(Symbol symbol) {
    boolean found = accept(symbol);
    if (!found) {
      report(expected(symbol.quoted()));
    }
    return found;
  }

  /** Takes a name, for which {@code role} is a phrase such as "a type name". */
  Name name(String role) {
    if (at(Symbol.NAME)) {
      Spellings.Word word = current.word();
      return new Name(word.text(), word.key(), advance());
    }
    Diagnostic error = expected(role);
    if (symbol().isWord() && endsName(following.symbol())) {
      report(error.withHelp(symbol().quoted() + " is a word symbol, and cannot be a name"));
      pass();
    } else {
      report(error);
    }
    return Name.missing(previous.span().end());
  }

  private static boolean endsName(Symbol symbol) {
    return symbol == Symbol.COMMA
        || symbol == Symbol.COLON
        || symbol == Symbol.EQUAL
        || symbol == Symbol.RIGHT_PARENTHESIS;
  }

  /** Enters a nested phrase. Past the limit the text ends here, which unwinds the parser. */
  void enter() {
    if (++depth > Limits.NESTING) {
      String particulars = "phrases may be nested at most " + Limits.NESTING + " deep";
      scanner.giveUp(Diagnostic.error(Mistake.LIMIT_EXCEEDED, current.span(), particulars));
      following = scanner.next();
      current = following;
    }
  }

  void leave() {
    depth--;
  }

  /** The message that the current symbol is not what the grammar calls for. */
  Diagnostic expected(String wanted) {
    if (at(Symbol.STRING_COMMA)) {
      return error(previous.span().to(current.span()), "only one character can stand here")
          .withHelp("a string is a list of characters; put it in a constructor, as in line('ab')");
    }
    return at(Symbol.END_OF_TEXT)
        ? error(previous.span(), "expected " + wanted + ", but the text ends here")
        : error(current.span(), "expected " + wanted + ", found " + found());
  }

  private String found() {
    String text = source.text(current.span());
    return at(Symbol.CHARACTER) ? "a string" : Wording.quoted(text);
  }

  static Diagnostic error(Span span, String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, span, particulars);
  }

  /** Reports a mistake that leaves the parser unsure of its place, unless it is so already. */
  void report(Diagnostic error) {
    if (quiet == 0 && !diagnostics.hasErrorOnLineOf(error.span().start())) {
      reportHabit(error);
    }
    quiet = QUIET_SYMBOLS;
  }

  /** Reports a mistake whose meaning is plain, so that parsing goes on as if it were mended. */
  void reportHabit(Diagnostic error) {
    if (!(scanner.isCutShort() && following.symbol() == Symbol.END_OF_TEXT)) {
      diagnostics.report(error);
    }
  }

  /** Takes a name that cannot be right here for the word symbol that it looks like, if any. */
  boolean correctTo(List<Symbol> candidates) {
    Symbol next = following.symbol();
    if (!at(Symbol.NAME) || next.followsVariable()) {
      return false;
    }
    Optional<Symbol> meant =
        NearestName.among(candidates.stream().map(Symbol::spelling).toList(), current.key())
            .map(Symbol::ofWord);
    if (meant.isPresent()) {
      String word = meant.get().quoted();
      reportHabit(
          error(current.span(), found() + " cannot stand here")
              .withHelp("did you mean " + word + "?"));
      current = new Token(meant.get(), current.span());
    }
    return meant.isPresent();
  }

  /** Notes that a guess may have paired the wrong {@code end} with its opening. */
  void doubtStructure() {
    structureDoubted = true;
  }

  /** Reports an {@code end} too many or too few, unless that is likely to come from a guess. */
  void reportUnbalanced(Diagnostic error) {
    if (structureDoubted) {
      quiet = QUIET_SYMBOLS;
    }
    report(error);
  }

  boolean isRecovering() {
    return quiet > 0;
  }

  /** Passes over the current symbol, which fits nowhere. */
  void pass() {
    if (at(Symbol.NAME)) {
      doubtfulNames.add(current.key());
    }
    advance();
    quiet = QUIET_SYMBOLS;
  }

  /** Passes over symbols up to a semicolon, a landmark or the given symbol. */
  void passTo(Symbol wanted) {
    while (!at(wanted) && !at(Symbol.SEMICOLON) && !symbol().isLandmark()) {
      pass();
    }
  }

  /** Takes a closing bracket, and whatever stands in its way on this line. */
  void close(Symbol bracket) {
    if (!expect(bracket)) {
      while (!at(bracket) && !startsLine() && !endsBrackets(symbol())) {
        pass();
      }
      accept(bracket);
    }
  }

  private static boolean endsBrackets(Symbol symbol) {
    return symbol == Symbol.SEMICOLON
        || symbol == Symbol.DO
        || symbol == Symbol.BECOMES
        || symbol.isLandmark();
  }

  /** Whether the current symbol is the first on its line. */
  boolean startsLine() {
    return line(current.span()) != line(previous.span());
  }

  int line(Span span) {
    return source.line(span.start());
  }

  /** The number of blanks that the line of a span begins with. */
  int indentation(Span span) {
    Span line = source.lineSpan(line(span));
    int end = line.start();
    int limit = Math.min(line.end(), end + MAX_INDENTATION);
    while (end < limit && source.text().charAt(end) <= ' ') {
      end++;
    }
    return end - line.start();
  }

  /** The first character behind a token that is not blank: a look past the following symbol. */
  char characterAfter(Token token) {
    String text = source.text();
    int index = token.span().end();
    while (index < text.length() && text.charAt(index) <= ' ') {
      index++;
    }
    return index < text.length() ? text.charAt(index) : ' ';
  }

  /** Whether a comment stands between the last symbol and the current one. */
  boolean followsComment() {
    return source
            .text(new Span(/* start= */ previous.span().end(), /* end= */ start()))
            .indexOf('"')
        >= 0;
  }

  Set<String> doubtfulNames() {
    return doubtfulNames;
  }
}
