package edison.vm.core.loader;

import edison.vm.code.Body;
import edison.vm.code.ObjectCode;
import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Finds the procedures whose frames always lie at the same address: the program, unless it calls
 * itself, and those that are called from just one place in such a procedure. No chain of static
 * links need lead to their variables.
 */
final class FixedFrames {
  /** Covers the program's name and inlined calls, so that no such frame moves to a new segment. */
  private static final int MARGIN = 256;

  /** Positions in the store, by the offsets of the procedures. */
  private final Map<Integer, Integer> frames = new HashMap<>();

  FixedFrames(VerifiedCode code, Placement placement, boolean onlyOutermost) {
    List<Step> calls = new ArrayList<>();
    Set<Integer> named = new HashSet<>();
    Set<Integer> elsewhere = new HashSet<>();
    for (Step step : code.steps()) {
      Opcode opcode = step.instruction().opcode();
      if (opcode == Opcode.OUTERCALL || opcode == Opcode.PROCCALL || opcode == Opcode.PROCARG) {
        int callee = step.instruction().target(0);
        if (!named.add(callee) || opcode == Opcode.PROCARG || step.body().isProcess()) {
          elsewhere.add(callee);
        }
        calls.add(step);
      }
    }
    if (!named.contains(ObjectCode.ENTRY)) {
      frames.put(ObjectCode.ENTRY, placement.frameAddress() / 2);
    }
    // A procedure's call comes after the calls that it makes, unless it was declared ahead.
    for (int index = calls.size() - 1; index >= 0 && !onlyOutermost; index--) {
      Step call = calls.get(index);
      ObjectInstruction instruction = call.instruction();
      OptionalInt caller = of(call.body());
      if (caller.isPresent() && !elsewhere.contains(instruction.target(0))) {
        int link = instruction.opcode() == Opcode.PROCCALL ? 1 : 0;
        int frame = caller.getAsInt() + call.body().firstTemporary() + call.depth() - link;
        Body callee = code.stepAt(instruction.target(0)).body();
        long end = (long) frame + callee.firstTemporary() + callee.temporaryWords() + MARGIN;
        if (end < placement.codeAddress() / 2) {
          frames.put(instruction.target(0), frame);
        }
      }
    }
  }

  OptionalInt of(Body procedure) {
    Integer frame = frames.get(procedure.heading().offset());
    return frame == null ? OptionalInt.empty() : OptionalInt.of(frame);
  }
}
