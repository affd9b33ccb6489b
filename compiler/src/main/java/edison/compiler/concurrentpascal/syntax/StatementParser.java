package edison.compiler.concurrentpascal.syntax;

import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scan.SyntaxError;
import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The rules of the grammar for statements. */
final class StatementParser {
  private static final Statement EMPTY = new Statement.Sequence(List.of());
  private static final Set<Symbol> OPENERS =
      EnumSet.of(
          Symbol.BEGIN,
          Symbol.IF,
          Symbol.CASE,
          Symbol.WHILE,
          Symbol.REPEAT,
          Symbol.FOR,
          Symbol.CYCLE,
          Symbol.WITH,
          Symbol.INIT);

  /** What ends a row of statements; all but the first two only where an END is missing. */
  private static final Set<Symbol> CLOSERS =
      EnumSet.of(
          Symbol.END,
          Symbol.UNTIL,
          Symbol.CONST,
          Symbol.TYPE,
          Symbol.VAR,
          Symbol.PROCEDURE,
          Symbol.FUNCTION,
          Symbol.PROGRAM,
          Symbol.END_OF_TEXT);

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Set<Symbol> landmarks = EnumSet.of(Symbol.SEMICOLON);

  StatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
    landmarks.addAll(OPENERS);
    landmarks.addAll(CLOSERS);
  }

  Statement statements() {
    List<Statement> statements = new ArrayList<>();
    do {
      try {
        statements.add(statement());
        endOfStatement();
      } catch (SyntaxError error) {
        tokens.report(error.diagnostic());
        tokens.skipTo(landmarks);
      }
    } while (tokens.accept(Symbol.SEMICOLON) || !CLOSERS.contains(tokens.symbol()));
    return new Statement.Sequence(statements);
  }

  private void endOfStatement() {
    if (tokens.at(Symbol.ELSE)) {
      tokens.refuse("this ELSE belongs to no IF; no ';' may stand before it");
      tokens.take();
    } else if (tokens.at(Symbol.NAME) || OPENERS.contains(tokens.symbol())) {
      tokens.report(tokens.lacking(tokens.expected("';'"), Symbol.SEMICOLON));
    } else if (!landmarks.contains(tokens.symbol())) {
      throw tokens.missing("';' or END");
    }
  }

  private Statement statement() {
    Set<Mark.Kind> marks = tokens.marks();
    Statement statement = unmarkedStatement();
    return marks.isEmpty() ? statement : new Statement.Marked(marks, statement);
  }

  private Statement unmarkedStatement() {
    expressions.beginStatement();
    if (tokens.at(Symbol.NAME)) {
      return assignmentOrCall();
    }
    return OPENERS.contains(tokens.symbol()) ? tokens.nested(this::structuredStatement) : EMPTY;
  }

  private Statement assignmentOrCall() {
    Expression variable = expressions.variable();
    if (tokens.at(Symbol.EQUAL)) {
      throw tokens.missing("':='");
    }
    return tokens.accept(Symbol.BECOMES)
        ? new Statement.Assignment(variable, expressions.expression())
        : new Statement.Call(expressions.applied(variable));
  }

  private Statement structuredStatement() {
    Token<Symbol> word = tokens.take();
    return switch (word.symbol()) {
      case BEGIN -> statementsToEnd();
      case CYCLE -> new Statement.Cycle(word.span(), statementsToEnd());
      case IF ->
          new Statement.If(
              expressionBefore(Symbol.THEN),
              statement(),
              tokens.accept(Symbol.ELSE) ? statement() : EMPTY);
      case CASE -> caseStatement();
      case WHILE -> new Statement.While(expressionBefore(Symbol.DO), statement());
      case REPEAT -> repeatStatement();
      case FOR -> forStatement();
      case WITH -> withStatement();
      default -> new Statement.Init(tokens.list(Symbol.COMMA, this::initialization));
    };
  }

  private Statement statementsToEnd() {
    Statement body = statements();
    tokens.supply(Symbol.END);
    return body;
  }

  private Expression expressionBefore(Symbol word) {
    Expression expression = expressions.expression();
    tokens.require(word);
    return expression;
  }

  private Statement caseStatement() {
    Expression selector = expressionBefore(Symbol.OF);
    List<Statement.Arm> arms = new ArrayList<>();
    do {
      if (tokens.at(Symbol.END) && !arms.isEmpty()) {
        tokens.refuse("no ';' may stand before the END of a CASE");
        break;
      }
      try {
        arms.add(arm());
      } catch (SyntaxError error) {
        tokens.report(error.diagnostic());
        tokens.skipTo(EnumSet.of(Symbol.SEMICOLON, Symbol.END));
      }
    } while (tokens.accept(Symbol.SEMICOLON));
    tokens.require(Symbol.END);
    return new Statement.Case(selector, arms);
  }

  private Statement.Arm arm() {
    refuseOtherwise();
    List<Expression> labels = tokens.list(Symbol.COMMA, expressions::constant);
    if (tokens.at(Symbol.UP_TO)) {
      throw tokens.mistaken("a CASE has no ranges; list the labels");
    }
    tokens.require(Symbol.COLON);
    Statement body = statement();
    refuseOtherwise();
    return new Statement.Arm(labels, body);
  }

  private void refuseOtherwise() {
    if (tokens.at(Symbol.ELSE)) {
      throw tokens.mistaken("a CASE has no ELSE; test with IF first");
    }
  }

  private Statement repeatStatement() {
    Statement body = statements();
    tokens.require(Symbol.UNTIL);
    expressions.beginStatement();
    return new Statement.Repeat(body, expressions.expression());
  }

  private Statement forStatement() {
    Name control = tokens.name();
    tokens.require(Symbol.BECOMES);
    Expression first = expressions.expression();
    boolean upward = tokens.accept(Symbol.TO);
    if (!upward && !tokens.accept(Symbol.DOWNTO)) {
      throw tokens.missing("TO or DOWNTO");
    }
    return new Statement.For(control, first, upward, expressionBefore(Symbol.DO), statement());
  }

  private Statement withStatement() {
    Expression variable = expressions.variable();
    Statement body;
    if (tokens.accept(Symbol.COMMA)) {
      body = tokens.nested(this::withStatement);
    } else {
      tokens.require(Symbol.DO);
      body = statement();
    }
    Span whole = tokens.since(variable.span());
    return new Statement.With(variable, body, whole.end());
  }

  private Expression.Applied initialization() {
    expressions.beginStatement();
    return expressions.applied(expressions.variable());
  }
}
