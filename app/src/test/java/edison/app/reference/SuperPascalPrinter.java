package edison.app.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes SuperPascal, with a procedure for each process. */
final class SuperPascalPrinter extends PascalPrinter {
  private final List<String> procedures = new ArrayList<>();
  private String sic = "";

  @Override
  String print(Program program) {
    sic = program.isCareless() ? "[sic] " : "";
    String body = compound(program.body());
    return """
        program generated;
        type channel = *(integer); channels = array [0..2] of channel;
          row = array [0..1] of integer; pair = record field0, field1: integer end;
        var own, me: integer;%s
        procedure bump(var n: integer);
        begin n := (n + 1) mod %d end;
        %s%s.
        """
        .formatted(
            variables.stream().map(SuperPascalPrinter::declaration).collect(Collectors.joining()),
            Program.VALUES,
            String.join("", procedures),
            body);
  }

  private static String declaration(Variable variable) {
    String form =
        switch (variable.shape()) {
          case WORD -> " %s: integer;";
          case ARRAY -> " %s: row;";
          case RECORD -> " %s: pair;";
          case CHANNEL -> " %s: channel;";
          case CHANNELS -> " %s: channels;";
          default -> "";
        };
    return form.formatted(variable.name());
  }

  @Override
  String statement(Statement statement) {
    if (statement instanceof Statement.Halt) {
      return "assume false";
    } else if (statement instanceof Statement.Forever loop) {
      return loop.body().size() % 2 == 0
          ? "repeat\n" + sequence(loop.body()) + "until false"
          : "while true do " + compound(loop.body());
    } else if (statement instanceof Statement.Write write) {
      return "write(chr(97 + " + operand(write.letter()) + "))";
    } else if (statement instanceof Statement.Marked marked) {
      return "{" + marked.mark().text + "} " + statement(marked.statement());
    } else if (statement instanceof Statement.Parallel parallel) {
      return parallel.processes().stream()
          .map(this::process)
          .collect(Collectors.joining(" | ", sic + "parallel ", " end"));
    } else if (statement instanceof Statement.Forall all) {
      return sic + "forall me := 0 to " + (all.count() - 1) + " do " + process(all.body());
    } else if (statement instanceof Statement.Open open) {
      return "open(" + expression(open.channel()) + ")";
    } else if (statement instanceof Statement.Send send) {
      return "send(" + expression(send.channel()) + ", " + expression(send.value()) + ")";
    } else if (statement instanceof Statement.Receive receive) {
      return "receive(" + expression(receive.channel()) + ", " + expression(receive.target()) + ")";
    }
    return super.statement(statement);
  }

  /** Declares a procedure, and gives its call. */
  private String process(List<Statement> statements) {
    String body = compound(statements);
    String name = "p" + procedures.size();
    procedures.add("procedure %s(me: integer);\nvar own: integer;\n%s;\n".formatted(name, body));
    return name + "(me)";
  }
}
