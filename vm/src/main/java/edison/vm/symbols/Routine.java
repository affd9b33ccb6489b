package edison.vm.symbols;

import java.util.List;

/**
 * A procedure and its frame. Its code includes that of the procedures declared in it.
 *
 * @param start the offset of its entry instruction
 * @param end the offset behind its last instruction
 * @param depth the number of procedures around it
 * @param variables its result, parameters and variables, those of its modules included
 */
public record Routine(
    String name, int start, int end, int depth, SourceRange where, List<Variable> variables) {
  public Routine {
    variables = List.copyOf(variables);
  }
}
