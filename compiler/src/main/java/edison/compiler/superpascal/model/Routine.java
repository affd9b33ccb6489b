package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A declared procedure or function. */
public record Routine(Identifier identifier, Frame frame) implements Entity.Own {
  public List<Variable> parameters() {
    return frame.parameters().variables();
  }

  public Optional<Variable> result() {
    return frame.result();
  }

  @Override
  public Kind kind() {
    return result().isPresent() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    String formals =
        parameters().stream()
            .map(Variable::description)
            .collect(Collectors.joining("; ", "(", ")"));
    return (result().isPresent() ? "function " : "procedure ")
        + name()
        + (parameters().isEmpty() ? "" : formals)
        + result().map(variable -> ": " + variable.type().name()).orElse("");
  }

  /** Written out, since Java takes longer to make these two than a program takes to compile. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Routine routine && frame == routine.frame;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
