package edison.app.generated;

import edison.app.generated.Model.Binary;
import edison.app.generated.Model.Call;
import edison.app.generated.Model.Constructor;
import edison.app.generated.Model.Expression;
import edison.app.generated.Model.Field;
import edison.app.generated.Model.Heading;
import edison.app.generated.Model.Indexed;
import edison.app.generated.Model.Literal;
import edison.app.generated.Model.Mode;
import edison.app.generated.Model.Passed;
import edison.app.generated.Model.Place;
import edison.app.generated.Model.Range;
import edison.app.generated.Model.Retyped;
import edison.app.generated.Model.Selected;
import edison.app.generated.Model.Sense;
import edison.app.generated.Model.Unary;
import edison.app.generated.Model.ValueType;
import edison.app.generated.Model.Variable;
import edison.app.generated.Model.Whole;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes well-typed expressions over the names in a scope. Most of them do not fail. */
final class RandomExpressions {
  private static final List<Integer> EDGES =
      List.of(127, 128, 255, 256, 181, 32767, -32768, -32767, 16384);
  private static final List<String> RELATIONS = List.of("=", "<>", "<", "<=", ">", ">=");

  private final Dice dice;
  final List<Variable> variables = new ArrayList<>();
  final List<Heading> routines = new ArrayList<>();

  /** The counters of the loops around, which are read but never assigned. */
  final List<Variable> counters = new ArrayList<>();

  RandomExpressions(Dice dice) {
    this.dice = dice;
  }

  /** A scope that starts with the names of this one. */
  RandomExpressions inner() {
    var inner = new RandomExpressions(dice);
    inner.variables.addAll(variables);
    inner.routines.addAll(routines);
    return inner;
  }

  boolean chance(int percent) {
    return dice.chance(percent);
  }

  <T> T oneOf(List<T> choices) {
    return dice.oneOf(choices);
  }

  ValueType anyType() {
    return chance(55) ? ValueType.INT : oneOf(List.of(ValueType.values()));
  }

  static Literal number(int value) {
    return new Literal(ValueType.INT, value);
  }

  static Binary arithmetic(Expression left, String operator, Expression right) {
    return new Binary(ValueType.INT, left, operator, right);
  }

  /** A value that reads no variable. */
  Expression constant(ValueType type) {
    return switch (type) {
      case INT -> number(dice.below(8) - 2);
      case BOOL -> new Literal(type, dice.below(2));
      default -> constructor(type, -1);
    };
  }

  /** A value to be stored: integers are mostly kept small, or every run would overflow early. */
  Expression tame(ValueType type, int depth) {
    Expression value = value(type, depth);
    return type == ValueType.INT && value instanceof Binary && chance(70)
        ? arithmetic(value, "mod", number(3 + dice.below(20)))
        : value;
  }

  /** A depth for an expression: mostly small, as in real programs, but often not. */
  int anyDepth() {
    return 1 + dice.below(chance(40) ? 6 : 3);
  }

  Expression value(ValueType type, int depth) {
    return dice.part(() -> anyValue(type, depth));
  }

  private Expression anyValue(ValueType type, int depth) {
    if (depth < 0 || !chance(depth == 0 ? 75 : 92)) {
      return type == ValueType.INT && depth >= 0 && chance(2)
          ? number(oneOf(EDGES))
          : constant(type);
    } else if (type == ValueType.INT && !counters.isEmpty() && chance(15)) {
      return new Whole(oneOf(counters));
    } else if (depth == 0 || !chance(type == ValueType.BOOL ? 85 : 70)) {
      return place(type, depth - 1);
    }
    List<Heading> functions = routinesGiving(Optional.of(type));
    if (!functions.isEmpty() && chance(15)) {
      return call(oneOf(functions), depth - 1);
    }
    return switch (type) {
      case INT -> integer(depth - 1);
      case BOOL -> truth(depth - 1);
      case INTS ->
          chance(40)
              ? constructor(type, depth - 1)
              : binary(type, type, List.of("+", "-", "*"), depth - 1);
      default -> constructor(type, depth - 1);
    };
  }

  List<Heading> routinesGiving(Optional<ValueType> result) {
    return routines.stream().filter(routine -> routine.result().equals(result)).toList();
  }

  private Expression integer(int depth) {
    return switch (dice.below(10)) {
      case 0 -> new Unary(ValueType.INT, "-", value(ValueType.INT, depth));
      case 1 -> new Constructor(ValueType.INT, List.of(value(ValueType.BOOL, depth)));
      case 2, 3 ->
          arithmetic(value(ValueType.INT, depth), oneOf(List.of("div", "mod")), divisor(depth));
      case 4 -> binary(ValueType.INT, ValueType.INT, List.of("*"), depth);
      default -> binary(ValueType.INT, ValueType.INT, List.of("+", "-"), depth);
    };
  }

