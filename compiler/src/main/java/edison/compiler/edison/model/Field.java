package edison.compiler.edison.model;

import edison.compiler.source.Span;
import java.util.Optional;

/** A field of a record type. */
public final class Field extends Entity {
  private final String owner;

  private final int offset;
  private final Type type;

  public Field(String name, Span place, String owner, int offset, Type type) {
    super(name, Optional.of(place));
    this.owner = owner;

    this.offset = offset;
    this.type = type;
  }

  /** The number of words before it. */
  public int offset() {
    return offset;
  }

  public Type type() {
    return type;
  }

  @Override
  public Kind kind() {
    return Kind.FIELD;
  }

  @Override
  public String description() {
    return "field " + name() + ": " + type.name() + " of " + owner;
  }
}
