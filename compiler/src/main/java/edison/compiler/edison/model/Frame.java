package edison.compiler.edison.model;

import edison.compiler.emit.FrameLayout;
import edison.compiler.source.Span;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The result, parameters and variables of one procedure. */
public final class Frame {

  private final Procedure procedure;
  private final Heading heading;
  private final Span headingSpan;
  private final Optional<Variable> result;
  private final List<Variable> variables = new ArrayList<>();
  private final FrameLayout layout;

  /** Lays out the result and the parameters of the procedure's present heading. */
  public Frame(Procedure procedure, Span headingSpan) {
    this.procedure = procedure;
    this.heading = procedure.heading();
    this.headingSpan = headingSpan;
    layout = new FrameLayout(level() - 1, heading.words());
    if (heading.result().isPresent()) {
      Type type = heading.result().get();
      Variable variable = new Variable(procedure.name(), headingSpan, Role.RESULT, type, level());
      variable.layOutIn(layout);
      result = Optional.of(variable);
    } else {
      result = Optional.empty();
    }
    for (Formal formal : heading.parameters()) {
      if (formal instanceof Variable variable) {
        variable.layOutIn(layout);
      } else if (formal instanceof Procedure passed) {
        passed
            .location()
            .moveTo(layout.declare(passed.name(), Role.PARAMETER, passed.heading().shape()));
      }
    }
  }

  /** Gives a variable the next free words. */
  public void add(Variable variable) {
    variable.layOutIn(layout);
    variables.add(variable);
  }

  public Procedure procedure() {
    return procedure;
  }

  public Heading heading() {
    return heading;
  }

  public Span headingSpan() {
    return headingSpan;
  }

  /** The number of procedures around its variables, itself included. */
  public int level() {
    return procedure.location().level() + 1;
  }

  public Optional<Variable> result() {
    return result;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public FrameLayout layout() {
    return layout;
  }

  /** Its whole length, without temporaries. */
  public int words() {
    return (int) layout.words();
  }
}
