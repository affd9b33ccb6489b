package edison.app.generated;

import static edison.app.generated.Operator.Scalar.BOOL;
import static edison.app.generated.Operator.Scalar.INT;
import static edison.app.generated.Operator.Scalar.REAL;

import edison.app.generated.Dialect.Effects;
import edison.app.generated.Dialect.Place;
import edison.app.generated.Operator.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes expressions, and computes each value as it goes. Operands are made in the order in which
 * they are evaluated, so side effects fall as they will in the run.
 */
final class Terms {
  /** Keeps reals far from overflow and underflow. */
  private static final double REAL_RANGE = 1e100;

  /** And, or, not, and a chain of them. */
  private static final int LOGICAL_OPERATORS = 4;

  record Term(String text, double value) {}

  /**
   * A variable whose indices have been evaluated.
   *
   * @param plain its text with constants as indices
   * @param cell the same for all names of one variable
   */
  record Variable(Scalar type, String text, String plain, String cell) {}

  private final Dialect dialect;
  private final Dice dice;
  private final List<Operator> operators;
  private final Map<String, Double> store = new HashMap<>();
  private List<Place> places = List.of();
  private List<String> preparations = new ArrayList<>();
  private int percentLogical;

  Terms(Dialect dialect, Dice dice) {
    this.dialect = dialect;
    this.dice = dice;
    this.operators = dialect.operators();
  }

  /** Starts a block. A variable that is read first gets an assignment in the given list. */
  void enter(List<Place> visible, List<String> assignments) {
    places = visible;
    preparations = assignments;
  }

  /** An expression for a statement: some are nearly all logic, which the loader treats apart. */
  Term whole(Scalar type) {
    percentLogical = dice.oneOf(List.of(30, 60, 95));
    return term(type, 1 + dice.below(dice.oneOf(List.of(4, 10, 10, 24, 44))));
  }

  /** An operation that fails, if one does on two random operands. */
  Optional<Term> failure() {
    Term left = dice.chance(50) ? literal(INT, edge()) : term(INT, 3);
    Term right = term(INT, 1 + dice.below(3));
    List<Term> failing =
        operators.stream()
            .filter(operator -> operator.result() == INT)
            .filter(operator -> operator.operands().equals(List.of(INT, INT)))
            .map(operator -> apply(operator, List.of(left, right)))
            .filter(term -> !fits(INT, term.value()))
            .toList();
    return failing.isEmpty() ? Optional.empty() : Optional.of(dice.oneOf(failing));
  }

  /** The size is about the number of variables and constants. */
  private Term term(Scalar type, int size) {
    return dice.part(
        () -> {
          if (size <= 1 || !dice.chance(97)) {
            return leaf(type);
          } else if (dice.chance(7)) {
            return read(variable(type, size - 1));
          } else if (dialect.effects() != Effects.NONE && dice.chance(7)) {
            return swap(type, size - 1);
          } else if (type == BOOL && size <= 3 && dice.chance(50)) {
            return bounds(size);
          }
          return operation(type, size);
        });
  }

  private Term leaf(Scalar type) {
    if (!dice.chance(75)) {
      return literal(type, anyValue(type));
    }
    return type == BOOL && dice.chance(50) ? bounds(1) : read(variable(type, 0));
  }

  /** Compares one variable with one or two constants near its value. */
  private Term bounds(int size) {
    Term subject = read(variable(INT, 0));
    Term first = bound(subject);
    return size < 3
        ? first
        : apply(giving(BOOL).get(dice.below(2)), List.of(first, bound(subject)));
  }

  private Term bound(Term subject) {
    double near = subject.value() + dice.below(5) - 2;
    Term constant = literal(INT, fits(INT, near) && !dice.chance(10) ? near : edge());
    return apply(
        dice.oneOf(Operator.relations(INT)),
        dice.chance(30) ? List.of(constant, subject) : List.of(subject, constant));
  }

  private Term operation(Scalar type, int size) {
    List<Operator> choices = giving(type);
    boolean isLogical = type == BOOL && dice.chance(percentLogical);
    int chosen = dice.below(isLogical ? LOGICAL_OPERATORS : choices.size());
    List<Scalar> types = choices.get(chosen).operands();
    List<Term> operands = new ArrayList<>();
    int left = types.size() == 1 ? size - 1 : size;
    for (Scalar operand : types) {
      int share =
          operands.size() + 1 == types.size() ? left : 1 + dice.below(Math.max(1, left - 1));
      operands.add(term(operand, share));
      left -= share;
    }
    // The operands have had their effects, so an operator that would fail gives way to a like one.
    for (int tried = 0; tried < choices.size(); tried++) {
      Operator operator = choices.get((chosen + tried) % choices.size());
      if (operator.operands().equals(types) && fits(type, apply(operator, operands).value())) {
        return apply(operator, operands);
      }
    }
    throw new AssertionError("no operator is safe on " + operands);
  }

