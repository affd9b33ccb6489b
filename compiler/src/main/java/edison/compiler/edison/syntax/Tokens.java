package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.scan.Name;
import edison.compiler.scan.RecoveringCursor;
import edison.compiler.scan.Token;
import edison.compiler.scope.NearestName;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The parser's place in an Edison text, from which it sees one symbol ahead. */
final class Tokens extends RecoveringCursor<Symbol> {
  private static final int MAX_INDENTATION = 200;

  private final Set<String> doubtfulNames = new HashSet<>();
  private boolean structureDoubted;

  Tokens(SourceText source, Diagnostics diagnostics) {
    super(
        source,
        new EdisonScanner(source.text(), diagnostics),
        Mistake.INVALID_SYNTAX,
        Limits.NESTING);
    following();
  }

  @Override
  public Token<Symbol> take() {
    Token<Symbol> taken = super.take();
    // A lexical error just ahead is reported first, and silences its echoes on that line.
    following();
    while (at(previous().symbol()) && symbol().isNeverDoubled()) {
      reportAndMend(error(current().span(), symbol().quoted() + " is written twice"));
      dropCurrent();
      following();
    }
    return taken;
  }

  /** Takes a name, for which {@code role} is a phrase such as "a type name". */
  Name name(String role) {
    if (at(Symbol.NAME)) {
      return Name.of(take());
    }
    Diagnostic error = expected(role);
    if (symbol().isWord() && endsName(following().symbol())) {
      report(error.withHelp(symbol().quoted() + " is a word symbol, and cannot be a name"));
      pass();
    } else {
      report(error);
    }
    return Name.missing(previous().span().end());
  }

  private static boolean endsName(Symbol symbol) {
    return symbol == Symbol.COMMA
        || symbol == Symbol.COLON
        || symbol == Symbol.EQUAL
        || symbol == Symbol.RIGHT_PARENTHESIS;
  }

  @Override
  public Diagnostic expected(String wanted) {
    if (at(Symbol.STRING_COMMA)) {
      return error(previous().span().to(current().span()), "only one character can stand here")
          .withHelp("a string is a list of characters; put it in a constructor, as in line('ab')");
    }
    return super.expected(wanted);
  }

  @Override
  protected String found() {
    return at(Symbol.CHARACTER) ? "a string" : Wording.quoted(source.text(current().span()));
  }

  static Diagnostic error(Span span, String particulars) {
    return Diagnostic.error(Mistake.INVALID_SYNTAX, span, particulars);
  }

  /** Reports a mistake whose meaning is plain, so that parsing goes on as if it were mended. */
  void reportAndMend(Diagnostic error) {
    if (!isNearCut()) {
      diagnostics.report(error);
    }
  }

  @Override
  protected boolean isEcho(Diagnostic error) {
    return isNearCut() || diagnostics.hasErrorOnLineOf(error.span().start());
  }

  private boolean isNearCut() {
    return scanner.isCutShort() && following().is(Symbol.END_OF_TEXT);
  }

  /** Takes a name that cannot be right here for the word symbol that it looks like, if any. */
  boolean correctTo(List<Symbol> candidates) {
    Symbol next = following().symbol();
    if (!at(Symbol.NAME) || next.followsVariable()) {
      return false;
    }
    Optional<Symbol> meant =
        NearestName.among(candidates.stream().map(Symbol::spelling).toList(), current().key())
            .map(Symbol.VOCABULARY::ofWord);
    if (meant.isPresent()) {

      reportAndMend(
          error(current().span(), found() + " cannot stand here")
              .suggesting(meant.map(Symbol::spelling)));
      replaceCurrent(new Token<>(meant.get(), current().span()));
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
      beginRecovery();
    }
    report(error);
  }

  @Override
  public void pass() {
    if (at(Symbol.NAME)) {
      doubtfulNames.add(current().key());
    }
    super.pass();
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
  char characterAfter(Token<Symbol> token) {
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
            .text(new Span(/* start= */ previous().span().end(), /* end= */ start()))
            .indexOf('"')
        >= 0;
  }

  Set<String> doubtfulNames() {
    return doubtfulNames;
  }
}
