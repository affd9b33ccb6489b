package edison.vm.core.loader;

import edison.vm.code.Body;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode;
import edison.vm.code.VerifiedCode.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Finds the procedures whose frames always lie at the same address: the program, unless it calls
 * itself, and those that only such procedures call, all with the frame in one place. No chain of
 * static links need lead to their variables.
 */
final class FixedFrames {
  /** Covers the program's name and what the loader adds, so that no such frame has to move. */
  private static final int MARGIN = 256;

  /** Positions in the store, by the offsets of the procedures. */
  private final Map<Integer, Integer> frames = new HashMap<>();

  FixedFrames(VerifiedCode code, Placement placement, boolean onlyOutermost) {
    List<Step> uses = new ArrayList<>();
    Map<Integer, Integer> usesLeft = new HashMap<>();
    for (Step step : code.steps()) {
      Opcode opcode = step.instruction().opcode();
      if (opcode == Opcode.OUTERCALL || opcode == Opcode.PROCCALL || opcode == Opcode.PROCARG) {
        int callee = step.instruction().target(0);
        usesLeft.put(callee, usesLeft.getOrDefault(callee, 0) + 1);
        uses.add(step);
      }
    }
    if (!usesLeft.containsKey(ObjectCode.ENTRY)) {
      frames.put(ObjectCode.ENTRY, placement.frameAddress() / 2);
    }
    Map<Integer, Integer> proposed = new HashMap<>();
    // A procedure's calls come after those that it makes, unless it was declared ahead.
    for (int index = uses.size() - 1; index >= 0 && !onlyOutermost; index--) {
      OptionalInt frame = frameMadeBy(uses.get(index));
      int callee = uses.get(index).instruction().target(0);
      if (frame.isPresent()
          && proposed.getOrDefault(callee, frame.getAsInt()) == frame.getAsInt()) {
        proposed.put(callee, frame.getAsInt());
        usesLeft.put(callee, usesLeft.get(callee) - 1);
        Body body = code.stepAt(callee).body();
        long end = (long) frame.getAsInt() + body.firstTemporary() + body.temporaryWords() + MARGIN;
        if (usesLeft.get(callee) == 0 && end < placement.codeAddress() / 2) {
          frames.put(callee, frame.getAsInt());
        }
      }
    }
  }

  private OptionalInt frameMadeBy(Step use) {
    Opcode opcode = use.instruction().opcode();
    OptionalInt caller = of(use.body());
    if (caller.isEmpty() || opcode == Opcode.PROCARG) {
      return OptionalInt.empty();
    }
    int link = opcode == Opcode.PROCCALL ? 1 : 0;
    return OptionalInt.of(caller.getAsInt() + use.body().firstTemporary() + use.depth() - link);
  }

  /** Empty for a process statement. */
  OptionalInt of(Body body) {
    Integer frame = frames.get(body.heading().offset());
    return frame == null ? OptionalInt.empty() : OptionalInt.of(frame);
  }
}
