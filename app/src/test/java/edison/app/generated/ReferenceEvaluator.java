package edison.app.generated;

import edison.app.generated.Model.Assignment;
import edison.app.generated.Model.Binary;
import edison.app.generated.Model.Branch;
import edison.app.generated.Model.Call;
import edison.app.generated.Model.Choice;
import edison.app.generated.Model.Concurrent;
import edison.app.generated.Model.Constructor;
import edison.app.generated.Model.Expression;
import edison.app.generated.Model.Form;
import edison.app.generated.Model.Heading;
import edison.app.generated.Model.Indexed;
import edison.app.generated.Model.Literal;
import edison.app.generated.Model.Passed;
import edison.app.generated.Model.Peek;
import edison.app.generated.Model.Place;
import edison.app.generated.Model.Poke;
import edison.app.generated.Model.Range;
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
import edison.app.generated.Outcome.Ending;
import edison.app.generated.Outcome.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a generated program in the plainest way: it walks the tree, and polls every guard. */
final class ReferenceEvaluator {
  private static final int MAX_STEPS = 6_000;

  /** Switching threads is slow, so a program that does little else is given up sooner. */
  private static final int STEPS_IN_A_SWITCH = 20;

  /** Words of a variable; {@code birth} is the step at which the variable was made. */
  private record Location(List<Integer> words, int birth) {
    Location part(int offset, ValueType type) {
      return new Location(words.subList(offset, offset + type.words), birth);
    }
  }

  private record Closure(Routine routine, Scope scope) {}

  private record Scope(Map<String, Location> variables, Map<String, Closure> routines) {}

  private final ProgramText text;
  private final Turns turns = new Turns();
  private final StringBuilder output = new StringBuilder();
  private int steps;

  /** The birth of the oldest variable changed since the guards of a {@code when} were begun. */
  private int oldestChange;

  /** How many processes in a row have found their guards false and changed nothing. */
  private int idleTurns;

  private ReferenceEvaluator(ProgramText text) {
    this.text = text;
  }

  static Outcome run(Routine main, ProgramText text) {
    var evaluator = new ReferenceEvaluator(text);
    try {
      evaluator.enter(main, new Scope(new HashMap<>(), new HashMap<>()));
      return new Outcome(Ending.ENDED, 0, evaluator.output.toString());
    } catch (Stop stop) {
      return new Outcome(stop.ending, stop.line, evaluator.output.toString());
    }
  }

  private void enter(Routine routine, Scope scope) {
    for (Variable variable : routine.variables()) {
      scope.variables().put(variable.name(), fresh(new int[variable.type().words]));
    }
    for (Routine inner : routine.inner()) {
      scope.routines().put(inner.heading().name(), new Closure(inner, scope));
    }
    execute(routine.body(), scope);
  }

  private Location fresh(int[] words) {
    return new Location(new ArrayList<>(Arrays.stream(words).boxed().toList()), steps);
  }

  private void execute(List<Statement> statements, Scope scope) {
    for (Statement statement : statements) {
      if (statement instanceof Choice choice) {
        choose(choice, scope);
      } else if (statement instanceof Concurrent concurrent) {
        turns.runAll(
            concurrent.processes().stream()
                .<Runnable>map(body -> () -> process(body, scope))
                .toList());
      } else {
        try {
          simple(statement, scope);
        } catch (Stop stop) {
          throw stop.at(text.lineOf(statement));
        }
      }
    }
  }

  private void process(List<Statement> body, Scope scope) {
    execute(body, scope);
    idleTurns = 0;
  }

  private void simple(Statement statement, Scope scope) {
    step();
    if (statement instanceof Assignment assignment) {
      store(locate(assignment.target(), scope), value(assignment.value(), scope));
    } else if (statement instanceof Poke poke) {
      store(locate(poke.target(), scope), value(poke.value(), scope));
    } else if (statement instanceof Peek peek) {
      Location source = locate(peek.source(), scope);
      store(locate(peek.target(), scope), load(source));
    } else if (statement instanceof Show show) {
      int number = value(show.value(), scope)[0];
      output.append(number).append(' ');
      oldestChange = 0;
    } else {
      call((Call) statement, scope);
    }
  }

  private void step() {
    if (++steps > MAX_STEPS) {
      throw new Stop(Ending.UNFINISHED);
    }
  }

  private void choose(Choice choice, Scope scope) {
    if (choice.form() == Form.WHEN) {
      await(choice, scope);
      return;
    }
    boolean taken = takeBranch(choice, scope);
    while (taken && choice.form() == Form.WHILE) {
      taken = takeBranch(choice, scope);
    }
  }

