package edison.app.reference;

import java.util.List;

/** Writes the statements that both Pascals have. */
abstract class PascalPrinter extends Printer {
  @Override
  String statement(Statement statement) {
    if (statement instanceof Statement.Skip) {
      return "begin end";
    } else if (statement instanceof Statement.If choice) {
      String otherwise =
          choice.otherwise().isEmpty() ? "" : " else " + compound(choice.otherwise());
      return "if "
          + expression(choice.condition())
          + " then "
          + compound(choice.then())
          + otherwise;
    } else if (statement instanceof Statement.While loop) {
      return "while " + expression(loop.condition()) + " do " + compound(loop.body());
    }
    return assignment(statement);
  }

  final String compound(List<Statement> statements) {
    return "begin\n" + sequence(statements) + "end";
  }
}
