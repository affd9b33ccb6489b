package edison.compiler.occam.syntax;

import edison.compiler.occam.syntax.Definition.Formal;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.scan.Name;
import edison.compiler.scan.SyntaxError;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the phrases that take up one line, each through to the end of that line. */
final class LineParser {
  private final Line line;
  private final Tokens tokens;
  private final ExpressionParser expressions;

  /** The first line of a PROC. */
  record Heading(Name name, List<Formal> formals) {}

  /** The line of a guard. */
  record GuardLine(Optional<Expression> condition, Statement event) {}

  LineParser(Line line) {
    this.line = line;
    this.tokens = new Tokens(line);
    this.expressions = new ExpressionParser(tokens);
  }

  /** A primitive process or a call. */
  Statement primitive() {
    Statement process;
    if (tokens.at(Symbol.SKIP)) {
      process = new Statement.Skip(tokens.take().span());
    } else if (tokens.at(Symbol.WAIT)) {
      process = waiting();
    } else if (!tokens.at(Symbol.NAME)) {
      throw tokens.missing("a process");
    } else if (tokens.following().is(Symbol.OPEN) || tokens.following().is(Symbol.END_OF_LINE)) {
      process = call();
    } else {
      process = transfer(expressions.item());
    }
    tokens.requireEnd();
    return process;
  }

  private Statement transfer(Expression item) {
    if (tokens.accept(Symbol.BECOMES)) {
      return new Statement.Assignment(item, expressions.expression(), tokens.since(item.span()));
    }
    if (tokens.accept(Symbol.OUTPUT)) {
      List<Expression> values =
          tokens.at(Symbol.ANY)
              ? List.of(new Expression.Literal(0, tokens.take().span()))
              : expressions.list(Symbol.SEMICOLON);
      return new Statement.Output(item, values, tokens.since(item.span()));
    }
    if (!tokens.accept(Symbol.INPUT)) {
      throw tokens.missing("':=', '?' or '!'");
    }
    List<Expression> targets = new ArrayList<>();
    if (!tokens.accept(Symbol.ANY)) {
      do {
        targets.add(expressions.item());
      } while (tokens.accept(Symbol.SEMICOLON));
    }
    return new Statement.Input(item, targets, tokens.since(item.span()));
  }

  private Statement waiting() {
    Span first = tokens.take().span();
    int parentheses = 0;
    while (tokens.accept(Symbol.OPEN)) {
      parentheses++;
    }
    if (!tokens.accept(Symbol.NOW) || !tokens.accept(Symbol.AFTER)) {
      throw tokens.refusal("a wait has the form WAIT NOW AFTER time");
    }
    Expression time = expressions.expression();
    for (; parentheses > 0; parentheses--) {
      tokens.require(Symbol.CLOSE);
    }
    return new Statement.Wait(time, tokens.since(first));
  }

  private Statement call() {
    Name name = tokens.name();
    List<Expression> arguments = List.of();
    if (tokens.accept(Symbol.OPEN)) {
      arguments = expressions.list(Symbol.COMMA);
      tokens.require(Symbol.CLOSE);
    }
    return new Statement.Call(name, arguments, tokens.since(name.span()));
  }

  GuardLine guard() {
    Optional<Expression> condition = Optional.empty();
    if (tokens.contains(Symbol.AMPERSAND)) {
      condition = Optional.of(expressions.expression());
      tokens.require(Symbol.AMPERSAND);
    }
    if (!tokens.at(Symbol.SKIP) && !tokens.at(Symbol.WAIT) && !tokens.contains(Symbol.INPUT)) {
      throw tokens.refusal(
          "a guard is an input, WAIT or SKIP, with any condition before an '&'",
          Optional.of(helpForGuard()));
    }
    return new GuardLine(condition, primitive());
  }

  private String helpForGuard() {
    if (atMode() || tokens.at(Symbol.DEF)) {
      return "a declaration stands before the ALT";
    }
    return tokens.contains(Symbol.OUTPUT)
        ? "an ALT cannot wait to output; let the receiver ask first, on another channel"
        : "a condition by itself is written condition & SKIP";
  }

  /** The expression that follows so many keywords. */
  Expression expressionAfter(int keywords) {
    skip(keywords);
    Expression expression = expressions.expression();
    tokens.requireEnd();
    return expression;
  }

