package edison.app.reference;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Operator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes one abstract program as a text. This class has what the languages write alike. */
abstract class Printer {
  /** Those that have been printed, and so need a declaration. */
  final Set<Variable> variables = new LinkedHashSet<>();

  abstract String print(Program program);

  abstract String statement(Statement statement);

  String expression(Expression expression) {
    if (expression instanceof Expression.Truth) {
      return "true";
    } else if (expression instanceof Expression.Constant constant) {
      return String.valueOf(constant.value());
    } else if (expression instanceof Expression.Index) {
      return "me";
    } else if (expression instanceof Expression.Binary binary) {
      return operand(binary.left())
          + " "
          + symbol(binary.operator())
          + " "
          + operand(binary.right());
    } else if (expression instanceof Expression.Same same) {
      return name(same.left()) + " = " + name(same.right());
    } else if (expression instanceof Cell cell) {
      return name(cell.variable()) + selector(cell);
    }
    throw unknown(expression);
  }

  String symbol(Operator operator) {
    return operator.symbol;
  }

  final String operand(Expression operand) {
    String text = expression(operand);
    return text.contains(" ") ? "(" + text + ")" : text;
  }

  final String name(Variable variable) {
    variables.add(variable);
    return variable.name();
  }

  private String selector(Cell cell) {
    return switch (cell.variable().shape()) {
      case ARRAY, CHANNELS -> "[" + expression(cell.index()) + "]";
      case RECORD -> ".field" + expression(cell.index());
      default -> "";
    };
  }

  /** The statements that every language has in the same form. */
  final String assignment(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return expression(assign.target()) + " := " + expression(assign.value());
    } else if (statement instanceof Statement.Bump bump) {
      return "bump(" + expression(bump.target()) + ")";
    } else if (statement instanceof Statement.Copy copy) {
      return name(copy.target()) + " := " + name(copy.source());
    }
    throw unknown(statement);
  }

  /** Indented lines, with semicolons between the statements. */
  final String sequence(List<Statement> statements) {
    List<Statement> some = statements.isEmpty() ? List.of(new Statement.Skip()) : statements;
    return some.stream().map(this::statement).collect(Collectors.joining(";\n")).indent(2);
  }

  private AssertionError unknown(Object phrase) {
    return new AssertionError(getClass().getSimpleName() + " cannot write " + phrase);
  }
}
