package edison.app.generated;

import edison.app.generated.Model.Assignment;
import edison.app.generated.Model.Binary;
import edison.app.generated.Model.Branch;
import edison.app.generated.Model.Call;
import edison.app.generated.Model.Choice;
import edison.app.generated.Model.Concurrent;
import edison.app.generated.Model.Constructor;
import edison.app.generated.Model.Expression;
import edison.app.generated.Model.Heading;
import edison.app.generated.Model.Indexed;
import edison.app.generated.Model.Literal;
import edison.app.generated.Model.Passed;
import edison.app.generated.Model.Peek;
import edison.app.generated.Model.Poke;
import edison.app.generated.Model.Retyped;
import edison.app.generated.Model.Routine;
import edison.app.generated.Model.Selected;
import edison.app.generated.Model.Sense;
import edison.app.generated.Model.Show;
import edison.app.generated.Model.Statement;
import edison.app.generated.Model.Unary;
import edison.app.generated.Model.ValueType;
import edison.app.generated.Model.Variable;
import edison.app.generated.Model.Whole;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A generated program as Edison text, with each statement and condition on a line of its own. */
final class ProgramText {
  /** The heading of a program, and a procedure that writes an integer and a space. */
  static final String SHOW =
      """
      proc main(proc write(c: char))
        proc show(n: int)
          proc digits(m: int)
          begin if m <= -10 do digits(m div 10) end; write(char(48 - m mod 10)) end
        begin if n < 0 do write('-'); digits(n) else true do digits(-n) end; write(' ') end
      """;

  private final StringBuilder text = new StringBuilder(Model.TYPES + SHOW);
  private final IdentityHashMap<Statement, Integer> statementLines = new IdentityHashMap<>();
  private final IdentityHashMap<Branch, Integer> branchLines = new IdentityHashMap<>();
  private int line = (int) (Model.TYPES + SHOW).lines().count();

  ProgramText(Routine main) {
    block(main, "");
  }

  int lineOf(Statement statement) {
    return statementLines.get(statement);
  }

  int lineOf(Branch branch) {
    return branchLines.get(branch);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private int add(String words) {
    text.append(words).append('\n');
    return ++line;
  }

  private void block(Routine routine, String indent) {
    for (Variable variable : routine.variables()) {
      add(indent + "  var " + declaration(variable));
    }
    for (Routine inner : routine.inner()) {
      add(indent + "  " + heading(inner.heading()));
      block(inner, indent + "  ");
    }
    add(indent + "begin");
    statements(routine.body(), indent + "  ");
    add(indent + "end");
  }

  private static String heading(Heading heading) {
    String list =
        heading.parameters().stream()
            .map(ProgramText::declaration)
            .collect(Collectors.joining("; "));
    return "proc "
        + heading.name()
        + inParentheses(list)
        + heading.result().map(type -> ": " + word(type)).orElse("");
  }

  private static String declaration(Variable variable) {
    return switch (variable.mode()) {
      case VALUE -> variable.name() + ": " + word(variable.type());
      case REFERENCE -> "var " + variable.name() + ": " + word(variable.type());
      case FUNCTION -> "proc " + variable.name() + "(n: int): int";
    };
  }

  private void statements(List<Statement> statements, String indent) {
    if (statements.isEmpty()) {
      add(indent + "skip");
    }
    int left = statements.size();
    for (Statement statement : statements) {
      String separator = --left > 0 ? ";" : "";
      if (statement instanceof Choice choice) {
        String opening = word(choice.form());
        for (Branch branch : choice.branches()) {
          branchLines.put(branch, add(indent + opening + " " + of(branch.condition()) + " do"));
          statements(branch.body(), indent + "  ");
          opening = "else";
        }
        add(indent + "end" + separator);
      } else if (statement instanceof Concurrent concurrent) {
        for (int index = 0; index < concurrent.processes().size(); index++) {
          add(indent + (index == 0 ? "cobegin " : "also ") + index + " do");
          statements(concurrent.processes().get(index), indent + "  ");
        }
        add(indent + "end" + separator);
      } else {
        statementLines.put(statement, add(indent + simple(statement) + separator));
      }
    }
  }

  private static String simple(Statement statement) {
    if (statement instanceof Assignment assignment) {
      return of(assignment.target()) + " := " + of(assignment.value());
    } else if (statement instanceof Poke poke) {
      return "place(addr(" + of(poke.target()) + "), " + of(poke.value()) + ")";
    } else if (statement instanceof Peek peek) {
      return "obtain(addr(" + of(peek.source()) + "), " + of(peek.target()) + ")";
    } else if (statement instanceof Show show) {
      return "show(" + of(show.value()) + ")";
    }
    return of((Call) statement);
  }

  private static String of(Expression expression) {
    if (expression instanceof Literal literal) {
      int value = literal.value();
      String number = value < 0 ? "#" + Integer.toOctalString(value & 0xFFFF) : "" + value;
      return literal.type() == ValueType.BOOL ? Boolean.toString(value != 0) : number;
    } else if (expression instanceof Unary unary) {
      return "(" + unary.operator() + " " + of(unary.operand()) + ")";
    } else if (expression instanceof Binary binary) {
      return "(" + of(binary.left()) + " " + binary.operator() + " " + of(binary.right()) + ")";
    } else if (expression instanceof Constructor constructor) {
      return word(constructor.type()) + list(constructor.parts());
    } else if (expression instanceof Sense sense) {
      return "sense(addr(" + of(sense.word()) + "), " + of(sense.mask()) + ")";
    } else if (expression instanceof Call call) {
      return call.callee().name() + list(call.arguments());
    } else if (expression instanceof Passed passed) {
      return passed.name();
    } else if (expression instanceof Selected selected) {
      return of(selected.record()) + "." + selected.field().name();
    } else if (expression instanceof Indexed indexed) {
      return of(indexed.array()) + "[" + of(indexed.index()) + "]";
    } else if (expression instanceof Retyped retyped) {
      return of(retyped.variable()) + ":" + word(retyped.type());
    }
    return ((Whole) expression).name();
  }

  private static String list(List<Expression> expressions) {
    return inParentheses(
        expressions.stream().map(ProgramText::of).collect(Collectors.joining(", ")));
  }

  private static String inParentheses(String list) {
    return list.isEmpty() ? "" : "(" + list + ")";
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
