package edison.compiler.concurrentpascal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A procedure, function, sequential program or initial statement, and its frame. */
public final class Routine implements Entity {
  /** Who calls a routine. */
  public enum Role {
    SIMPLE,
    ENTRY,
    INITIAL,
    PROGRAM
  }

  /** A parameter, and whether it takes any passive argument of its size. */
  public record Formal(Variable variable, boolean universal) {}

  private final Label label;
  private final SystemType owner;
  private final Role role;
  private final List<Formal> formals = new ArrayList<>();
  private final Layout parameters = new Layout(0);
  private final Layout temporaries = new Layout(0);
  private final Layout results = new Layout(0);

  public Routine(Label label, SystemType owner, Role role) {
    this.label = label;
    this.owner = owner;
    this.role = role;
  }

  public Variable addParameter(Label name, Type type, Variable.Use use, boolean universal) {
    Variable parameter = parameters.add(name, type, use);
    formals.add(new Formal(parameter, universal));
    return parameter;
  }

  /** Adds a temporary variable that has no name. */
  public Variable addHidden(Type type, Variable.Use use) {
    return temporaries.add(Label.standard(""), type, use);
  }

  public void setResult(Type type) {
    results.add(label, type, Variable.Use.RESULT);
  }

  @Override
  public Label label() {
    return label;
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

  public Layout parameters() {
    return parameters;
  }

  public Layout temporaries() {
    return temporaries;
  }

  public Optional<Variable> result() {
    return results.variables().stream().findFirst();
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