  private Expression divisor(int depth) {
    if (chance(70)) {
      return number(oneOf(List.of(1, 2, 3, 4, 7, 8, 10, -1, -2, -3)));
    }
    Expression any = value(ValueType.INT, depth);
    return chance(5) ? any : arithmetic(arithmetic(any, "*", number(2)), "+", number(1));
  }

  private Expression truth(int depth) {
    return switch (dice.below(20)) {
      case 0, 1 -> new Unary(ValueType.BOOL, "not", value(ValueType.BOOL, depth));
      case 2, 3, 4, 11, 12, 13, 14 ->
          binary(ValueType.BOOL, ValueType.BOOL, List.of("and", "or"), depth);
      case 5, 6 -> new Binary(ValueType.BOOL, member(depth), "in", value(ValueType.INTS, depth));
      case 7, 8 -> binary(ValueType.BOOL, anyType(), List.of("=", "<>"), depth);
      case 9 -> new Sense(ValueType.BOOL, place(ValueType.INT, depth), value(ValueType.INT, depth));
      case 10 -> new Constructor(ValueType.BOOL, List.of(value(ValueType.INT, depth)));
      default ->
          binary(ValueType.BOOL, chance(90) ? ValueType.INT : ValueType.BOOL, RELATIONS, depth);
    };
  }

  private Expression binary(
      ValueType result, ValueType operands, List<String> operators, int depth) {
    return new Binary(result, value(operands, depth), oneOf(operators), value(operands, depth));
  }

  private Expression constructor(ValueType type, int deepest) {
    List<Expression> parts = new ArrayList<>();
    // There are many parts, so deep ones would make a program huge.
    int depth = Math.min(deepest, 1);
    type.fields().forEach(field -> parts.add(tame(field.type(), depth)));
    for (int count = type.range().map(Range::count).orElse(0); count > 0; count--) {
      parts.add(tame(type.range().orElseThrow().element(), depth));
    }
    for (int count = type == ValueType.INTS ? dice.below(4) : 0; count > 0; count--) {
      parts.add(member(depth));
    }
    return new Constructor(type, parts);
  }

  private Expression member(int depth) {
    return chance(80) ? within(0, 6, depth) : within(0, 128, depth);
  }

  /** A number that nearly always is one of {@code count} from {@code lower} on. */
  private Expression within(int lower, int count, int depth) {
    if (depth < 0 || !chance(65)) {
      return number(lower + dice.below(count));
    } else if (!counters.isEmpty() && lower >= 0 && chance(50)) {
      return new Whole(oneOf(counters));
    }
    Expression any = value(ValueType.INT, depth);
    if (chance(2)) {
      return any;
    }
    Expression positive = arithmetic(arithmetic(any, "mod", number(count)), "+", number(count));
    return arithmetic(arithmetic(positive, "mod", number(count)), "+", number(lower));
  }

  /** A variable or a part of one. The outermost block has a variable of every type. */
  Place place(ValueType type, int depth) {
    return dice.part(() -> anyPlace(type, depth));
  }

  private Place anyPlace(ValueType type, int depth) {
    for (int tries = 0; tries < 8; tries++) {
      Optional<Place> found = partOf(new Whole(oneOf(variables)), type, depth);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return new Whole(oneOf(variables.stream().filter(each -> each.type() == type).toList()));
  }

  private Optional<Place> partOf(Place whole, ValueType wanted, int depth) {
    ValueType type = whole.type();
    if (type == wanted) {
      return Optional.of(whole);
    } else if (type.words == wanted.words && chance(15)) {
      return Optional.of(new Retyped(wanted, whole));
    } else if (!type.fields().isEmpty()) {
      Field field = oneOf(type.fields());
      return partOf(new Selected(field.type(), whole, field), wanted, depth);
    }
    return type.range()
        .filter(range -> range.element().words >= wanted.words)
        .map(
            range ->
                new Indexed(range.element(), whole, within(range.lower(), range.count(), depth)))
        .flatMap(element -> partOf(element, wanted, depth));
  }

  Call call(Heading callee, int depth) {
    List<Expression> arguments = new ArrayList<>();
    for (Variable parameter : callee.parameters()) {
      arguments.add(
          switch (parameter.mode()) {
            case VALUE -> tame(parameter.type(), depth);
            case REFERENCE -> place(parameter.type(), depth);
            case FUNCTION -> new Passed(ValueType.INT, oneOf(passable()).name());
          });
    }
    return new Call(callee.result().orElse(ValueType.INT), callee, arguments);
  }

  /** The functions from an integer to an integer. */
  List<Heading> passable() {
    return routinesGiving(Optional.of(ValueType.INT)).stream()
        .filter(routine -> routine.parameters().size() == 1)
        .filter(routine -> routine.parameters().get(0).mode() == Mode.VALUE)
        .filter(routine -> routine.parameters().get(0).type() == ValueType.INT)
        .toList();
  }
}
