package edison.app.reference;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes Edison, with a procedure for each process. */
final class EdisonPrinter extends Printer {
  private final Set<String> procedures = new LinkedHashSet<>();
  private boolean chooses;

  @Override
  String print(Program program) {
    String body = sequence(program.body());
    StringBuilder declarations = new StringBuilder();
    StringBuilder start = new StringBuilder("own := 0;");
    for (Variable variable : variables) {
      String name = variable.name();
      switch (variable.shape()) {
        case WORD -> {
          declarations.append("; " + name + ": int");
          start.append(" " + name + " := 0;");
        }
        case ARRAY, RECORD -> {
          declarations.append("; " + name + ": " + type(variable));
          start.append(" " + name + " := " + type(variable) + "(0, 0);");
        }
        case OUTSIDE -> start.append(" place(" + name + ", 0);");
        default -> {}
      }
    }
    return """
        proc main(proc read(var c: char); proc write(c: char)%s)
        array row [0:1] (int)
        record pair (field0, field1: int)
        var own: int; c: char%s
        proc bump(var n: int)
        begin n := (n + 1) mod %d end
        %sbegin %s
        %send
        """
        .formatted(
            chooses ? "; proc choose(n: int): int" : "",
            declarations,
            Program.VALUES,
            String.join("", procedures),
            start,
            body);
  }

  private static String type(Variable variable) {
    return variable.shape() == Variable.Shape.ARRAY ? "row" : "pair";
  }

  @Override
  String statement(Statement statement) {
    if (statement instanceof Statement.Skip) {
      return "skip";
    } else if (statement instanceof Statement.Halt) {
      return "halt";
    } else if (statement instanceof Statement.Assign a && a.target().equals(Variable.OUTSIDE)) {
      return "place(%s, %s)".formatted(expression(a.target()), expression(a.value()));
    } else if (statement instanceof Statement.Assign a && a.value().equals(Variable.OUTSIDE)) {
      return "obtain(%s, %s)".formatted(expression(a.value()), expression(a.target()));
    } else if (statement instanceof Statement.Fill fill) {
      return "%s := %s(%s, %s)"
          .formatted(
              name(fill.target()),
              type(fill.target()),
              expression(fill.first()),
              expression(fill.second()));
    } else if (statement instanceof Statement.Result result) {
      return "val @ := " + expression(result.value());
    } else if (statement instanceof Statement.If choice) {
      String otherwise =
          choice.otherwise().isEmpty()
              ? ""
              : "else " + branch(Expression.Truth.TRUE, choice.otherwise());
      return "if " + branch(choice.condition(), choice.then()) + otherwise + "end";
    } else if (statement instanceof Statement.While loop) {
      return "while " + branch(loop.condition(), loop.body()) + "end";
    } else if (statement instanceof Statement.Forever loop) {
      return "while " + branch(Expression.Truth.TRUE, loop.body()) + "end";
    } else if (statement instanceof Statement.When when) {
      return when.branches().stream()
          .map(branch -> branch(branch.condition(), branch.body()))
          .collect(Collectors.joining("else ", "when ", "end"));
    } else if (statement instanceof Statement.Write write) {
      return "write(char(97 + " + operand(write.letter()) + "))";
    } else if (statement instanceof Statement.Read) {
      return "read(c); own := int(c) mod " + Program.VALUES;
    } else if (statement instanceof Statement.Marked marked) {
      return '"' + marked.mark().text + "\" " + statement(marked.statement());
    } else if (statement instanceof Statement.Parallel parallel) {
      return cobegin(parallel.processes());
    }
    return assignment(statement);
  }

  private String branch(Expression condition, List<Statement> body) {
    return expression(condition) + " do\n" + sequence(body);
  }

  private String cobegin(List<List<Statement>> processes) {
    StringJoiner starts = new StringJoiner(" also ", "cobegin ", " end");
    for (int i = 0; i < processes.size(); i++) {
      String body = sequence(processes.get(i));
      String name = "p" + procedures.size();
      procedures.add(
          "proc %s\nvar own: int; c: char\nbegin own := 0;\n%send\n".formatted(name, body));
      starts.add((i + 1) + " do " + name);
    }
    return starts.toString();
  }

  @Override
  String expression(Expression expression) {
    if (expression instanceof Expression.Sense sense) {
      return "sense(%s, %d)".formatted(expression(Variable.OUTSIDE), sense.mask());
    } else if (expression instanceof Expression.Choose choose) {
      chooses = true;
      return "choose(" + expression(choose.count()) + ")";
    } else if (expression instanceof Expression.Function function) {
      String body = sequence(function.body()).replace("val @", "val " + function.name());
      procedures.add("proc %s: bool\nbegin\n%send\n".formatted(function.name(), body));
      return function.name();
    }
    return super.expression(expression);
  }
}
