package edison.compiler.concurrentpascal.model;

import edison.compiler.concurrentpascal.syntax.Symbol;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** A checked expression. A span is where a failure is reported. */
public sealed interface Value {
  /** Stands for an expression with a mistake. */
  Value FAULTY = new Whole(0, Type.Basic.UNKNOWN);

  Type type();

  /** A constant of an enumeration type. */
  record Whole(int value, Type type) implements Value {}

  /** A real constant. */
  record Real(double value, Span span) implements Value {
    @Override
    public Type type() {
      return Type.Basic.REAL;
    }
  }

  /** A string constant. */
  record Text(String characters, Type type) implements Value {}

  /** A set constructor. */
  record Members(List<Value> members, Type type, Span span) implements Value {}

  /** NOT or a minus sign. */
  record Unary(Symbol operator, Value operand, Type type, Span span) implements Value {}

  /** An operator between two operands of compatible types, or IN. */
  record Binary(Value left, Symbol operator, Value right, Type type, Span span) implements Value {}

  /**
   * A call, also of a procedure or an initial statement, whose type is then unknown.
   *
   * @param component absent when a system type calls a routine of its own
   * @param arguments a place for each parameter that is a reference
   */
  record Call(Routine routine, Optional<Place> component, List<Value> arguments, Span span)
      implements Value {
    @Override
    public Type type() {
      return routine.result().map(Variable::type).orElse(Type.Basic.UNKNOWN);
    }
  }

  /** A call of a standard routine. */
  record StandardCall(StandardRoutine routine, List<Value> arguments, Type type, Span span)
      implements Value {}

  /**
   * A variable that is passed as a UNIV parameter whose words hold its bytes in another way. The
   * routine works on a converted copy, which is converted back when it returns.
   */
  record Viewed(Place variable, Variable reference, Variable copy) implements Value {
    @Override
    public Type type() {
      return copy.type();
    }
  }

  /** A variable or a part of one, which has an address as well as a value. */
  sealed interface Place extends Value {
    /** The variable that it lies in. */
    default Variable entire() {
      if (this instanceof Part part) {
        return part.whole().entire();
      }
      return this instanceof Element element ? element.array().entire() : ((Named) this).variable();
    }
  }

  /** A whole variable. */
  record Named(Variable variable) implements Place {
    @Override
    public Type type() {
      return variable.type();
    }
  }

  /** A field of a record, or a variable entry of a class. */
  record Part(Place whole, int offset, Type type, Span span) implements Place {}

  /** An element of an array. */
  record Element(Place array, ArrayType arrayType, Value index, Span span) implements Place {
    @Override
    public Type type() {
      return arrayType.element();
    }
  }
}
