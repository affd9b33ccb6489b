package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The grammar of statements, and the ways in which Pascal's differs from it. */
final class StatementParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  /** The openings and ends of this statement part, from which a lost {@code end} is traced. */
  private final List<Bracket> brackets = new ArrayList<>();

  private record Bracket(Token opening, Span end) {}

  /** Whether the last branch was a Pascal statement, which no {@code end} of its own follows. */
  private boolean pascalBranch;

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** The statements and the {@code end} that follow an opening, which should be {@code begin}. */
  List<Statement> statementPart(Token opening) {
    brackets.clear();
    List<Statement> statements = new ArrayList<>();
    statementList(statements);
    while (tokens.at(Symbol.ELSE) || tokens.at(Symbol.ALSO)) {
      strayBranch(statements);
    }
    end(opening);
    return statements;
  }

  private void strayBranch(List<Statement> statements) {
    boolean process = tokens.at(Symbol.ALSO);
    String owner = process ? "'cobegin'" : "'if', 'while' or 'when'";
    tokens.report(
        Tokens.error(tokens.current().span(), tokens.symbol().quoted() + " belongs to no " + owner)
            .withHelp("one 'end' closes the whole statement, after its last branch"));
    tokens.pass();
    statements.addAll(branch(process).body());
    if (tokens.at(Symbol.END) && continuesStatements(tokens.following().symbol())) {
      tokens.pass();
      if (tokens.accept(Symbol.SEMICOLON)) {
        statementList(statements);
      }
    }
  }

  private static boolean continuesStatements(Symbol symbol) {
    return symbol == Symbol.SEMICOLON || symbol == Symbol.END;
  }

  private void statementList(List<Statement> statements) {
    tokens.enter();
    do {
      statement(statements);
    } while (separator());
    tokens.leave();
  }

  /** Takes what lies between two statements; false at the end of the list. */
  private boolean separator() {
    if (!tokens.at(Symbol.SEMICOLON)) {
      if (atEndOfList() || tokens.at(Symbol.BEGIN)) {
        return false;
      }
      if (tokens.symbol().startsStatement() && (tokens.startsLine() || !tokens.at(Symbol.NAME))) {
        int end = tokens.previous().span().end();
        tokens.report(Tokens.error(new Span(end, end), "expected ';' between two statements"));
        return true;
      }
      tokens.report(tokens.expected("';' or 'end'"));
      tokens.passTo(Symbol.SEMICOLON);
      if (!tokens.at(Symbol.SEMICOLON)) {
        return tokens.symbol().startsStatement();
      }
    }
    Span semicolon = tokens.advance();
    if (tokens.at(Symbol.END) || tokens.at(Symbol.ELSE) || tokens.at(Symbol.ALSO)) {
      tokens.reportHabit(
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
    switch (tokens.symbol()) {
      case SKIP -> tokens.advance();
      case NAME, VAL -> simpleStatement(statements);
      case IF, WHILE, WHEN, COBEGIN -> statements.add(structuredStatement());
      case BEGIN -> compoundStatement(statements);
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
    if (!foreignStatement(statements)) {
      restOfStatement(expressions.factor(), statements);
    }
  }

  private void restOfStatement(Expression first, List<Statement> statements) {
    if (tokens.at(Symbol.EQUAL)) {
      tokens.report(tokens.expected("':='").withHelp("'=' compares; ':=' assigns"));
    } else if (!tokens.at(Symbol.BECOMES)) {
      if (first instanceof Expression.Named call && (atEndOfStatement() || tokens.startsLine())) {
        statements.add(new Statement.Call(call));
        return;
      }
      boolean named = first instanceof Expression.Named;
      if (!named || !tokens.symbol().startsStatement()) {
        tokens.report(tokens.expected(named ? "':=' or ';'" : "':='"));
      }
      // An editor still wants the names in what has been typed so far.
      Expression nothing = new Expression.Faulty(tokens.from(tokens.start()));
      if (!named) {
        statements.add(new Statement.Assignment(first, nothing, first.span()));
      }
      return;
    }
    tokens.advance();
    Expression value = expressions.expression();
    if (!atEndOfStatement() && !tokens.startsLine()) {
      value = new Expression.Faulty(value.span());
    }
    statements.add(new Statement.Assignment(first, value, tokens.from(first.span().start())));
  }

  private boolean atEndOfStatement() {
    return tokens.at(Symbol.SEMICOLON) || tokens.symbol().isLandmark();
  }

  /** Takes a statement that begins with a word which only other languages reserve. */
  private boolean foreignStatement(List<Statement> statements) {
    Symbol next = tokens.following().symbol();
    if (!tokens.at(Symbol.NAME) || !(next.startsStatement() || next == Symbol.NUMERAL)) {
      return false;
    }
    Token word = tokens.current();
    Optional<String> help = Habits.forStatement(word.key());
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
        branchBody(statements, true);
        closeBranches(word);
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

  private void compoundStatement(List<Statement> statements) {
    Token opening = tokens.current();
    tokens.report(
        Tokens.error(opening.span(), "'begin' cannot start a statement")
            .withHelp("any number of statements may follow 'do', and one 'end' closes them"));
    tokens.advance();
    statementList(statements);
    end(opening);
  }

  private Statement structuredStatement() {
    Token opening = tokens.current();
    boolean concurrent = tokens.at(Symbol.COBEGIN);
    List<Statement.Branch> branches = new ArrayList<>(2);
    do {
      tokens.advance();
      branches.add(branch(concurrent));
    } while (tokens.at(concurrent ? Symbol.ALSO : Symbol.ELSE));
    closeBranches(opening);
    Span span = tokens.from(opening.span().start());
    return concurrent
        ? new Statement.Concurrent(branches, span)
        : new Statement.Conditional(opening.symbol(), branches, span);
  }

  /** After a Pascal branch, an {@code end} is this statement's only if it is indented like it. */
  private void closeBranches(Token opening) {
    boolean own =
        !pascalBranch
            || (tokens.at(Symbol.END)
                && tokens.indentation(tokens.current().span()) >= tokens.indentation(opening.span())
                && continuesStatements(tokens.following().symbol()));
    pascalBranch = false;
    if (own) {
      end(opening);
    }
  }

  private Statement.Branch branch(boolean process) {
    Token opening = tokens.previous();
    int start = tokens.start();
    List<Statement> body = new ArrayList<>(4);
    Expression head = new Expression.Faulty(opening.span());
    boolean afterElse = opening.symbol() == Symbol.ELSE;
    if (afterElse && (tokens.at(Symbol.DO) || tokens.symbol().isLandmark())) {
      reportBareElse(opening);
      if (tokens.accept(Symbol.IF)) {
        return branch(false);
      }
      tokens.accept(Symbol.DO);
      branchBody(body, false);
      return new Statement.Branch(head, body, tokens.from(start));
    }
    Expression first = process ? expressions.constantSymbol() : expressions.expression();
    if (tokens.accept(Symbol.DO)) {
      head = first;
      branchBody(body, false);
    } else if (tokens.current().is("then")) {
      head = first;
      tokens.reportHabit(
          tokens.expected("'do'").withHelp("Edison has no 'then': write if x > 0 do ... end"));
      tokens.advance();
      branchBody(body, true);
    } else if ((afterElse || process) && (tokens.at(Symbol.BECOMES) || atEndOfStatement())) {
      if (process) {
        tokens.report(
            Tokens.error(first.span(), "a process begins with a constant and 'do'")
                .withHelp("write cobegin 1 do producer also 2 do consumer end"));
      } else {
        reportBareElse(opening);
      }
      restOfStatement(first, body);
      if (separator()) {
        statementList(body);
      }
    } else {
      tokens.expect(Symbol.DO);
      while (!tokens.at(Symbol.DO) && !tokens.startsLine() && !atEndOfStatement()) {
        tokens.pass();
      }
      tokens.accept(Symbol.DO);
      branchBody(body, false);
    }
    return new Statement.Branch(head, body, tokens.from(start));
  }

  private void reportBareElse(Token opening) {
    String help =
        tokens.at(Symbol.IF)
            ? "leave out the 'if': write else x > 0 do ..."
            : "for all remaining cases, write else true do ...";
    tokens.reportHabit(
        Tokens.error(opening.span(), "'else' needs a condition and 'do'").withHelp(help));
  }

  private void branchBody(List<Statement> body, boolean afterPascalWord) {
    if (tokens.at(Symbol.BEGIN)) {
      tokens.enter();
      compoundStatement(body);
      tokens.leave();
      pascalBranch = true;
    } else {
      statementList(body);
      pascalBranch = afterPascalWord;
    }
  }

  private void end(Token opening) {
    if (tokens.at(Symbol.END)) {
      brackets.add(new Bracket(opening, tokens.advance()));
      return;
    }
    Diagnostic error = tokens.expected("'end'");
    for (Bracket bracket : brackets) {
      Span suspect = bracket.opening().span();
      if (tokens.indentation(bracket.end()) < tokens.indentation(suspect)) {
        tokens.report(error.withNote(suspect, "by the indentation, it is this that lacks one"));
        return;
      }
    }
    tokens.report(error.withNote(opening.span(), "this is still open"));
  }
}
