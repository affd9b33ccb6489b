package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Wording;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The grammar of statement lists, assignments and calls. */
final class StatementParser {
  private static final List<Symbol> OPENING_WORDS =
      List.of(Symbol.IF, Symbol.WHILE, Symbol.WHEN, Symbol.COBEGIN);
  private static final List<Symbol> CLOSING_WORDS = List.of(Symbol.END, Symbol.ELSE, Symbol.ALSO);

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final BranchParser branches;

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.branches = new BranchParser(tokens, expressions, this);
  }

  /** The statements and the {@code end} that follow an opening, which should be {@code begin}. */
  List<Statement> statementPart(Token<Symbol> opening) {

    List<Statement> statements = new ArrayList<>();
    statementList(statements);
    while (tokens.at(Symbol.ELSE) || tokens.at(Symbol.ALSO)) {
      branches.strayBranch(statements);
    }
    branches.lastEnd(opening);
    return statements;
  }

  void statementList(List<Statement> statements) {
    tokens.enter();
    do {
      statement(statements);
    } while (separator());
    tokens.leave();
  }

  /** Takes what lies between two statements; false at the end of the list. */
  boolean separator() {
    if (!tokens.at(Symbol.SEMICOLON)) {
      if (atEndOfList() || tokens.at(Symbol.BEGIN) || tokens.correctTo(CLOSING_WORDS)) {
        return false;
      }
      if (tokens.symbol().startsStatement() && (tokens.startsLine() || !tokens.at(Symbol.NAME))) {
        int end = tokens.previous().span().end();
        tokens.report(Tokens.error(new Span(end, end), "expected ';' between two statements"));
        return true;
      }
      tokens.report(tokens.expected("';' or 'end'"));
      tokens.passTo(Symbol.DO);
      if (!tokens.at(Symbol.SEMICOLON)) {
        return tokens.accept(Symbol.DO) || tokens.symbol().startsStatement();
      }
    }
    Span semicolon = tokens.advance();
    if (tokens.at(Symbol.END) || tokens.at(Symbol.ELSE) || tokens.at(Symbol.ALSO)) {
      tokens.reportAndMend(
          Tokens.error(semicolon, "';' cannot stand before " + tokens.symbol().quoted())
              .withHelp("remove it: a semicolon separates statements, and does not end them"));
      return false;
    }
    return true;
  }

  private boolean atEndOfList() {
    return switch (tokens.symbol()) {
      case END, ELSE, ALSO, END_OF_TEXT -> true;
      case STAR -> tokens.following().symbol().startsDeclaration();
      default -> tokens.symbol().startsDeclaration();
    };
  }

  private void statement(List<Statement> statements) {
    Set<Mark.Kind> marks = tokens.marks();
    List<Statement> body = marks.isEmpty() ? statements : new ArrayList<>();
    unmarkedStatement(body);
    if (!marks.isEmpty()) {
      statements.add(new Statement.Marked(marks, body));
    }
  }

  private void unmarkedStatement(List<Statement> statements) {
    Symbol second = tokens.following().symbol();
    if (second == Symbol.NAME || second == Symbol.NOT || second == Symbol.NUMERAL) {
      tokens.correctTo(OPENING_WORDS);
    }
    switch (tokens.symbol()) {
      case SKIP -> tokens.advance();
      case NAME, VAL -> simpleStatement(statements);
      case IF, WHILE, WHEN, COBEGIN -> statements.add(branches.structuredStatement());
      case BEGIN -> branches.compoundStatement(statements);
      case VAR, CONST -> {
        tokens.report(tokens.expected("a statement").withHelp("declarations stand before 'begin'"));
        tokens.pass();
        tokens.passTo(Symbol.SEMICOLON);
      }
      default -> {
        Diagnostic error = tokens.expected("a statement");
        boolean empty = atEndOfList() && !tokens.at(Symbol.END_OF_TEXT);
        tokens.report(empty ? error.withHelp("to do nothing, write 'skip'") : error);
      }
    }
  }

  private void simpleStatement(List<Statement> statements) {
    boolean separated = !tokens.isRecovering() || tokens.previous().symbol() == Symbol.SEMICOLON;
    Token<Symbol> first = tokens.current();
    if (foreignStatement(statements) || restOfStatement(expressions.factor(), statements)) {
      return;
    }
    tokens.passTo(Symbol.DO);
    // A 'do' ahead shows that the word before a condition is missing.
    if (tokens.accept(Symbol.DO)) {
      tokens.doubtStructure();
      statementList(statements);
      if (separated) {
        while (tokens.accept(Symbol.ELSE)) {
          statements.addAll(branches.branch(false).body());
        }
        branches.end(first);
      }
    }
  }

  /** Makes an assignment or a call of a first operand; false if it can be neither. */
  boolean restOfStatement(Expression first, List<Statement> statements) {
    boolean equals = tokens.at(Symbol.EQUAL);
    if (equals) {
      tokens.report(tokens.expected("':='").withHelp("'=' compares; ':=' assigns"));
    } else if (!tokens.at(Symbol.BECOMES)) {
      return call(first, statements);
    }
    tokens.advance();
    Expression value = expressions.expression();
    if (!atEndOfStatement() && !tokens.startsLine()) {
      value = new Expression.Faulty(value.span());
    }
    statements.add(new Statement.Assignment(first, value, tokens.from(first.span().start())));
    return !(equals && tokens.at(Symbol.DO));
  }

  private boolean call(Expression first, List<Statement> statements) {
    if (!(first instanceof Expression.Named call)) {
      tokens.report(tokens.expected("':='"));
      // An editor still wants the names in what has been typed so far.
      statements.add(
          new Statement.Assignment(first, new Expression.Faulty(first.span()), first.span()));
      return false;
    }
    if (atEndOfStatement()
        || (tokens.startsLine() && !tokens.at(Symbol.DO))
        || tokens.correctTo(CLOSING_WORDS)) {
      statements.add(new Statement.Call(call));
      return true;
    }
    tokens.report(tokens.expected("':=' or ';'"));
    return false;
  }

  boolean atEndOfStatement() {
    return tokens.at(Symbol.SEMICOLON) || tokens.symbol().isLandmark();
  }

  /** What to write for a statement that begins with another language's word. */
  private static Optional<String> hintFor(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "for" -> "write i := 1; while i <= n do ...; i := i + 1 end";
          case "repeat", "until" -> "the only loop is while x > 0 do ... end";
          case "case" -> "write if x = 1 do ... else x = 2 do ... end";
          case "return" -> "a function f gives its result by val f := ...";
          case "with" -> "write the record before each field, as in p.x";
          case "goto" -> "use 'if' and 'while'";
          default -> null;
        });
  }

  /** Takes a statement that begins with a word which only other languages reserve. */
  private boolean foreignStatement(List<Statement> statements) {
    Symbol next = tokens.following().symbol();
    if (!tokens.at(Symbol.NAME) || !(next.startsStatement() || next == Symbol.NUMERAL)) {
      return false;
    }
    Token<Symbol> word = tokens.current();
    Optional<String> help = hintFor(word.key());
    if (help.isEmpty()) {
      return false;
    }
    tokens.report(
        Tokens.error(word.span(), "Edison has no " + Wording.quoted(word.key()) + " statement")
            .withHelp(help.get()));
    tokens.pass();
    if (word.is("repeat")) {
      statementList(statements);
    } else if (word.is("for")) {
      tokens.passTo(Symbol.DO);
      if (tokens.accept(Symbol.DO)) {
        branches.pascalLoopBody(word, statements);
      }
    } else {
      passForeignStatement(word.is("case"));
    }
    return true;
  }

  private void passForeignStatement(boolean hasEnd) {
    if (!hasEnd) {
      tokens.passTo(Symbol.SEMICOLON);
      return;
    }
    for (int open = 1; open > 0 && !tokens.at(Symbol.END_OF_TEXT); tokens.pass()) {
      open += tokens.at(Symbol.BEGIN) ? 1 : tokens.at(Symbol.END) ? -1 : 0;
    }
  }
}
