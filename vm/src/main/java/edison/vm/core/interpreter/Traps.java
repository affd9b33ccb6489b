package edison.vm.core.interpreter;

import static edison.vm.code.WideOpcode.REAL_WORDS;

import edison.vm.code.Body;
import edison.vm.code.VerifiedCode;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.register.Forwarding;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.RealOperand;
import edison.vm.core.register.Trait;
import java.util.Optional;

/**
 * Tells a program that has reached outside the store from a fault of the core. The interpreter
 * leaves that check to Java, whose exception is the same for both.
 */
final class Traps {
  private Traps() {}

  /** The trap that an instruction has caused, if its own operands lead outside the store. */
  static Optional<Fault> causedBy(Instruction instruction, int frame, Store store) {
    return reachesOutside(instruction, frame, store)
        ? Optional.of(Fault.outsideStore(instruction))
        : Optional.empty();
  }

  private static boolean reachesOutside(Instruction first, int frame, Store store) {
    if (first.op.has(Trait.REAL)) {
      return usesRealOutside(first, frame, store);
    }
    int[] s = store.words;
    Instruction part = first;
    long lastElement = 0;
    Forwarding forwarding = Forwarding.NOTHING;
    for (Optional<Op> form = Optional.of(first.op); form.isPresent(); form = form.get().rest()) {
      if (usesRegisterOutside(part, frame, store)) {
        return true;
      }
      if (part.op.has(Trait.HAS_PLACE)) {
        long start =
            forwarding == Forwarding.POINTER ? lastElement + part.offset : part.place(s, frame);
        lastElement = start + (long) part.last * part.words;
        if (!store.holds(start, 1) || !store.holds(lastElement, extentOf(part))) {
          return true;
        }
      }
      forwarding = form.get().forwarding();
      part = part.next;
    }
    return false;
  }

  private static boolean usesRealOutside(Instruction at, int frame, Store store) {
    return usesRegisterOutside(at, frame, store)
        || liesOutside(at.left, frame, store)
        || liesOutside(at.right, frame, store)
        || liesOutside(at.result, frame, store)
        || (at.product != null && usesRealOutside(at.product, frame, store));
  }

  private static boolean liesOutside(RealOperand real, int frame, Store store) {
    if (real instanceof RealOperand.Element element) {
      Instruction index = element.index();
      return usesRegisterOutside(index, frame, store)
          || !store.holds(
              (long) index.place(store.words, frame) + element.offset(),
              REAL_WORDS + index.last * index.words);
    } else if (real instanceof RealOperand.At at) {
      return usesRegisterOutside(at.place(), frame, store)
          || !store.holds(at.place().place(store.words, frame), REAL_WORDS);
    }
    return real instanceof RealOperand.Pair pair
        && !store.holds((long) frame + pair.register(), REAL_WORDS);
  }

  private static boolean usesRegisterOutside(Instruction part, int frame, Store store) {
    int extent = Math.max(extentOf(part), Math.max(part.values.length, Body.LINK_WORDS));
    boolean isIndirect = part.op == Op.COPY_BLOCK || part.op == Op.EQUAL_BLOCKS;
    return !store.holds(frame, Body.LINK_WORDS)
        || !store.holds((long) frame + part.a, extent)
        || !store.holds((long) frame + part.b, part.op == Op.EQUAL_REGISTERS ? extent : 1)
        || !store.holds((long) frame + part.c, 1)
        || !store.holds((long) frame + part.pointer, 1)
        || (isIndirect && !store.holds(store.positionOf(store.words[frame + part.b]), part.words));
  }

  private static int extentOf(Instruction part) {
    return switch (part.op.plain()) {
      case MEMBER, INCLUDE, EXCLUDE, CONSTRUCT, UNION, DIFFERENCE, INTERSECTION ->
          Math.max(part.words, VerifiedCode.SET_WORDS);
      case CALL_PARAMETER, CALL_FROM_PROCESS, CALL_WATCHED -> 2;
      default -> Math.max(1, part.words);
    };
  }
}