  private void await(Choice choice, Scope scope) {
    idleTurns = 0;
    int changedBefore = oldestChange;
    for (boolean first = true; ; first = false) {
      int start = steps;
      oldestChange = Integer.MAX_VALUE;
      if (takeBranch(choice, scope)) {
        oldestChange = first ? Math.min(changedBefore, oldestChange) : 0;
        idleTurns = 0;
        return;
      }
      idleTurns = oldestChange > start ? idleTurns + 1 : 0;
      if (idleTurns >= turns.alive()) {
        throw new Stop(Ending.DEADLOCK);
      }
      steps += STEPS_IN_A_SWITCH;
      turns.giveWay();
    }
  }

  private boolean takeBranch(Choice choice, Scope scope) {
    for (Branch branch : choice.branches()) {
      if (holds(branch, scope)) {
        execute(branch.body(), scope);
        return true;
      }
    }
    return false;
  }

  private boolean holds(Branch branch, Scope scope) {
    step();
    try {
      return value(branch.condition(), scope)[0] != 0;
    } catch (Stop stop) {
      throw stop.at(text.lineOf(branch));
    }
  }

  private int[] call(Call call, Scope caller) {
    Closure callee = caller.routines().get(call.callee().name());
    Heading heading = callee.routine().heading();
    Scope scope =
        new Scope(
            new HashMap<>(callee.scope().variables()), new HashMap<>(callee.scope().routines()));
    for (int index = 0; index < call.arguments().size(); index++) {
      Variable parameter = heading.parameters().get(index);
      Expression argument = call.arguments().get(index);
      switch (parameter.mode()) {
        case VALUE -> scope.variables().put(parameter.name(), fresh(value(argument, caller)));
        case REFERENCE -> scope.variables().put(parameter.name(), locate((Place) argument, caller));
        case FUNCTION ->
            scope
                .routines()
                .put(parameter.name(), caller.routines().get(((Passed) argument).name()));
      }
    }
    Location result = fresh(new int[call.type().words]);
    heading
        .result()
        .ifPresent(type -> scope.variables().put(heading.resultVariable().name(), result));
    enter(callee.routine(), scope);
    return load(result);
  }

  private int[] value(Expression expression, Scope scope) {
    if (expression instanceof Literal literal) {
      return new int[] {literal.value()};
    } else if (expression instanceof Unary unary) {
      int operand = value(unary.operand(), scope)[0];
      return unary.type() == ValueType.INT
          ? Words.checked(-operand)
          : new int[] {(short) (1 - operand)};
    } else if (expression instanceof Binary binary) {
      int[] left = value(binary.left(), scope);
      return Words.apply(
          binary.operator(), binary.left().type(), left, value(binary.right(), scope));
    } else if (expression instanceof Constructor constructor) {
      int[] words =
          constructor.parts().stream()
              .map(part -> value(part, scope))
              .flatMapToInt(Arrays::stream)
              .toArray();
      return constructor.type() == ValueType.INTS ? Words.setOf(words) : words;
    } else if (expression instanceof Sense sense) {
      Location word = locate(sense.word(), scope);
      int mask = value(sense.mask(), scope)[0];
      return Words.truth((load(word)[0] & mask) != 0);
    } else if (expression instanceof Call call) {
      return call(call, scope);
    }
    return load(locate((Place) expression, scope));
  }

  private Location locate(Place place, Scope scope) {
    if (place instanceof Selected selected) {
      return locate(selected.record(), scope).part(selected.field().offset(), place.type());
    } else if (place instanceof Indexed indexed) {
      Location array = locate(indexed.array(), scope);
      Range range = indexed.array().type().range().orElseThrow();
      int position =
          Words.within(value(indexed.index(), scope)[0] - range.lower(), 0, range.count() - 1);
      return array.part(position * place.type().words, place.type());
    } else if (place instanceof Retyped retyped) {
      return locate(retyped.variable(), scope);
    }
    return scope.variables().get(((Whole) place).name());
  }

  private static int[] load(Location location) {
    return location.words().stream().mapToInt(Integer::intValue).toArray();
  }

  private void store(Location location, int[] words) {
    for (int index = 0; index < words.length; index++) {
      if (location.words().set(index, words[index]) != words[index]) {
        oldestChange = Math.min(oldestChange, location.birth());
      }
    }
  }
}
