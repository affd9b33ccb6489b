package edison.app.generated;

import java.util.List;
import java.util.Optional;

/** The programs that are generated. They share no code with the compiler or the machine. */
interface Model {
  /** The declarations of the types below. */
  String TYPES =
      """
      array row [1:4] (int)
      record pair(left, right: int)
      set ints(int)
      array grid [#177777:0] (pair)
      record box(open: bool; items: row; marks: ints)
      """;

  enum ValueType {
    INT(1),
    BOOL(1),
    ROW(4),
    PAIR(2),
    INTS(8),
    GRID(4),
    BOX(13);

    final int words;

    ValueType(int words) {
      this.words = words;
    }

    List<Field> fields() {
      return switch (this) {
        case PAIR -> List.of(new Field("left", 0, INT), new Field("right", 1, INT));
        case BOX ->
            List.of(
                new Field("open", 0, BOOL),
                new Field("items", 1, ROW),
                new Field("marks", 5, INTS));
        default -> List.of();
      };
    }

    Optional<Range> range() {
      return switch (this) {
        case ROW -> Optional.of(new Range(1, 4, INT));
        case GRID -> Optional.of(new Range(-1, 2, PAIR));
        default -> Optional.empty();
      };
    }
  }

  record Field(String name, int offset, ValueType type) {}

  record Range(int lower, int count, ValueType element) {}

  enum Mode {
    VALUE,
    REFERENCE,
    /** A function from an integer to an integer. */
    FUNCTION
  }

  /** A variable or parameter. No two things in a program have one name. */
  record Variable(String name, Mode mode, ValueType type) {}

  record Heading(String name, List<Variable> parameters, Optional<ValueType> result) {
    Variable resultVariable() {
      return new Variable("val " + name, Mode.VALUE, result.orElseThrow());
    }
  }

  record Routine(
      Heading heading, List<Variable> variables, List<Routine> inner, List<Statement> body) {}

  sealed interface Expression {
    ValueType type();
  }

  record Literal(ValueType type, int value) implements Expression {}

  record Unary(ValueType type, String operator, Expression operand) implements Expression {}

  record Binary(ValueType type, Expression left, String operator, Expression right)
      implements Expression {}

  /** An elementary, record, array or set constructor. */
  record Constructor(ValueType type, List<Expression> parts) implements Expression {}

  record Sense(ValueType type, Place word, Expression mask) implements Expression {}

  /** A call; as a statement, its type means nothing. */
  record Call(ValueType type, Heading callee, List<Expression> arguments)
      implements Expression, Statement {}

  /** A function's name as an argument. */
  record Passed(ValueType type, String name) implements Expression {}

  sealed interface Place extends Expression {}

  record Whole(ValueType type, String name) implements Place {
    Whole(Variable variable) {
      this(variable.type(), variable.name());
    }
  }

  record Selected(ValueType type, Place record, Field field) implements Place {}

  record Indexed(ValueType type, Place array, Expression index) implements Place {}

  record Retyped(ValueType type, Place variable) implements Place {}

  sealed interface Statement {}

  record Assignment(Place target, Expression value) implements Statement {}

  /** An assignment by way of {@code place} and {@code addr}. */
  record Poke(Place target, Expression value) implements Statement {}

  /** An assignment by way of {@code obtain} and {@code addr}. */
  record Peek(Place source, Place target) implements Statement {}

  /** Writes an integer and a space. */
  record Show(Expression value) implements Statement {}

  enum Form {
    IF,
    WHILE,
    WHEN
  }

  record Choice(Form form, List<Branch> branches) implements Statement {}

  record Branch(Expression condition, List<Statement> body) {}

  record Concurrent(List<List<Statement>> processes) implements Statement {}
}
