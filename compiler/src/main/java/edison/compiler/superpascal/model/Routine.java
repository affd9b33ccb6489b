package edison.compiler.superpascal.model;

import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A declared procedure or function. */
public final class Routine implements Entity {
  private final Span place;
  private final Frame frame;
  private final List<Variable> parameters;
  private final Optional<Variable> result;

  public Routine(Span place, Frame frame, List<Variable> parameters, Optional<Variable> result) {
    this.place = place;
    this.frame = frame;
    this.parameters = parameters;
    this.result = result;
  }

  @Override
  public String name() {
    return frame.name();
  }

  @Override
  public Optional<Span> place() {
    return Optional.of(place);
  }

  @Override
  public Kind kind() {
    return result.isPresent() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    String formals =
        parameters.stream().map(Variable::description).collect(Collectors.joining("; ", "(", ")"));
    return (result.isPresent() ? "function " : "procedure ")
        + name()
        + (parameters.isEmpty() ? "" : formals)
        + result.map(variable -> ": " + variable.type().name()).orElse("");
  }

  public Frame frame() {
    return frame;
  }

  public List<Variable> parameters() {
    return parameters;
  }

  public Optional<Variable> result() {
    return result;
  }
}