  /** The replicator, if any, that follows the keywords of a construct. */
  Optional<Statement.Replicator> replicatorAfter(int keywords) {
    skip(keywords);
    if (tokens.at(Symbol.END_OF_LINE)) {
      return Optional.empty();
    }
    if (!tokens.at(Symbol.NAME) || !tokens.peek(2).is(Symbol.OPEN_SQUARE)) {
      throw tokens.refusal(
          "only a replicator, such as i = [0 FOR n], may follow on this line",
          Optional.of("a condition stands on a line of its own, indented below the IF")
              .filter(help -> line.first().is(Symbol.IF) && !tokens.contains(Symbol.FOR)));
    }
    Name index = tokens.name();
    tokens.require(Symbol.EQUAL);
    tokens.require(Symbol.OPEN_SQUARE);
    Expression base = expressions.expression();
    tokens.require(Symbol.FOR);
    Expression count = expressions.expression();
    tokens.require(Symbol.CLOSE_SQUARE);
    tokens.requireEnd();
    return Optional.of(new Statement.Replicator(index, base, count, line.extent()));
  }

  /** A line of VAR, CHAN or DEF. */
  List<Definition> declarations() {
    Symbol keyword = tokens.take().symbol();
    List<Definition> definitions = new ArrayList<>();
    do {
      Name name = tokens.name();
      definitions.add(keyword == Symbol.DEF ? constant(name) : storage(mode(keyword), name));
    } while (tokens.accept(Symbol.COMMA));
    if (tokens.at(Symbol.END_OF_LINE)) {
      throw new SyntaxError(
          tokens.expected(Symbol.COLON.quoted()).withInsertion(tokens.start(), " :"));
    }
    tokens.require(Symbol.COLON);
    tokens.requireEnd();
    return definitions;
  }

  private Definition constant(Name name) {
    tokens.require(Symbol.EQUAL);
    return new Definition.Constant(name, expressions.expression());
  }

  private Definition storage(Mode mode, Name name) {
    if (!tokens.accept(Symbol.OPEN_SQUARE)) {
      return new Definition.Storage(mode, name, Unit.WORD, Optional.empty());
    }
    Unit unit = mode == Mode.VAR ? expressions.unit() : Unit.WORD;
    Expression size = expressions.expression();
    tokens.require(Symbol.CLOSE_SQUARE);
    return new Definition.Storage(mode, name, unit, Optional.of(size));
  }

  Heading heading() {
    skip(1);
    Name name = tokens.name();
    List<Formal> formals = tokens.accept(Symbol.OPEN) ? formals() : List.of();
    tokens.require(Symbol.EQUAL);
    tokens.requireEnd();
    return new Heading(name, formals);
  }

  private List<Formal> formals() {
    if (!atMode()) {
      throw tokens.missing("VAR, CHAN or VALUE");
    }
    List<Formal> formals = new ArrayList<>();
    Mode mode = Mode.VALUE;
    do {
      if (atMode()) {
        mode = mode(tokens.take().symbol());
      }
      Name name = tokens.name();
      boolean vector = tokens.accept(Symbol.OPEN_SQUARE);
      if (vector) {
        tokens.require(Symbol.CLOSE_SQUARE);
      }
      formals.add(new Formal(mode, name, vector));
    } while (tokens.accept(Symbol.COMMA));
    tokens.require(Symbol.CLOSE);
    return formals;
  }

  /** Adds what a PORT line names to an allocation. */
  void port(List<Expression> numbers, List<Expression> channels) {
    tokens.require(Symbol.PORT);
    numbers.add(expressions.expression());
    tokens.require(Symbol.CONNECTS);
    channels.add(expressions.item());
    if (tokens.accept(Symbol.COMMA)) {
      channels.add(expressions.item());
    }
    tokens.requireEnd();
  }

  private boolean atMode() {
    return tokens.at(Symbol.VAR) || tokens.at(Symbol.CHAN) || tokens.at(Symbol.VALUE);
  }

  private static Mode mode(Symbol keyword) {
    return switch (keyword) {
      case VAR -> Mode.VAR;
      case CHAN -> Mode.CHAN;
      default -> Mode.VALUE;
    };
  }

  private void skip(int count) {
    for (int i = 0; i < count; i++) {
      tokens.take();
    }
  }
}
