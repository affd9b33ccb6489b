package edison.compiler.edison.model;

import edison.compiler.source.Span;
import java.util.Optional;

/** A named constant, a truth value or an enumeration symbol. */
public final class Constant extends Entity {
  public static final Constant FALSE = new Constant("false", Optional.empty(), Type.BOOL, 0);
  public static final Constant TRUE = new Constant("true", Optional.empty(), Type.BOOL, 1);

  private final Type type;
  private final int value;

  public Constant(String name, Optional<Span> place, Type type, int value) {
    super(name, place);
    this.type = type;
    this.value = value;
  }

  public Type type() {
    return type;
  }

  public int value() {
    return value;
  }

  @Override
  public Kind kind() {
    return Kind.CONSTANT;
  }

  @Override
  public String description() {
    String shown = type.show(value);
    return "const " + name() + (shown.equals(name()) ? "" : " = " + shown) + ": " + type.name();
  }
}
