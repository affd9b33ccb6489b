package edison.compiler.superpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses statements. */
final class StatementParser {
  private static final int MOST_WIDTHS = 2;

  private final Tokens tokens;
  private final ExpressionParser expressions;

  /** How many open statements each symbol could close or continue. */
  private int openRepeats;

  private int openParallels;

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Parses up to a symbol that ends a sequence, and leaves that. */
  Statement.Sequence sequence() {
    int start = tokens.start();
    List<Statement> statements = new ArrayList<>();
    do {
      statements.add(statement());
    } while (separator());
    return new Statement.Sequence(statements, tokens.from(start));
  }

  /** Takes a semicolon, or gets to where another statement can begin; false at the end. */
  private boolean separator() {
    if (tokens.accept(Symbol.SEMICOLON)) {
      if (tokens.at(Symbol.ELSE)) {
        tokens.report(
            tokens
                .expected("a statement")
                .withHelp("remove the ';' before 'else'")
                .withFix(tokens.previous().span(), ""));
        tokens.advance();
      }
      return true;
    }
    if (endsSequence()) {
      return false;
    }
    tokens.report(tokens.lacking(tokens.expected("';' or 'end'"), Symbol.SEMICOLON));
    while (!endsSequence() && !tokens.at(Symbol.SEMICOLON) && !tokens.symbol().beginsStatement()) {
      tokens.pass();
    }
    return true;
  }

  private boolean endsSequence() {
    return switch (tokens.symbol()) {
      case END -> true;
      case UNTIL -> openRepeats > 0;
      case BAR -> openParallels > 0;
      case BEGIN -> false;
      default -> tokens.symbol().beginsPart();
    };
  }

  private Statement statement() {
    Set<Mark.Kind> marks = tokens.marks();
    Statement statement = unmarkedStatement();
    return marks.isEmpty() ? statement : new Statement.Marked(marks, statement);
  }

  private Statement unmarkedStatement() {
    tokens.enter();
    int start = tokens.start();
    int errors = tokens.errorCount();
    Statement statement =
        switch (tokens.symbol()) {
          case NAME -> {
            Statement simple = assignmentOrCall();
            // What has been guessed about a faulty statement would only give further messages.
            boolean isSound = tokens.errorCount() == errors && mayFollowStatement();
            yield isSound ? simple : empty(start);
          }
          case BEGIN -> compound();
          case IF -> ifStatement();
          case WHILE -> whileStatement();
          case REPEAT -> repeatStatement();
          case FOR -> new Statement.For(range(true), statement());
          case FORALL -> new Statement.Forall(range(false), statement(), tokens.from(start));
          case CASE -> caseStatement();
          case PARALLEL -> parallelStatement();
          case LEFT_BRACKET -> unrestrictedStatement();
          case ASSUME -> {
            tokens.advance();
            yield new Statement.Assume(expressions.expression(), tokens.from(start));
          }
          default -> empty(start);
        };
    tokens.leave();
    return statement;
  }

  private boolean mayFollowStatement() {
    return tokens.at(Symbol.SEMICOLON) || tokens.at(Symbol.ELSE) || endsSequence();
  }

  private static Statement empty(int position) {
    return new Statement.Sequence(List.of(), new Span(position, position));
  }

  private Statement assignmentOrCall() {
    int start = tokens.start();
    Name name = tokens.name("a statement");
    if (name.key().equals("cobegin") && tokens.symbol().beginsStatement()) {
      tokens.report(
          ErrorClass.SYNTAX
              .at(name.span(), "SuperPascal has no 'cobegin'")
              .withHelp("write parallel S1 | S2 end"));
    }
    return switch (tokens.symbol()) {
      case BECOMES, EQUAL, PERIOD, LEFT_BRACKET -> {
        Expression target = expressions.variable(name);
        tokens.expect(Symbol.BECOMES, Symbol.EQUAL);
        yield new Statement.Assignment(target, expressions.expression(), tokens.from(start));
      }
      default -> new Statement.Call(name, actuals(), tokens.from(start));
    };
  }

