package edison.compiler.superpascal.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Wording;
import edison.compiler.scan.Name;
import edison.compiler.scan.RecoveringCursor;
import edison.compiler.source.SourceText;

/** The parser's place in a SuperPascal text. */
final class Tokens extends RecoveringCursor<Symbol> {

  Tokens(SourceText source, Diagnostics diagnostics) {
    super(
        source,
        new SuperPascalScanner(source.text(), diagnostics),
        ErrorClass.SYNTAX,
        Limits.NESTING);
  }

  /** Expects a symbol, and lets one that is often written for it take its place. */
  void expect(Symbol symbol, Symbol habit) {
    if (!expect(symbol)) {
      accept(habit);
    }
  }

  /** Takes an identifier, for which {@code role} is a phrase such as "a type identifier". */
  Name name(String role) {
    if (at(Symbol.NAME)) {
      return Name.of(take());
    }
    report(expected(role));
    accept(Symbol.FAULTY);
    return Name.missing(previous().span().end());
  }

  @Override
  protected String found() {
    return at(Symbol.QUOTED) ? "a string" : Wording.quoted(source.text(current().span()));
  }

  @Override
  protected boolean isEcho(Diagnostic error) {
    return at(Symbol.FAULTY)
        || scanner.isCutShort()
        || diagnostics.hasErrorOnLineOf(error.span().start());
  }

  /** Takes the semicolon that ends a declaration, and whatever stands in its way on this line. */
  void endDeclaration() {
    if (!expect(Symbol.SEMICOLON)) {
      while (!at(Symbol.SEMICOLON) && !symbol().beginsPart() && !startsLine()) {
        pass();
      }
      accept(Symbol.SEMICOLON);
    }
  }
}