  private List<Operator> giving(Scalar type) {
    return operators.stream().filter(operator -> operator.result() == type).toList();
  }

  private static Term apply(Operator operator, List<Term> operands) {
    double value =
        operator.rule().applyAsDouble(operands.stream().mapToDouble(Term::value).toArray());
    return new Term(operator.form().formatted(operands.stream().map(Term::text).toArray()), value);
  }

  private boolean fits(Scalar type, double value) {
    if (type == REAL) {
      return value == 0 || (Math.abs(value) < REAL_RANGE && Math.abs(value) > 1 / REAL_RANGE);
    }
    return value >= -dialect.greatestInteger() - 1 && value <= dialect.greatestInteger();
  }

  private Term swap(Scalar type, int size) {
    boolean isPassed = dialect.effects() == Effects.ANY_VARIABLE;
    String global = "g" + type.letter;
    Variable variable = isPassed ? variable(type, 1) : new Variable(type, global, global, global);
    Term argument = term(type, size);
    double old = read(variable).value();
    assign(variable, argument.value());
    String arguments = (isPassed ? variable.text() + ", " : "") + argument.text();
    return new Term("swap" + type.letter + "(" + arguments + ")", old);
  }

  /** With size 0 it has no side effects, so its text can be used twice. */
  Variable variable(Scalar type, int size) {
    Place place = dice.oneOf(places);
    String form = place.form().replace("@", type.letter);
    String cell = place.cell().replace("@", type.letter);
    if (!form.contains("#") && !form.contains("?")) {
      return new Variable(type, form, form, cell);
    }
    Scalar indexType = form.contains("#") ? INT : BOOL;
    String mark = indexType == INT ? "#" : "?";
    Term index = indexType == INT ? integerIndex(size) : booleanIndex(size);
    String constant = literal(indexType, index.value()).text();
    return new Variable(
        type,
        form.replace(mark, index.text()),
        form.replace(mark, constant),
        cell.replace(mark, constant));
  }

  private Term integerIndex(int size) {
    int wanted = 1 + dice.below(3);
    if (size == 0 && !dice.chance(50)) {
      return literal(INT, wanted);
    }
    Term any = size == 0 ? read(variable(INT, 0)) : term(INT, size);
    if (any.value() >= 1 && any.value() <= 3) {
      return any;
    } else if (Math.abs(any.value()) < 100) {
      return new Term(
          "(%s + %s)".formatted(any.text(), literal(INT, wanted - any.value()).text()), wanted);
    }
    String value = literal(INT, any.value()).text();
    return new Term("((%s - %s) + %d)".formatted(any.text(), value, wanted), wanted);
  }

  private Term booleanIndex(int size) {
    Term any = size == 0 ? literal(BOOL, dice.below(2)) : term(BOOL, size);
    return any.value() == 0 || any.value() == 1
        ? any
        : new Term("(" + any.text() + " <> false)", 1);
  }

  Term read(Variable variable) {
    if (!store.containsKey(variable.cell())) {
      Term first = literal(variable.type(), anyValue(variable.type()));
      preparations.add(variable.plain() + " := " + first.text());
      assign(variable, first.value());
    }
    return new Term(variable.text(), store.get(variable.cell()));
  }

  void assign(Variable variable, double value) {
    store.put(variable.cell(), value);
  }

  private double anyValue(Scalar type) {
    return switch (type) {
      case INT -> dice.chance(15) ? edge() : dice.chance(25) ? -1 - dice.below(9) : dice.below(6);
      case BOOL -> dice.below(2);
      case REAL -> dice.oneOf(List.of(0.0, 1.0, 0.5, -0.5, 2.5, -3.25, 0.1, 1e-9, 32767.5, 3e9));
    };
  }

  private double edge() {
    long most = dialect.greatestInteger();
    long root = (long) Math.sqrt((double) most);
    long size = dice.oneOf(List.of(most, most - 1, most / 2, root, 31L, 127L, 255L, 32767L));
    double value = (double) (dice.chance(50) ? size + dice.below(2) : -size - dice.below(3));
    return fits(INT, value) ? value : (double) (-most - 1);
  }

  Term literal(Scalar type, double value) {
    String text =
        switch (type) {
          case INT -> dialect.integer((long) value);
          case BOOL -> dialect.truth(value != 0);
          case REAL -> value < 0 ? "(" + value + ")" : Double.toString(Math.abs(value));
        };
    return new Term(text, value);
  }
}
