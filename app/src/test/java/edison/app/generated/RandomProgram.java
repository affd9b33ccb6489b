package edison.app.generated;

import static edison.app.generated.RandomExpressions.arithmetic;
import static edison.app.generated.RandomExpressions.number;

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
import edison.app.generated.Model.Mode;
import edison.app.generated.Model.Peek;
import edison.app.generated.Model.Place;
import edison.app.generated.Model.Poke;
import edison.app.generated.Model.Range;
import edison.app.generated.Model.Routine;
import edison.app.generated.Model.Selected;
import edison.app.generated.Model.Show;
import edison.app.generated.Model.Statement;
import edison.app.generated.Model.Unary;
import edison.app.generated.Model.ValueType;
import edison.app.generated.Model.Variable;
import edison.app.generated.Model.Whole;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes a well-typed program at random. It sets each variable before any use. */
final class RandomProgram {
  private static final int DEEPEST = 4;
  private static final Literal TRUE = new Literal(ValueType.BOOL, 1);
  private static final Literal FALSE = new Literal(ValueType.BOOL, 0);

  /** Bounds the recursive calls of a whole run. */
  private static final Variable FUEL = new Variable("fuel", Mode.VALUE, ValueType.INT);

  /** Set at last by one process, so that fewer of the others wait for ever. */
  private static final Variable DONE = new Variable("done", Mode.VALUE, ValueType.BOOL);

  private static final Variable FLAG = new Variable("flag", Mode.REFERENCE, ValueType.BOOL);

  /** As a guard it is false and true by turns, so its process gives way once. */
  private static final Heading TOGGLE =
      new Heading("toggle", List.of(FLAG), Optional.of(ValueType.BOOL));

  private static final Variable TARGET = new Variable("target", Mode.REFERENCE, ValueType.INT);
  private static final Variable SOURCE = new Variable("source", Mode.VALUE, ValueType.INT);

  /** Changes its first argument before it reads its second, which may be the same variable. */
  private static final Heading REFILL =
      new Heading("refill", List.of(TARGET, SOURCE), Optional.empty());

  private final Dice dice;
  private final boolean concurrent;

  /** A program that uses addresses has no calls inlined. */
  private final boolean usesAddresses;

  private int names;

  /** A procedure that is being made. */
  private record Draft(Heading heading, RandomExpressions scope, List<Variable> variables) {}

  private RandomProgram(Dice dice, boolean concurrent) {
    this.dice = dice;
    this.concurrent = concurrent;
    this.usesAddresses = dice.chance(35);
  }

  static Routine of(Dice dice, boolean concurrent) {
    return new RandomProgram(dice, concurrent).main();
  }

  private Routine main() {
    var scope = new RandomExpressions(dice);
    var main =
        new Draft(new Heading("main", List.of(), Optional.empty()), scope, new ArrayList<>());
    List<Statement> body = new ArrayList<>(List.of(assign(FUEL, number(6)), assign(DONE, TRUE)));
    main.variables().addAll(List.of(FUEL, DONE));
    for (ValueType type : ValueType.values()) {
      declare(main, type, body);
    }
    declare(main, ValueType.INT, body);
    List<Routine> inner = new ArrayList<>(List.of(toggle(), refill()));
    // The first has no inner procedures, which might want a function to be passed to them.
    inner.add(dice.part(() -> routine(mapping(name("f")), scope, DEEPEST)));
    inner.addAll(dice.several(0, 5, () -> routine(heading(), scope, 1)));
    body.addAll(statements(main, 2, concurrent ? 2 : 8));
    if (concurrent) {
      body.addAll(lists(1, 2, () -> List.of(assign(DONE, FALSE), processes(main))));
    }
    for (Variable variable : scope.variables) {
      if (dice.chance(95)) {
        showAll(new Whole(variable), body);
      }
    }
    return new Routine(main.heading(), main.variables(), inner, body);
  }

  private static Routine toggle() {
    Statement flip = assign(FLAG, new Unary(ValueType.BOOL, "not", new Whole(FLAG)));
    return new Routine(
        TOGGLE,
        List.of(),
        List.of(),
        List.of(assign(TOGGLE.resultVariable(), new Whole(FLAG)), flip));
  }

  private static Routine refill() {
    return new Routine(
        REFILL,
        List.of(),
        List.of(),
        List.of(assign(TARGET, number(1)), assign(TARGET, new Whole(SOURCE))));
  }

