package edison.compiler.concurrentpascal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Variables that lie one after another in a frame or a component. */
public final class Layout {
  private final List<Variable> variables = new ArrayList<>();
  private Measure measure;

  Layout(int reservedWords) {
    measure = Measure.of(Cells.Kind.ORDINAL, reservedWords);
  }

  public Variable add(Label label, Type type, Variable.Use use) {
    Variable variable = new Variable(label, type, use, this, measure.words());
    variables.add(variable);
    measure =
        measure.plus(
            variable.isReference()
                ? new Measure(1, 0, type.measure().depth(), Set.of(), Cells.NONE)
                : type.measure());
    return variable;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public Measure measure() {
    return measure;
  }

  public int words() {
    return measure.words();
  }
}
