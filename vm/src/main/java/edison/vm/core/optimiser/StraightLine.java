package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.RealOperand;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The instructions that must have run just before the one in hand, and what they have written. */
final class StraightLine {
  /** How many instructions it remembers. */
  private static final int REACH = 32;

  private final List<Instruction> passed = new ArrayList<>();

  /** Those whose work a later instruction does. */
  private final Set<Instruction> absorbed = new HashSet<>();

  /** The instructions that may be reached from elsewhere than the one before, or after a call. */
  static BitSet startsIn(List<Instruction> code) {
    BitSet starts = new BitSet();
    Set<Instruction> labels = new HashSet<>();
    for (int index = 0; index < code.size(); index++) {
      Instruction at = code.get(index);
      if (index + 1 == code.size()
          || at.next != code.get(index + 1)
          || at.target != null
          || !Span.isKnownFor(at)) {
        starts.set(index + 1);
        labels.add(at.next);
        labels.add(at.target);
        Collections.addAll(labels, at.entries);
      }
    }
    for (int index = 0; index < code.size(); index++) {
      if (labels.contains(code.get(index))) {
        starts.set(index);
      }
    }
    return starts;
  }

  void clear() {
    passed.clear();
    absorbed.clear();
  }

  void add(Instruction instruction) {
    if (passed.size() == REACH) {
      absorbed.remove(passed.remove(0));
    }
    passed.add(instruction);
  }

  /** The last that still runs by itself; there must be one. */
  Instruction last() {
    int index = passed.size() - 1;
    while (absorbed.contains(passed.get(index))) {
      index--;
    }
    return passed.get(index);
  }

  boolean isLast(Instruction instruction) {
    return last() == instruction;
  }

  /** The last that has computed a real. */
  Optional<Instruction> latestReal() {
    for (int index = passed.size() - 1; index >= 0; index--) {
      Instruction at = passed.get(index);
      if (at.result != null && !absorbed.contains(at)) {
        return Optional.of(at);
      }
    }
    return Optional.empty();
  }

  /** The instruction that has computed a temporary for this user alone, in the same expression. */
  Optional<Instruction> makerOf(int register, Instruction user) {
    for (int index = passed.size() - 1; index >= 0 && register >= user.firstTemporary; index--) {
      Instruction at = passed.get(index);
      if (at.inlinedAt != user.inlinedAt || !computesTemporary(at)) {
        break;
      }
      if (writtenBy(at).holds(register)) {
        return at.a == register && !at.isShared ? Optional.of(at) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Whether a register, and all outside the frame, is as an instruction has left it. */
  boolean keeps(int register, Instruction since) {
    for (Instruction at : after(since)) {
      if (!computesTemporary(at) || writtenBy(at).holds(register)) {
        return false;
      }
    }
    return true;
  }

  private static boolean computesTemporary(Instruction at) {
    boolean stores =
        at.result instanceof RealOperand.At || at.result instanceof RealOperand.Element;
    return (at.op.has(Trait.WORD) || at.op.has(Trait.PAIR)) && at.a >= at.firstTemporary && !stores;
  }

  private Span writtenBy(Instruction at) {
    return absorbed.contains(at) || at.result instanceof RealOperand.Latest
        ? Span.NONE
        : Span.writtenBy(at);
  }

  /** Takes an instruction out of the code, and gives a copy for the one that does its work. */
  Instruction absorb(Instruction instruction) {
    Instruction part = instruction.copy();
    passed.set(passed.indexOf(instruction), part);
    absorbed.add(part);
    Shortcuts.skip(instruction);
    return part;
  }

  /** Likewise for an {@link Op#INDEX}. A wrong index is still named before any later fault. */
  Instruction postpone(Instruction index) {
    Instruction part = absorb(index);
    for (Instruction later : after(part)) {
      later.overtake(part);
    }
    return part;
  }

  private List<Instruction> after(Instruction instruction) {
    return passed.subList(passed.indexOf(instruction) + 1, passed.size());
  }
}
