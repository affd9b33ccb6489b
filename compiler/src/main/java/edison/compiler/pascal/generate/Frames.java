package edison.compiler.pascal.generate;

import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Variable;
import edison.vm.symbols.Variable.Role;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where the variables and the procedures of one program lie. */
public final class Frames {
  private final IdentityHashMap<Variable, Slot> slots = new IdentityHashMap<>();
  private final Map<Frame, Label> entries = new HashMap<>();

  /** Gives variables their words, and those that have names their entries in the debug tables. */
  public void declare(FrameLayout layout, List<Variable> variables) {
    for (Variable variable : variables) {
      Role role = roleOf(variable);
      slots.put(
          variable,
          variable.place().isPresent()
              ? layout.declare(variable.name(), role, variable.type().shape())
              : layout.allocate(role, variable.words()));
    }
  }

  private static Role roleOf(Variable variable) {
    if (variable.isParameter()) {
      return variable.isReference() ? Role.REFERENCE : Role.PARAMETER;
    }
    return variable.use() == Variable.Use.RESULT ? Role.RESULT : Role.LOCAL;
  }

  /** The first word of a variable that has been declared. */
  public Slot slotOf(Variable variable) {
    return Objects.requireNonNull(slots.get(variable), "the variable lies in no frame");
  }

  /** Where the code that runs in a frame begins. */
  public Label entryOf(Frame frame) {
    return entries.computeIfAbsent(frame, unknown -> new Label());
  }
}
