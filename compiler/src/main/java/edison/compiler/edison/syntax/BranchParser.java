package edison.compiler.edison.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The grammar of statements that have branches and an {@code end}, and Pascal's forms of them. */
final class BranchParser {
  private record Bracket(Token<Symbol> opening, Span end) {}

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final StatementParser lists;

  /** The openings and ends of this statement part, from which a lost {@code end} is traced. */
  private final List<Bracket> brackets = new ArrayList<>();

  /** Whether the last branch was a Pascal statement, which no {@code end} of its own follows. */
  private boolean pascalBranch;

  BranchParser(Tokens tokens, ExpressionParser expressions, StatementParser lists) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.lists = lists;
  }

  /** Takes the body of Pascal's {@code for} statement. */
  void pascalLoopBody(Token<Symbol> opening, List<Statement> statements) {
    branchBody(statements, true);
    closeBranches(opening);
  }

  void compoundStatement(List<Statement> statements) {
    Token<Symbol> opening = tokens.current();
    tokens.report(
        Tokens.error(opening.span(), "'begin' cannot start a statement")
            .withHelp("any number of statements may follow 'do', and one 'end' closes them"));
    tokens.advance();
    lists.statementList(statements);
    end(opening);
  }

  Statement structuredStatement() {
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

  Statement.Branch branch(boolean process) {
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
          tokens.expected("'do'").withHelp("Edison has no 'then': write if x > 0 do ... end"));
      tokens.advance();
      branchBody(body, true);
    } else if ((afterElse || process) && (tokens.at(Symbol.BECOMES) || lists.atEndOfStatement())) {
      if (process) {
        tokens.report(
            Tokens.error(first.span(), "a process begins with a constant and 'do'")
                .withHelp("write cobegin 1 do producer also 2 do consumer end"));
      } else {
        reportBareElse(opening);
      }
      lists.restOfStatement(first, body);
      if (lists.separator()) {
        lists.statementList(body);
      }
    } else {
      tokens.expect(Symbol.DO);
      while (!tokens.at(Symbol.DO) && !tokens.startsLine() && !lists.atEndOfStatement()) {
        tokens.pass();
      }
      tokens.accept(Symbol.DO);
      branchBody(body, false);
    }
    return new Statement.Branch(head, body, tokens.from(start));
  }

  private void reportBareElse(Token<Symbol> opening) {
    String help =
        tokens.at(Symbol.IF)
            ? "leave out the 'if': write else x > 0 do ..."
            : "for all remaining cases, write else true do ...";
    tokens.reportAndMend(
        Tokens.error(opening.span(), "'else' needs a condition and 'do'").withHelp(help));
  }

  private void branchBody(List<Statement> body, boolean afterPascalWord) {
    if (tokens.at(Symbol.BEGIN)) {
      tokens.enter();
      compoundStatement(body);
      tokens.leave();
      pascalBranch = true;
    } else {
      lists.statementList(body);
      pascalBranch = afterPascalWord;
    }
  }

  /** Takes a branch that an earlier {@code end} has cut off from its statement. */
  void strayBranch(List<Statement> statements) {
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
        lists.statementList(statements);
      }
    }
  }

  private static boolean continuesStatements(Symbol symbol) {
    return symbol == Symbol.SEMICOLON || symbol == Symbol.END;
  }

  /** Takes the {@code end} of a statement part, and forgets those inside it. */
  void lastEnd(Token<Symbol> opening) {
    end(opening);
    brackets.clear();
  }

  void end(Token<Symbol> opening) {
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
}
