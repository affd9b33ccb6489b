package edison.vm.core;

import edison.vm.CodePosition;
import edison.vm.register.Instruction;
import edison.vm.steering.Activation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows return addresses from a process's frame outwards, for as long as they make sense. */
final class Traceback {
  private Traceback() {}

  /** The calls of a process that stands at an instruction, then those around its statement. */
  static List<Activation> of(Parts parts, ProcessState process, Instruction at) {
    if (process instanceof Task task) {
      return parts.wide.calls(task, at);
    }
    List<Activation> calls = new ArrayList<>();
    ProcessState main = parts.scheduler.main;
    walk(parts, at, process.frame, calls);
    if (process != main) {
      List<Activation> outer = new ArrayList<>();
      walk(parts, main.next, main.frame, outer);
      calls.addAll(outer.subList(Math.min(1, outer.size()), outer.size()));
    }
    return calls;
  }

  static Activation innermost(Parts parts, ProcessState process) {
    Optional<LoadedProgram> program = parts.programs.holding(process.next.origin);
    return program.isEmpty()
        ? new Activation(new CodePosition("", -1, 1), 2 * process.frame)
        : activation(parts, program.get(), process.next, process.frame);
  }

  private static Activation activation(
      Parts parts, LoadedProgram program, Instruction at, int frame) {
    int variables = program.isInProcessStatement(at) ? parts.scheduler.main.frame : frame;
    return new Activation(program.positionOf(at), 2 * variables);
  }

  static List<CodePosition> positions(Parts parts, ProcessState process, Instruction at) {
    List<CodePosition> positions = new ArrayList<>();
    for (Activation call : of(parts, process, at)) {
      positions.add(call.position());
    }
    return positions;
  }

  private static void walk(Parts parts, Instruction start, int innermost, List<Activation> calls) {
    int[] s = parts.store.words;
    Instruction at = start;
    int frame = innermost;
    while (at != null && calls.size() < s.length) {
      Optional<LoadedProgram> program = parts.programs.holding(at.origin);
      if (program.isEmpty()) {
        return;
      }
      boolean inProcess = program.get().isInProcessStatement(at);
      calls.add(activation(parts, program.get(), at, frame));
      if (inProcess || frame < 0 || frame + Frame.RETURN_ADDRESS >= s.length) {
        return;
      }
      at = parts.programs.table.callBefore(s[frame + Frame.RETURN_ADDRESS]);
      frame -= at == null ? 0 : at.a;
    }
  }
}
