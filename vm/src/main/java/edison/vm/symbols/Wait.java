package edison.vm.symbols;

import java.util.List;

/**
 * A statement at which a process may wait, such as Edison's {@code when}.
 *
 * @param start the offset of its first instruction
 * @param end the offset behind its last instruction
 */
public record Wait(int start, int end, SourceRange where, List<Guard> guards) {
  public Wait {
    guards = List.copyOf(guards);
  }

  /** A guard, with its text on one line. */
  public record Guard(String text, SourceRange where) {}
}
