package edison.app.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes Concurrent Pascal, from a program that is one parallel statement. Each process is given
 * every monitor, and each monitor those before it. A monitor's variables end in its number.
 */
final class ConcurrentPascalPrinter extends PascalPrinter {
  static final int MONITORS = 2;

  private static final String LOCALS = "c: char; order: request;";

  private final List<List<String>> entries =
      IntStream.range(0, MONITORS).<List<String>>mapToObj(monitor -> new ArrayList<>()).toList();

  @Override
  String print(Program program) {
    List<String> bodies =
        ((Statement.Parallel) program.body().get(0))
            .processes().stream().map(this::compound).toList();
    StringBuilder text =
        new StringBuilder(
            """
            type device = (terminal); operation = (input, output);
            request = record what: operation; result, argument: integer end;
            """);
    StringBuilder components = new StringBuilder("var");
    StringJoiner starts = new StringJoiner(", ", "\nbegin init ", " end.\n");
    for (int m = 0; m < MONITORS; m++) {
      text.append("monitor%d = monitor%s;\n".formatted(m, monitors(m, "m%d: monitor%<d", "; ")))
          .append("var q0, q1: queue;" + variablesOf(m) + "\n")
          .append(String.join("", entries.get(m)) + "begin end;\n");
      components.append(" m%d: monitor%<d;".formatted(m));
      starts.add("m" + m + monitors(m, "m%d", ", "));
    }
    for (int p = 0; p < bodies.size(); p++) {
      text.append(
              "process%d = process%s;\n".formatted(p, monitors(MONITORS, "m%d: monitor%<d", "; ")))
          .append("var own: integer; " + LOCALS + "\n" + bodies.get(p) + ";\n");
      components.append(" p%d: process%<d;".formatted(p));
      starts.add("p" + p + monitors(MONITORS, "m%d", ", "));
    }
    return text.append(components).append(starts).toString();
  }

  private static String monitors(int count, String form, String separator) {
    return count == 0
        ? ""
        : IntStream.range(0, count)
            .mapToObj(form::formatted)
            .collect(Collectors.joining(separator, "(", ")"));
  }

  private String variablesOf(int monitor) {
    return variables.stream()
        .filter(variable -> variable.name().endsWith(String.valueOf(monitor)))
        .map(variable -> " " + variable.name() + ": integer;")
        .collect(Collectors.joining());
  }

  @Override
  String statement(Statement statement) {
    if (statement instanceof Statement.Halt) {
      return "own := 1 div (own - own)";
    } else if (statement instanceof Statement.Bump bump) {
      return "%s := (%<s + 1) mod %d".formatted(expression(bump.target()), Program.VALUES);
    } else if (statement instanceof Statement.Forever loop) {
      return "cycle\n" + sequence(loop.body()) + "end";
    } else if (statement instanceof Statement.Write write) {
      return "c := chr(97 + %s); order.what := output; io(c, order, terminal)"
          .formatted(operand(write.letter()));
    } else if (statement instanceof Statement.Read) {
      return "order.what := input; io(c, order, terminal); own := ord(c) mod " + Program.VALUES;
    } else if (statement instanceof Statement.Marked marked) {
      return '"' + marked.mark().text + "\" " + statement(marked.statement());
    } else if (statement instanceof Statement.Entry entry) {
      return call(entry);
    } else if (statement instanceof Statement.Delay delay) {
      return "delay(q" + delay.queue() + ")";
    } else if (statement instanceof Statement.Continue resume) {
      return "continue(q" + resume.queue() + ")";
    } else if (statement instanceof Statement.Sleep) {
      return "wait";
    }
    return super.statement(statement);
  }

  private String call(Statement.Entry entry) {
    String body = compound(entry.body());
    List<String> declared = entries.get(entry.monitor());
    String name = "e" + declared.size();
    declared.add(
        "procedure entry %s(var own: integer);\nvar %s\n%s;\n".formatted(name, LOCALS, body));
    return "m" + entry.monitor() + "." + name + "(own)";
  }

  @Override
  String expression(Expression expression) {
    return expression instanceof Expression.Empty empty
        ? "empty(q" + empty.queue() + ")"
        : super.expression(expression);
  }
}
