package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The layout of one procedure's frame: result, parameters, five links, variables. */
public final class Frame {
  private static final int LINK_WORDS = 5;

  private final Procedure procedure;
  private final Heading heading;
  private final Span headingSpan;
  private final Optional<Variable> result;
  private final List<Variable> variables = new ArrayList<>();
  private int variableWords;

  /** Lays out the result and the parameters of the procedure's present heading. */
  public Frame(Procedure procedure, Span headingSpan) {
    this.procedure = procedure;
    this.heading = procedure.heading();
    this.headingSpan = headingSpan;
    int displacement = -2 * heading.words();
    if (heading.result().isPresent()) {
      Type type = heading.result().get();
      Variable variable = new Variable(procedure.name(), headingSpan, Role.RESULT, type, level());
      variable.slot().moveTo(displacement - 2 * type.words());
      result = Optional.of(variable);
    } else {
      result = Optional.empty();
    }
    for (Formal formal : heading.parameters()) {
      formal.slot().moveTo(displacement);
      displacement += 2 * formal.argumentWords();
    }
  }

  /** Gives a variable the next free words. */
  public void add(Variable variable) {
    variable.slot().moveTo(2 * (LINK_WORDS + variableWords));
    variableWords += variable.type().words();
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
    return procedure.slot().level() + 1;
  }

  public Optional<Variable> result() {
    return result;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public int variableWords() {
    return variableWords;
  }

  /** Its whole length, without temporaries. */
  public int words() {
    int resultWords = result.isPresent() ? result.get().type().words() : 0;
    return resultWords + heading.words() + LINK_WORDS + variableWords;
  }

  /** Everything in it that has a name, at rising addresses. */
  public List<edison.vm.symbols.Variable> contents() {
    List<edison.vm.symbols.Variable> all = new ArrayList<>();
    if (result.isPresent()) {
      all.add(result.get().inFrame());
    }
    for (Formal formal : heading.parameters()) {
      if (formal instanceof Variable variable) {
        all.add(variable.inFrame());
      } else if (formal instanceof Procedure passed) {
        all.add(
            new edison.vm.symbols.Variable(
                passed.name(),
                Role.PARAMETER,
                passed.slot().displacement(),
                passed.heading().shape()));
      }
    }
    for (Variable variable : variables) {
      all.add(variable.inFrame());
    }
    return all;
  }
}
