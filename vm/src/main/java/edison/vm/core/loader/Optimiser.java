package edison.vm.core.loader;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import java.util.List;

/** The passes over the register code of a plain run, in their order. */
final class Optimiser {
  private Optimiser() {}

  static List<Instruction> improve(
      List<Instruction> translated, List<Instruction> entries, Context context) {
    boolean mayUseStack = context.style() == Style.FAST && !canSeeFrames(translated);
    List<Instruction> code = mayUseStack ? Inliner.inline(translated, context) : translated;
    LikelyCalls.guess(code);
    SetUpdates.findIn(code);
    Peepholes.improve(code, context);
    GuardComparisons.findIn(code, context);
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