  private List<Statement.Actual> actuals() {
    List<Statement.Actual> actuals = new ArrayList<>();
    if (tokens.accept(Symbol.LEFT_PARENTHESIS)) {
      do {
        Expression value = expressions.expression();
        List<Expression> widths = new ArrayList<>();
        while (widths.size() < MOST_WIDTHS && tokens.accept(Symbol.COLON)) {
          widths.add(expressions.expression());
        }
        actuals.add(new Statement.Actual(value, widths));
      } while (tokens.accept(Symbol.COMMA));
      tokens.expect(Symbol.RIGHT_PARENTHESIS);
    }
    return actuals;
  }

  private Statement compound() {
    Span opening = tokens.advance();
    Statement body = sequence();
    close(opening);
    return body;
  }

  private Statement ifStatement() {
    tokens.advance();
    Expression condition = expressions.expression();
    tokens.expect(Symbol.THEN, Symbol.DO);
    Statement then = statement();
    return new Statement.If(
        condition, then, tokens.accept(Symbol.ELSE) ? Optional.of(statement()) : Optional.empty());
  }

  private Statement whileStatement() {
    tokens.advance();
    Expression condition = expressions.expression();
    tokens.expect(Symbol.DO, Symbol.THEN);
    return new Statement.While(condition, statement());
  }

  private Statement repeatStatement() {
    tokens.advance();
    openRepeats++;
    Statement body = sequence();
    openRepeats--;
    return tokens.expect(Symbol.UNTIL)
        ? new Statement.Repeat(body, expressions.expression())
        : body;
  }

  private Statement.Range range(boolean mayFall) {
    int start = tokens.advance().start();
    Name variable = tokens.name("a variable identifier");
    tokens.expect(Symbol.BECOMES, Symbol.EQUAL);
    Expression first = expressions.expression();
    boolean isRising = !(mayFall && tokens.accept(Symbol.DOWNTO));
    if (isRising) {
      tokens.expect(Symbol.TO, Symbol.DOWNTO);
    }
    Expression last = expressions.expression();
    Span span = tokens.from(start);
    tokens.expect(Symbol.DO);
    return new Statement.Range(variable, first, isRising, last, span);
  }

  private Statement caseStatement() {
    Span opening = tokens.advance();
    Expression selector = expressions.expression();
    Span head = tokens.from(opening.start());
    tokens.expect(Symbol.OF);
    List<Statement.Arm> arms = new ArrayList<>();
    do {
      arms.add(arm());
    } while (armSeparator() && !tokens.at(Symbol.END));
    close(opening);
    return new Statement.Case(selector, arms, head);
  }

  private boolean armSeparator() {
    while (!tokens.accept(Symbol.SEMICOLON)) {
      if (endsSequence()) {
        return false;
      }
      if (!passOtherwise()) {
        tokens.report(tokens.expected("';' or 'end'"));
        tokens.pass();
      }
    }
    return !passOtherwise() || armSeparator();
  }

  /** Later Pascals have an arm for all other values. */
  private boolean passOtherwise() {
    if (!tokens.at(Symbol.ELSE)) {
      return false;
    }
    tokens.report(
        tokens
            .expected("a case constant or 'end'")
            .withHelp("a case statement has no 'else'; test with 'if' first"));
    tokens.pass();
    sequence();
    return true;
  }

  private Statement.Arm arm() {
    List<Expression> labels = new ArrayList<>();
    do {
      labels.add(expressions.constant());
    } while (tokens.accept(Symbol.COMMA));
    tokens.expect(Symbol.COLON);
    return new Statement.Arm(labels, statement());
  }

  private Statement parallelStatement() {
    Span opening = tokens.advance();
    List<Statement.Sequence> processes = new ArrayList<>();
    openParallels++;
    do {
      processes.add(sequence());
    } while (tokens.accept(Symbol.BAR));
    openParallels--;
    close(opening);
    return new Statement.Parallel(processes, opening);
  }

  private Statement unrestrictedStatement() {
    tokens.advance();
    tokens.expect(Symbol.SIC, Symbol.NAME);
    tokens.expect(Symbol.RIGHT_BRACKET);
    return new Statement.Unrestricted(statement());
  }

  private void close(Span opening) {
    if (!tokens.accept(Symbol.END)) {
      tokens.report(tokens.expected("'end'").withNote(opening, "to close this"));
    }
  }
}
