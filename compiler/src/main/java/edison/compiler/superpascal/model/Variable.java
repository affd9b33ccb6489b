package edison.compiler.superpascal.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Variable.Role;
import java.util.Optional;

/** An entire variable: a declared one, a parameter, a function's result or a hidden word. */
public final class Variable implements Entity {
  private final String name;
  private final Optional<Span> place;
  private final Type type;
  private final Role role;
  private final Frame frame;
  private final int position;
  private boolean mayBeReadFirst;

  /** Makes a variable, and adds it to its frame. */
  public Variable(String name, Optional<Span> place, Type type, Role role, Frame frame) {
    this.name = name;
    this.place = place;
    this.type = type;
    this.role = role;
    this.frame = frame;
    this.position = frame.add(this);
  }

  /** A word that the code needs for itself, such as the limit of a loop. */
  public static Variable hidden(Frame frame) {
    return new Variable("", Optional.empty(), Type.INTEGER, Role.LOCAL, frame);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<Span> place() {
    return place;
  }

  @Override
  public Kind kind() {
    return isLocal() ? Kind.VARIABLE : Kind.PARAMETER;
  }

  @Override
  public String description() {
    return (role == Role.PARAMETER ? "" : "var ") + name + ": " + type.name();
  }

  public Type type() {
    return type;
  }

  public Role role() {
    return role;
  }

  public boolean isLocal() {
    return role == Role.LOCAL;
  }

  public boolean isReference() {
    return role == Role.REFERENCE;
  }

  public Frame frame() {
    return frame;
  }

  /** The words that it takes in its frame. */
  public int words() {
    return isReference() ? 1 : type.words();
  }

  /** Its distance in words from the frame's address. */
  public int displacement() {
    return frame.displacement(this, position);
  }

  /** Notes that it may be used before it has been assigned. */
  public void noteEarlyUse() {
    mayBeReadFirst = true;
  }

  /** Every variable starts as zero, but that takes time only where it could be noticed. */
  public boolean needsClearing() {
    return mayBeReadFirst && (isLocal() || role == Role.RESULT);
  }
}
