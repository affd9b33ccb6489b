package edison.compiler.edison.model;

import edison.compiler.emit.FrameLayout;
import edison.compiler.source.Span;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.Variable.Role;
import java.util.Optional;

/** A variable, a value or var parameter, or the result of a function. */
public final class Variable extends Entity implements Formal {
  private final Role role;
  private final Type type;
  private final Location location;

  public Variable(String name, Span place, Role role, Type type, int level) {
    super(name, Optional.of(place));
    this.role = role;
    this.type = type;
    this.location = new Location(level);
  }

  public Type type() {
    return type;
  }

  public boolean isReference() {
    return role == Role.REFERENCE;
  }

  /** Gives it its words in a frame. */
  void layOutIn(FrameLayout frame) {
    location.moveTo(frame.declare(name(), role, type.shape()));
  }

  @Override
  public Location location() {
    return location;
  }

  @Override
  public Parameter parameter() {
    return new Parameter(name(), isReference(), type.shape());
  }

  @Override
  public int argumentWords() {
    return isReference() ? 1 : type.words();
  }

  @Override
  public String declaration() {
    return (isReference() ? "var " : "") + name() + ": " + type.name();
  }

  @Override
  public Kind kind() {
    return role == Role.LOCAL || role == Role.RESULT ? Kind.VARIABLE : Kind.PARAMETER;
  }

  @Override
  public String description() {
    return (kind() == Kind.VARIABLE ? "var " : "parameter ") + declaration();
  }
}
