package edison.vm.core.optimiser;

import edison.vm.code.VerifiedCode;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.List;

/** Makes {@code s := s + members(x)}, and the same with a minus, change one word of the set. */
final class SetUpdates {
  /** How many instructions are searched for the selection of an element. */
  private static final int REACH = 8;

  private SetUpdates() {}

  /** Instructions that are no longer needed become jumps. */
  static void findIn(List<Instruction> code) {
    for (int index = 0; index + 3 < code.size(); index++) {
      Instruction construct = code.get(index);
      if (construct.op == Op.CONSTRUCT && construct.words == 1) {
        improve(
            code.subList(Math.max(0, index - REACH), index),
            construct,
            code.get(index + 1),
            code.get(index + 2),
            code.get(index + 3));
      }
    }
  }

  private static void improve(
      List<Instruction> before,
      Instruction construct,
      Instruction load,
      Instruction operator,
      Instruction store) {
    boolean isUpdate =
        load.op == Op.LOAD_BLOCK
            && (operator.op == Op.UNION || operator.op == Op.DIFFERENCE)
            && operator.a == load.a
            && operator.frameMask != 0
            && operator.offset == construct.a
            && store.op == Op.STORE_BLOCK
            && store.a == load.a
            && store.words == load.words
            && store.inlinedAt == construct.inlinedAt;
    if (!isUpdate || !(load.hasPlaceOf(store) || dropsSecondSelection(before, store, load))) {
      return;
    }
    construct.op = operator.op == Op.UNION ? Op.INCLUDE : Op.EXCLUDE;
    construct.b = construct.a;
    construct.words = VerifiedCode.SET_WORDS;
    construct.takePlaceOf(store);
    Shortcuts.skip(load);
    Shortcuts.skip(operator);
    Shortcuts.skip(store);
  }

  /** In {@code a[i] := a[i] + ...}, two neighbours select the same element. */
  private static boolean dropsSecondSelection(
      List<Instruction> before, Instruction store, Instruction load) {
    if (store.pointerMask == 0
        || load.pointerMask == 0
        || load.offset != store.offset
        || load.pointer != load.a) {
      return false;
    }
    for (int index = before.size() - 1; index > 0; index--) {
      Instruction second = before.get(index);
      if (second.inlinedAt != load.inlinedAt || !second.op.has(Trait.WORD) || second.a < load.a) {
        return false;
      }
      if (second.a == load.a) {
        Instruction first = before.get(index - 1);
        boolean isSame =
            first.op == Op.INDEX
                && first.a == store.pointer
                && first.next == second
                && first.selectsAs(second)
                && first.c < first.firstTemporary
                && (first.pointerMask == 0 || first.pointer < first.firstTemporary);
        if (isSame) {
          Shortcuts.skip(second);
        }
        return isSame;
      }
    }
    return false;
  }
}
