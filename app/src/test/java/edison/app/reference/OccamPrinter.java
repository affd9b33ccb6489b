package edison.app.reference;

import edison.app.reference.Expression.Operator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes occam, whose AND and OR do not evaluate both operands: the bitwise operators do. */
final class OccamPrinter extends Printer {
  @Override
  String print(Program program) {
    String body = process(program.body());
    return variables.stream().map(OccamPrinter::declaration).collect(Collectors.joining())
        + "PROC bump (VAR n) =\n  n := (n + 1) \\ %d :\n".formatted(Program.VALUES)
        + body;
  }

  private static String declaration(Variable variable) {
    String form =
        switch (variable.shape()) {
          case WORD -> "VAR %s :\n";
          case ARRAY -> "VAR %s[%d] :\n";
          case CHANNEL -> "CHAN %s :\n";
          case CHANNELS -> "CHAN %s[%d] :\n";
          default -> "";
        };
    return form.formatted(variable.name(), variable.shape().length);
  }

  private String process(List<Statement> body) {
    return "VAR own :\nSEQ\n  own := 0\n" + lines(body);
  }

  private String lines(List<Statement> statements) {
    return statements.stream().map(each -> statement(each).indent(2)).collect(Collectors.joining());
  }

  /** A line, and indented below it one process. */
  private String headed(String head, List<Statement> body) {
    return head + "\n" + (body.size() == 1 ? lines(body) : ("SEQ\n" + lines(body)).indent(2));
  }

  @Override
  String statement(Statement statement) {
    if (statement instanceof Statement.Skip) {
      return "SKIP";
    } else if (statement instanceof Statement.Halt) {
      return "own := 1 / (own - own)";
    } else if (statement instanceof Statement.If choice) {
      String then = headed(expression(choice.condition()), choice.then());
      String otherwise = choice.otherwise().isEmpty() ? "" : headed("TRUE", choice.otherwise());
      return "IF\n" + (then + otherwise).indent(2);
    } else if (statement instanceof Statement.While loop) {
      return headed("WHILE " + expression(loop.condition()), loop.body());
    } else if (statement instanceof Statement.Forever loop) {
      return headed("WHILE TRUE", loop.body());
    } else if (statement instanceof Statement.Write write) {
      return "screen ! 'a' + " + operand(write.letter());
    } else if (statement instanceof Statement.Marked marked) {
      return "-- " + marked.mark().text + "\n" + statement(marked.statement());
    } else if (statement instanceof Statement.Parallel parallel) {
      return "PAR\n"
          + parallel.processes().stream()
              .map(this::process)
              .collect(Collectors.joining())
              .indent(2);
    } else if (statement instanceof Statement.Forall all) {
      return "PAR me = [0 FOR " + all.count() + "]\n" + process(all.body()).indent(2);
    } else if (statement instanceof Statement.Send send) {
      return expression(send.channel()) + " ! " + expression(send.value());
    } else if (statement instanceof Statement.Receive receive) {
      return expression(receive.channel()) + " ? " + expression(receive.target());
    } else if (statement instanceof Statement.Alt alt) {
      return (alt.hasPriority() ? "PRI ALT\n" : "ALT\n")
          + alt.guards().stream().map(this::guard).collect(Collectors.joining()).indent(2);
    }
    return assignment(statement);
  }

  private String guard(Statement.Guard guard) {
    String condition =
        guard.condition().equals(Expression.Truth.TRUE) ? "" : operand(guard.condition()) + " & ";
    return headed(condition + statement(guard.input()), guard.body());
  }

  @Override
  String symbol(Operator operator) {
    return switch (operator) {
      case MOD -> "\\";
      case AND -> "/\\";
      case OR -> "\\/";
      default -> operator.symbol;
    };
  }
}