  private Statement processes(Draft main) {
    List<List<Statement>> processes = dice.several(1, 4, () -> lists(1, 3, () -> waiting(main)));
    List<Statement> stirring = lists(0, 12, () -> stirring(main));
    stirring.add(assign(DONE, TRUE));
    processes.add(dice.below(processes.size() + 1), stirring);
    return new Concurrent(processes);
  }

  private List<Statement> waiting(Draft main) {
    List<Statement> body = new ArrayList<>(List.of(when(main, 1), new Show(number(++names))));
    body.addAll(statements(main, 1, 1));
    return body;
  }

  private List<Statement> stirring(Draft main) {
    List<Statement> body = new ArrayList<>(List.of(change(main.scope())));
    body.addAll(pause(main));
    return body;
  }

  private List<Statement> lists(int least, int most, Supplier<List<Statement>> maker) {
    List<Statement> all = new ArrayList<>();
    dice.several(least, most, maker).forEach(all::addAll);
    return all;
  }

  private List<Statement> pause(Draft draft) {
    Variable flag = hidden(draft, ValueType.BOOL);
    Call guard = new Call(ValueType.BOOL, TOGGLE, List.of(new Whole(flag)));
    return List.of(
        assign(flag, FALSE), new Choice(Form.WHEN, List.of(new Branch(guard, List.of()))));
  }

  private Heading mapping(String name) {
    return new Heading(
        name,
        List.of(new Variable(name("a"), Mode.VALUE, ValueType.INT)),
        Optional.of(ValueType.INT));
  }

  private Heading heading() {
    var types = new RandomExpressions(dice);
    if (dice.chance(15)) {
      return mapping(name("f"));
    }
    List<Variable> parameters = new ArrayList<>();
    for (int count = dice.below(4); count > 0; count--) {
      Mode mode = dice.chance(15) ? Mode.FUNCTION : dice.chance(45) ? Mode.REFERENCE : Mode.VALUE;
      parameters.add(new Variable(name("a"), mode, types.anyType()));
    }
    ValueType result = dice.chance(30) ? ValueType.BOOL : types.anyType();
    return new Heading(
        name("p"), parameters, dice.chance(55) ? Optional.of(result) : Optional.empty());
  }

  private Routine routine(Heading heading, RandomExpressions outer, int level) {
    RandomExpressions scope = outer.inner();
    var draft = new Draft(heading, scope, new ArrayList<>());
    List<Statement> body = new ArrayList<>();
    for (Variable parameter : heading.parameters()) {
      if (parameter.mode() == Mode.FUNCTION) {
        scope.routines.add(mapping(parameter.name()));
      } else {
        scope.variables.addAll(List.of(parameter, parameter));
      }
    }
    if (heading.result().isPresent()) {
      body.add(assign(heading.resultVariable(), scope.constant(heading.result().get())));
      scope.variables.add(heading.resultVariable());
    }
    for (int count = dice.below(3); count > 0; count--) {
      declare(draft, scope.anyType(), body);
    }
    List<Routine> inner = new ArrayList<>();
    if (level < DEEPEST && scope.chance(35)) {
      inner.add(dice.part(() -> routine(heading(), scope, level + 1)));
    }
    boolean withoutEffects = heading.result().isPresent() && scope.chance(concurrent ? 65 : 30);
    if (!withoutEffects) {
      body.addAll(statements(draft, 1, 3));
    }
    if (!withoutEffects && scope.chance(25)) {
      body.add(recursion(draft));
    }
    heading
        .result()
        .ifPresent(
            type -> body.add(assign(heading.resultVariable(), scope.tame(type, scope.anyDepth()))));
    outer.routines.add(heading);
    return new Routine(heading, draft.variables(), inner, body);
  }

  private Statement recursion(Draft draft) {
    Call call = draft.scope().call(draft.heading(), 1);
    Statement use =
        draft.heading().result().isEmpty()
            ? call
            : new Assignment(draft.scope().place(call.type(), 0), call);
    Statement burn = assign(FUEL, arithmetic(new Whole(FUEL), "-", number(1)));
    Expression fuelled = new Binary(ValueType.BOOL, new Whole(FUEL), ">", number(0));
    return new Choice(Form.IF, List.of(new Branch(fuelled, List.of(burn, use))));
  }

  private void declare(Draft draft, ValueType type, List<Statement> body) {
    Variable variable = hidden(draft, type);
    draft.scope().variables.add(variable);
    body.add(assign(variable, draft.scope().constant(type)));
  }

  /** A variable that no random statement changes. */
  private Variable hidden(Draft draft, ValueType type) {
    Variable variable = new Variable(name("v"), Mode.VALUE, type);
    draft.variables().add(variable);
    return variable;
  }

