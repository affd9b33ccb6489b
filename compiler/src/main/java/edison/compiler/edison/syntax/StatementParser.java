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

/** The grammar of statements, and Pascal's forms of them. */
final class StatementParser {
  private static final List<Symbol> OPENING_WORDS =
      List.of(Symbol.IF, Symbol.WHILE, Symbol.WHEN, Symbol.COBEGIN);
  private static final List<Symbol> CLOSING_WORDS = List.of(Symbol.END, Symbol.ELSE, Symbol.ALSO);

  private record Bracket(Token<Symbol> opening, Span end) {}

  private final Tokens tokens;
  private final ExpressionParser expressions;

  /** The openings and ends of this statement part, from which a lost {@code end} is traced. */
  private final List<Bracket> brackets = new ArrayList<>();

  /** Whether the last branch was a Pascal statement, which no {@code end} of its own follows. */
  private boolean pascalBranch;

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** The statements and the {@code end} that follow an opening, which should be {@code begin}. */
  List<Statement> statementPart(Token<Symbol> opening) {

    List<Statement> statements = new ArrayList<>();
    statementList(statements);
    while (tokens.at(Symbol.ELSE) || tokens.at(Symbol.ALSO)) {
      strayBranch(statements);
    }
    end(opening);
    brackets.clear();
    return statements;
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
      if (atEndOfList() || tokens.at(Symbol.BEGIN) || tokens.correctTo(CLOSING_WORDS)) {
        return false;
      }
      if (tokens.symbol().startsStatement() && (tokens.startsLine() || !tokens.at(Symbol.NAME))) {
        int end = tokens.previous().span().end();
        tokens.report(
            Tokens.error(new Span(end, end), "expected ';' between two statements")
                .withReplacement(";"));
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
              .withHelp("remove it: a semicolon separates statements, and does not end them")
              .withReplacement(""));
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
        tokens.report(
            empty
                ? error
                    .withHelp("to do nothing, write 'skip'")
                    .withInsertion(tokens.previous().span().end(), " skip")
                : error);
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
          statements.addAll(branch(false).body());
        }
        end(first);
      }
    }
  }

  /** Makes an assignment or a call of a first operand; false if it can be neither. */
  private boolean restOfStatement(Expression first, List<Statement> statements) {
    boolean equals = tokens.at(Symbol.EQUAL);
    if (equals) {
      tokens.report(
          tokens.expected("':='").withHelp("'=' compares; ':=' assigns").withReplacement(":="));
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

  private boolean atEndOfStatement() {
    return tokens.at(Symbol.SEMICOLON) || tokens.symbol().isLandmark();
  }

  // Statements that have branches and an end

  private void compoundStatement(List<Statement> statements) {
    Token<Symbol> opening = tokens.current();
    tokens.report(
        Tokens.error(opening.span(), "'begin' cannot start a statement")
            .withHelp("any number of statements may follow 'do', and one 'end' closes them"));
    tokens.advance();
    statementList(statements);
    end(opening);
  }

  private Statement structuredStatement() {
    Token<Symbol> opening = tokens.current();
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
  private void closeBranches(Token<Symbol> opening) {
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
    Token<Symbol> opening = tokens.previous();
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
    if (tokens.accept(Symbol.DO)
        || (tokens.correctTo(List.of(Symbol.DO)) && tokens.accept(Symbol.DO))) {
      head = first;
      branchBody(body, false);
    } else if (tokens.current().is("then")) {
      head = first;
      tokens.reportAndMend(
          tokens
              .expected("'do'")
              .withHelp("Edison has no 'then': write if x > 0 do ... end")
              .withReplacement("do"));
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

  private void reportBareElse(Token<Symbol> opening) {
    Diagnostic error = Tokens.error(opening.span(), "'else' needs a condition and 'do'");
    tokens.reportAndMend(
        tokens.at(Symbol.IF)
            ? error
                .withHelp("leave out the 'if': write else x > 0 do ...")
                .withFix(opening.span().to(tokens.current().span()), opening.text())
            : error
                .withHelp("for all remaining cases, write else true do ...")
                .withReplacement(opening.text() + " true do"));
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

  /** Takes a branch that an earlier {@code end} has cut off from its statement. */
  private void strayBranch(List<Statement> statements) {
    boolean process = tokens.at(Symbol.ALSO);
    String owner = process ? "'cobegin'" : "'if', 'while' or 'when'";
    tokens.reportUnbalanced(
        Tokens.error(tokens.current().span(), tokens.symbol().quoted() + " belongs to no " + owner)
            .withHelp("one 'end' closes the whole statement, after its last branch"));
    tokens.doubtStructure();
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

  private void end(Token<Symbol> opening) {
    if (tokens.at(Symbol.END)) {
      brackets.add(new Bracket(opening, tokens.advance()));
      return;
    }
    Diagnostic error = tokens.expected("'end'");
    Optional<Span> suspect =
        brackets.stream()
            .filter(this::endsTooFarLeft)
            .map(closed -> closed.opening().span())
            .findFirst();
    brackets.clear();
    tokens.reportUnbalanced(
        suspect.isPresent()
            ? error.withNote(suspect.get(), "by the indentation, it is this that lacks one")
            : error.withNote(opening.span(), "this is still open"));
  }

  private boolean endsTooFarLeft(Bracket bracket) {
    return tokens.indentation(bracket.end()) < tokens.indentation(bracket.opening().span());
  }

  // Other languages' statements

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
}
