package edison.compiler.pascal.model;

import edison.compiler.source.Span;
import java.util.Optional;

/** A checked expression. A span is where a failure is reported. */
public sealed interface Value {
  Type type();

  /** A constant of an ordinal type. */
  record Ordinal(int number, Type type) implements Value {}

  /** A real constant. One without a span belongs to the line of its statement. */
  record Real(double number, Type type, Optional<Span> span) implements Value {}

  /** A string constant, without the characters that may fill it up. */
  record Text(String characters, Type type) implements Value {}

  /** {@code not} or a minus sign. */
  record Unary(Operator operator, Value operand, Type type, Span span) implements Value {}

  /** An operator between two operands that it applies to. */
  record Binary(Value left, Operator operator, Value right, Type type, Span span)
      implements Value {}

  /** A variable or a part of one, which has an address as well as a value. */
  sealed interface Place extends Value {
    /** The variable that it lies in. */
    Variable entire();
  }

  /** A whole variable. */
  record Entire(Variable entire) implements Place {
    @Override
    public Type type() {
      return entire.type();
    }
  }

  /** A field of a record, or a variable entry of a class. */
  record Part(Place whole, int offset, Type type, Span span) implements Place {
    @Override
    public Variable entire() {
      return whole.entire();
    }
  }

  /** An element of an array. */
  record Element(Place array, ArrayType arrayType, Value index, Span span) implements Place {
    @Override
    public Variable entire() {
      return array.entire();
    }

    @Override
    public Type type() {
      return arrayType.element();
    }
  }

  /** A call, or a kind of expression that only one of the languages has. */
  non-sealed interface Own extends Value {}
}