  private List<Statement> statements(Draft draft, int depth, int most) {
    return lists(1, most, () -> statement(draft, depth));
  }

  /** One statement, after any assignment that prepares for it. */
  private List<Statement> statement(Draft draft, int depth) {
    RandomExpressions scope = draft.scope();
    List<Heading> procedures = scope.routinesGiving(Optional.empty());
    if (depth > 0 && concurrent && scope.chance(15)) {
      return scope.chance(30) ? pause(draft) : List.of(when(draft, depth - 1));
    } else if (depth > 0 && scope.chance(35)) {
      return scope.chance(50)
          ? loop(draft, depth - 1)
          : List.of(new Choice(Form.IF, branches(draft, depth - 1)));
    } else if (!procedures.isEmpty() && scope.chance(25)) {
      return List.of(scope.call(scope.oneOf(procedures), 1));
    }
    return List.of(
        scope.chance(75) ? change(scope) : new Show(scope.value(ValueType.INT, scope.anyDepth())));
  }

  private Statement change(RandomExpressions scope) {
    Place target = scope.place(scope.anyType(), 1);
    if (target.type() == ValueType.INTS && scope.chance(50)) {
      Expression member = new Constructor(ValueType.INTS, List.of(scope.tame(ValueType.INT, 1)));
      Place source = scope.chance(80) ? target : scope.place(ValueType.INTS, 1);
      return new Assignment(
          target, new Binary(ValueType.INTS, source, scope.oneOf(List.of("+", "-")), member));
    }
    if (target.type() != ValueType.INT || !scope.chance(35)) {
      return new Assignment(target, scope.tame(target.type(), scope.anyDepth()));
    }
    if (dice.chance(25)) {
      return new Call(ValueType.INT, REFILL, List.of(target, target));
    }
    return switch (usesAddresses ? dice.below(4) : 2) {
      case 0 -> new Poke(target, scope.tame(ValueType.INT, 1));
      case 1 -> new Peek(scope.place(ValueType.INT, 1), target);
      default ->
          new Assignment(
              target,
              arithmetic(
                  target,
                  scope.oneOf(List.of("+", "-")),
                  scope.value(ValueType.INT, dice.below(3) - 1)));
    };
  }

  private List<Branch> branches(Draft draft, int depth) {
    RandomExpressions scope = draft.scope();
    return dice.several(
        1,
        scope.chance(40) ? 3 : 1,
        () ->
            new Branch(scope.value(ValueType.BOOL, scope.anyDepth()), statements(draft, depth, 2)));
  }

  private Statement when(Draft draft, int depth) {
    List<Branch> branches = branches(draft, depth);
    if (draft.scope().chance(90)) {
      branches.add(new Branch(new Whole(DONE), List.of()));
    }
    return new Choice(Form.WHEN, branches);
  }

  private List<Statement> loop(Draft draft, int depth) {
    RandomExpressions scope = draft.scope();
    Variable counter = hidden(draft, ValueType.INT);
    Expression condition =
        new Binary(
            ValueType.BOOL,
            new Whole(counter),
            scope.oneOf(List.of("<", "<=", "<>")),
            number(1 + dice.below(4)));
    scope.counters.add(counter);
    if (scope.chance(25)) {
      condition = new Binary(ValueType.BOOL, condition, "and", scope.value(ValueType.BOOL, 1));
    }
    List<Statement> body = statements(draft, depth, 2);
    scope.counters.remove(counter);
    body.add(assign(counter, arithmetic(new Whole(counter), "+", number(1))));
    return List.of(
        assign(counter, number(1)), new Choice(Form.WHILE, List.of(new Branch(condition, body))));
  }

  private static void showAll(Place place, List<Statement> body) {
    ValueType type = place.type();
    type.fields().forEach(field -> showAll(new Selected(field.type(), place, field), body));
    for (int index = 0; index < type.range().map(Range::count).orElse(0); index++) {
      Range range = type.range().orElseThrow();
      showAll(new Indexed(range.element(), place, number(range.lower() + index)), body);
    }
    for (int member = 0; type == ValueType.INTS && member < 6; member++) {
      body.add(
          new Show(
              new Constructor(
                  ValueType.INT,
                  List.of(new Binary(ValueType.BOOL, number(member), "in", place)))));
    }
    if (type.words == 1) {
      body.add(new Show(new Constructor(ValueType.INT, List.of(place))));
    }
  }

  private static Statement assign(Variable variable, Expression value) {
    return new Assignment(new Whole(variable), value);
  }

  private String name(String letter) {
    return letter + ++names;
  }
}
