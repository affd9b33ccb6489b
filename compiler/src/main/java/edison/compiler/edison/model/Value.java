package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import java.util.List;

/** A checked expression. A span is the place that a failure is laid to. */
public sealed interface Value extends Argument {
  /** Stands for an expression with a mistake. */
  Value UNKNOWN = new Literal(Type.UNKNOWN, 0);

  Type type();

  /** An elementary constant. */
  record Literal(Type type, int value) implements Value {}

  /** The value of a variable. */
  record Content(Type type, Place place) implements Value {}

  /** The same words as another type: a retyping or an elementary constructor. */
  record Retyped(Type type, Value value) implements Value {}

  /** A record, or an array that ends in some blanks. */
  record Structure(Type type, List<Value> parts, int blanks) implements Value {}

  /** A set constructor. */
  record Members(Type type, List<Value> members, Span span) implements Value {}

  /** Negation or {@code not}. */
  record Unary(Type type, Opcode operator, Value operand, Span span) implements Value {}

  /** Operations that are applied from left to right. */
  record Chain(Type type, Value first, List<Operation> operations) implements Value {}

  /** The result of a function. */
  record Result(Type type, Call call) implements Value {}

  /** An operator and its right operand. */
  record Operation(Opcode operator, Value operand, Span span) {}
}
