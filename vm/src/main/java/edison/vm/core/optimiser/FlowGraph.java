package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Trait;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A stretch of one procedure's code, with its instructions numbered and its loops found. */
final class FlowGraph {
  /** The number of whatever lies outside the stretch. */
  static final int OUTSIDE = -1;

  private final List<Instruction> code;
  private final int[] nexts;
  private final int[] targets;

  /** For the first instruction of a loop, its last; otherwise {@link #OUTSIDE}. */
  private final int[] loopEnds;

  /** For each instruction, the first of the innermost loop around it. */
  private final int[] loopHeads;

  /** The instructions are in the order of the text, so a loop is a jump backwards. */
  FlowGraph(List<Instruction> code) {
    this.code = code;
    Map<Instruction, Integer> numbers = new HashMap<>();
    for (Instruction instruction : code) {
      numbers.put(instruction, numbers.size());
    }
    nexts = new int[code.size()];
    targets = new int[code.size()];
    loopEnds = new int[code.size()];
    loopHeads = new int[code.size()];
    Arrays.fill(loopEnds, OUTSIDE);
    for (int at = 0; at < code.size(); at++) {
      nexts[at] = numbers.getOrDefault(code.get(at).next, OUTSIDE);
      targets[at] = numbers.getOrDefault(code.get(at).target, OUTSIDE);
      noteLoop(at, nexts[at]);
      noteLoop(at, targets[at]);
    }
    nestLoops();
  }

  private void noteLoop(int from, int to) {
    if (leadsBack(from, to)) {
      loopEnds[to] = from;
    }
  }

  /** A loop that ends with another is left from that one's test, and so has seemed too short. */
  private void nestLoops() {
    Arrays.fill(loopHeads, OUTSIDE);
    for (int head = code.size() - 1; head >= 0; head--) {
      for (int at = head; at <= loopEnds[head]; at++) {
        if (loopHeads[at] == OUTSIDE) {
          loopHeads[at] = head;
        } else {
          at = loopEnds[at];
          loopEnds[head] = Math.max(loopEnds[head], at);
        }
      }
    }
  }

  int size() {
    return code.size();
  }

  Instruction get(int number) {
    return code.get(number);
  }

  int next(int number) {
    return nexts[number];
  }

  int target(int number) {
    return targets[number];
  }

  static boolean leadsBack(int from, int to) {
    return to != OUTSIDE && to <= from;
  }

  boolean isInLoop(int number) {
    return loopHeads[number] != OUTSIDE;
  }

  /** Whether the innermost loop around an instruction assigns to a register by name. */
  boolean loopAssigns(int number, int register) {
    int head = loopHeads[number];
    for (Instruction part : code.subList(head, loopEnds[head] + 1)) {
      if (part.a == register && part.op.has(Trait.WORD)) {
        return true;
      }
    }
    return false;
  }
}
