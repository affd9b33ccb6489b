package edison.compiler.edison.model;

import edison.compiler.source.Span;
import java.util.List;

/** A variable or a part of one, taken to be of some type. */
public record Place(Variable whole, List<Selector> path, Type type, Span span) implements Argument {
  /** A step from a variable to a part of it. */
  public sealed interface Selector {}

  /** The field that begins this many words into a record. */
  public record Offset(int words) implements Selector {}

  /** An element of an array. */
  public record Element(Type.ArrayOf array, Value index, Span span) implements Selector {}
}
