package edison.vm.core.loader;

import edison.vm.core.loader.CodeWriter.Label;
import edison.vm.core.loader.Operand.Condition;
import edison.vm.core.loader.Operand.Equal;
import edison.vm.core.loader.Operand.Junction;
import edison.vm.core.loader.Operand.Less;
import edison.vm.core.loader.Operand.Odd;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;

/** Turns a pending condition into jumps, or into a 0 or 1 in a register. */
final class Conditions {
  private final CodeWriter out;

  Conditions(CodeWriter out) {
    this.out = out;
  }

  /** Joins two conditions; two bounds on one register make a single range. */
  static Condition join(Condition left, Condition right, boolean both) {
    if (left instanceof Within one
        && right instanceof Within other
        && one.register() == other.register()) {
      Range first = both ? one.range() : one.range().complement();
      Range second = both ? other.range() : other.range().complement();
      Range common =
          new Range(Math.max(first.first(), second.first()), Math.min(first.last(), second.last()));
      if (!first.wraps() && !second.wraps() && !common.wraps()) {
        return new Within(one.register(), both ? common : common.complement());
      }
    }
    if (left instanceof Junction chain
        && chain.both() == both
        && chain.right() instanceof Within last
        && join(last, right, both) instanceof Within merged) {
      return new Junction(chain.left(), merged, both, chain.size());
    }
    return new Junction(left, right, both, sizeOf(left) + sizeOf(right));
  }

  static int sizeOf(Operand operand) {
    return operand instanceof Junction junction ? junction.size() : 1;
  }

  /** Jumps if the condition has this outcome, and else goes on. */
  void jump(Condition condition, boolean outcome, Label target) {
    if (condition instanceof Within within) {
      Instruction test = out.emit(Op.IF_WITHIN, 0, within.register());
      within.range().writeTo(test);
      out.aim(test, target, outcome);
    } else if (condition instanceof Less less) {
      out.aim(out.emit(Op.IF_LESS, 0, less.left(), less.right()), target, outcome == less.wanted());
    } else if (condition instanceof Equal equal) {
      Instruction test = out.emit(Op.IF_EQUAL, 0, equal.left(), equal.right());
      out.aim(test, target, outcome == equal.wanted());
    } else if (condition instanceof Odd odd) {
      Instruction test = out.emit(Op.IF_AND_K, 0, odd.register());
      test.k = 1;
      out.aim(test, target, outcome == odd.wanted());
    } else if (condition instanceof Junction junction) {
      jumpOnJunction(junction, outcome, target);
    }
  }

  private void jumpOnJunction(Junction junction, boolean outcome, Label target) {
    if (junction.both() == outcome) {
      Label decided = new Label();
      jump(junction.left(), !outcome, decided);
      jump(junction.right(), outcome, target);
      out.define(decided);
    } else {
      jump(junction.left(), outcome, target);
      jump(junction.right(), outcome, target);
    }
  }

  /** Writes no register but the slot; those above it may be live. */
  void compute(Condition condition, int slot) {
    if (condition instanceof Within within) {
      within.range().writeTo(out.emit(Op.WITHIN, slot, within.register()));
    } else if (condition instanceof Less less) {
      out.emit(less.wanted() ? Op.LESS : Op.NOT_LESS, slot, less.left(), less.right());
    } else if (condition instanceof Equal equal) {
      out.emit(equal.wanted() ? Op.EQUAL : Op.NOT_EQUAL, slot, equal.left(), equal.right());
    } else if (condition instanceof Odd odd) {
      out.emit(Op.AND_K, slot, odd.register()).k = 1;
      if (!odd.wanted()) {
        out.emit(Op.NOT, slot, slot);
      }
    } else if (condition instanceof Junction junction) {
      computeByJumps(junction, slot);
    }
  }

  /** Computing the parts one by one would need a second slot, which may be live. */
  private void computeByJumps(Junction junction, int slot) {
    Label isFalse = new Label();
    Label done = new Label();
    jump(junction, false, isFalse);
    out.emit(Op.SET, slot).k = 1;
    out.aim(out.emit(Op.GO), done);
    out.define(isFalse);
    out.emit(Op.SET, slot).k = 0;
    out.define(done);
  }
}
