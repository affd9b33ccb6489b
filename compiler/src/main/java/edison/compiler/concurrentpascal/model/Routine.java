package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A procedure, function, sequential program or initial statement, and its frame. */
public final class Routine implements Entity.Own {
  /** Who calls a routine. */
  public enum Role {
    SIMPLE,
    ENTRY,
    INITIAL,
    PROGRAM
  }

  /** A parameter, and whether it takes any passive argument of its size. */
  public record Formal(Variable variable, boolean universal) {}

  static final String VARIABLE_PREFIX = "VAR ";

  private final Identifier identifier;
  private final SystemType owner;
  private final Role role;
  private final List<Formal> formals = new ArrayList<>();
  private final Frame frame;

  /** Every routine is a procedure directly inside that of the initial process. */
  public Routine(Identifier identifier, SystemType owner, Role role) {
    this(identifier, owner, role, 1);
  }

  Routine(Identifier identifier, SystemType owner, Role role, int level) {
    this.identifier = identifier;
    this.owner = owner;
    this.role = role;
    frame = new Frame(identifier.name(), level, VARIABLE_PREFIX);
  }

  public Variable addParameter(Identifier name, Type type, Variable.Use use, boolean universal) {
    Variable parameter = frame.add(name, type, use);
    formals.add(new Formal(parameter, universal));
    return parameter;
  }

  public void setResult(Type type) {
    frame.add(identifier, type, Variable.Use.RESULT);
  }

  @Override
  public Identifier identifier() {
    return identifier;
  }

  public SystemType owner() {
    return owner;
  }

  public Role role() {
    return role;
  }

  public List<Formal> formals() {
    return Collections.unmodifiableList(formals);
  }

  public Frame frame() {
    return frame;
  }

  public Optional<Variable> result() {
    return frame.result();
  }

  @Override
  public boolean isEntry() {
    return role == Role.ENTRY;
  }

  @Override
  public Kind kind() {
    return result().isPresent() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    String word = role == Role.PROGRAM ? "PROGRAM" : kind().name();
    return word
        + (isEntry() ? " ENTRY " : " ")
        + name()
        + parameterText()
        + result().map(value -> ": " + value.type().name()).orElse("");
  }

  String parameterText() {
    return formals.isEmpty()
        ? ""
        : formals.stream()
            .map(
                formal ->
                    formal
                        .variable()
                        .description()
                        .replace(": ", formal.universal() ? ": UNIV " : ": "))
            .collect(Collectors.joining("; ", "(", ")"));
  }
}
