package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Parameter;
import edison.vm.symbols.Variable.Role;
import java.util.Optional;

/** A variable, a value or var parameter, or the result of a function. */
public final class Variable extends Entity implements Formal {
  private final Role role;
  private final Type type;
  private final Slot slot;

  public Variable(String name, Span place, Role role, Type type, int level) {
    super(name, Optional.of(place));
    this.role = role;
    this.type = type;
    this.slot = new Slot(level);
  }

  public Type type() {
    return type;
  }

  public boolean isReference() {
    return role == Role.REFERENCE;
  }

  /** What the debugger knows of it. */
  public edison.vm.symbols.Variable inFrame() {
    return new edison.vm.symbols.Variable(name(), role, slot.displacement(), type.shape());
  }

  @Override
  public Slot slot() {
    return slot;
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
