package edison.vm.inspect;

import edison.vm.core.RegisterCore;
import edison.vm.core.process.Activation;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Shape;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks at a machine at one moment. It reads a frame once, however many processes share it. */
public final class Inspector {
  private final RegisterCore core;
  private final SourceMap source;
  private final Map<Integer, List<Value>> frames = new HashMap<>();

  public Inspector(RegisterCore core, SourceMap source) {
    this.core = core;
    this.source = source;
  }

  /** The parameters and variables of a call; a var parameter shows the variable that it names. */
  public List<Value> variables(Activation call) {
    Optional<Routine> routine = source.routineAt(call.position());
    if (routine.isEmpty()) {
      return List.of();
    }
    return frames.computeIfAbsent(call.frame(), frame -> read(routine.get(), frame));
  }

  private List<Value> read(Routine routine, int frame) {
    List<Value> values = new ArrayList<>();
    for (Variable variable : routine.variables()) {
      if (!(variable.shape() instanceof Shape.Heading)) {
        int position = (frame + variable.displacement()) / 2;
        if (variable.role() == Variable.Role.REFERENCE) {
          position = core.positionOf(core.wordAt(position));
        }
        int[] words = new int[variable.shape().words()];
        for (int index = 0; index < words.length; index++) {
          words[index] = core.wordAt(position + index);
        }
        values.add(new Value(variable.name(), variable.shape(), position, words));
      }
    }
    return List.copyOf(values);
  }

  /** The smallest variable that holds a word, by the name that it has where it is declared. */
  public Optional<Value> valueAt(int position, int process) {
    List<Activation> calls = core.model().table().calls(process);
    for (int index = calls.size() - 1; index >= 0; index--) {
      for (Value value : variables(calls.get(index))) {
        if (value.holds(position)) {
          return Optional.of(value.narrowedTo(position));
        }
      }
    }
    return Optional.empty();
  }

  public String nameOf(int position, int process) {
    return valueAt(position, process)
        .map(Value::name)
        .orElse("the word at #" + Integer.toOctalString(2 * position));
  }
}
