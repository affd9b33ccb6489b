package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Parameter;
import java.util.List;
import java.util.Optional;

/** A declared procedure or a procedure parameter; either may be a function. */
public final class Procedure extends Entity implements Formal {
  private final boolean formal;
  private final Location location;
  private Heading heading = new Heading(List.of(), 0, Optional.empty());

  public Procedure(String name, Span place, boolean formal, int level) {
    super(name, Optional.of(place));
    this.formal = formal;
    this.location = new Location(level);
  }

  /** Whether it is a parameter of another procedure. */
  public boolean isFormal() {
    return formal;
  }

  public Heading heading() {
    return heading;
  }

  /** The name takes effect before the heading is read, and a post heading replaces a pre one. */
  public void setHeading(Heading heading) {
    this.heading = heading;
  }

  /** The frame that it is declared in; only a parameter has a displacement there. */
  @Override
  public Location location() {
    return location;
  }

  @Override
  public Parameter parameter() {
    return new Parameter(name(), false, heading.shape());
  }

  @Override
  public int argumentWords() {
    return 2;
  }

  @Override
  public String declaration() {
    return "proc " + name() + heading.text();
  }

  @Override
  public Kind kind() {
    return heading.result().isPresent() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    return declaration();
  }
}
