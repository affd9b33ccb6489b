package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import java.util.List;

/** The passes over register code, in their order. */
public final class Optimiser {
  private Optimiser() {}

  /**
   * Makes translated code fit to run. It leaves out every jump but those of an endless loop.
   *
   * @param entries those of the procedures
   */
  public static List<Instruction> finish(
      List<Instruction> translated, List<Instruction> entries, Program program) {
    List<Instruction> code = Shortcuts.withoutJumps(translated);
    if (program.style().isOptimised()) {
      code = improve(code, entries, program);
    } else {
      assert Liveness.keepsTemporaries(code);
    }
    code = RealChains.linkIn(code, program);
    Superinstructions.chooseIn(code);
    assert Liveness.forwardsOnce(code);
    return code;
  }

  private static List<Instruction> improve(
      List<Instruction> translated, List<Instruction> entries, Program program) {
    boolean mayUseStack = program.style() == Style.FAST && !canSeeFrames(translated);
    List<Instruction> code = mayUseStack ? Inliner.inline(translated, program) : translated;
    LikelyCalls.guess(code);
    SetUpdates.findIn(code);
    Peepholes.improve(code, program);
    GuardComparisons.findIn(code, program);
    code = Shortcuts.withoutJumps(code);
    assert Liveness.keepsTemporaries(Shortcuts.reachable(code, entries));
    if (mayUseStack) {
      code = Shortcuts.withoutJumps(Versions.makeIn(code));
    }
    CaseTables.makeIn(code);
    return Shortcuts.reachable(code, entries);
  }

  /** Such a program could read the links that an inlined call leaves out, or forge an address. */
  private static boolean canSeeFrames(List<Instruction> code) {
    for (Instruction instruction : code) {
      if (instruction.op == Op.OBTAIN || instruction.op == Op.PLACE) {
        return true;
      }
    }
    return false;
  }
}
