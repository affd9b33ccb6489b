package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.RealOperand;
import edison.vm.core.register.RealOperand.At;
import edison.vm.core.register.RealOperand.Constant;
import edison.vm.core.register.RealOperand.Converted;
import edison.vm.core.register.RealOperand.Element;
import edison.vm.core.register.RealOperand.Pair;
import edison.vm.core.register.Reals;
import edison.vm.core.register.Trait;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Gives the instructions on reals their operands. A real must be joined from two words and split
 * again, so it is handed from one instruction to the next where it can be; and whatever only
 * fetches an operand, or stores a result, becomes a part of the instruction that does the
 * arithmetic.
 */
final class RealChains {
  private final Program program;
  private final StraightLine line = new StraightLine();

  private RealChains(Program program) {
    this.program = program;
  }

  /** The code has no jumps, and neither has the result. */
  static List<Instruction> linkIn(List<Instruction> code, Program program) {
    for (Instruction at : code) {
      if (at.op.has(Trait.REAL)) {
        new RealChains(program).link(code);
        return Shortcuts.withoutJumps(code);
      }
    }
    return code;
  }

  private void link(List<Instruction> code) {
    BitSet starts = StraightLine.startsIn(code);
    for (int index = 0; index < code.size(); index++) {
      Instruction at = code.get(index);
      if (starts.get(index)) {
        line.clear();
      }
      if (at.op.has(Trait.REAL)) {
        bind(at);
      }
      if (at.op != Op.STORE_PAIR || !absorbStore(at)) {
        line.add(at);
      }
    }
  }

  private void bind(Instruction at) {
    at.result = at.op.has(Trait.PAIR) ? new Pair(at.a) : null;
    if (at.op.has(Trait.REAL_B)) {
      at.left = fetched(at.b, at);
    }
    at.right =
        at.op == Op.FLOAT
            ? new Converted(at.b)
            : at.frameMask != 0 ? fetched(at.offset, at) : placeOf(at, at);
    // From here on only its operands say what it reads.
    at.pointerMask = 0;
    if (at.op == Op.REAL_ADD || at.op == Op.REAL_SUBTRACT) {
      absorbProduct(at);
    }
    at.left = inHand(at.left, at);
    at.right = inHand(at.right, at);
    if (at.left instanceof Pair left
        && at.right instanceof Pair right
        && left.register() == right.register()) {
      // A square fetches its operand once.
      at.right = left;
    }
  }

  /** The real in a register, or else where it comes from. */
  private RealOperand fetched(int register, Instruction user) {
    Optional<Instruction> maker = line.makerOf(register, user);
    if (maker.isPresent() && maker.get().op == Op.LOAD_PAIR && line.isLast(maker.get())) {
      Instruction load = line.absorb(maker.get());
      return load.frameMask != 0 ? new Pair(load.offset) : placeOf(load, user);
    }
    if (maker.isPresent() && maker.get().op == Op.FLOAT && line.keeps(maker.get().b, maker.get())) {
      return new Converted(line.absorb(maker.get()).b);
    }
    return new Pair(register);
  }

  /** The place of an instruction, outside the frame, as the user can best reach it. */
  private RealOperand placeOf(Instruction holder, Instruction user) {
    if (program.hasPlaceInCode(holder) && holder.op != Op.STORE_PAIR) {
      int[] words = {program.codeWordAt(holder.offset), program.codeWordAt(holder.offset + 1)};
      return new Constant(Reals.at(words, 0));
    }
    Optional<Instruction> maker =
        holder.pointerMask == 0 ? Optional.empty() : line.makerOf(holder.pointer, user);
    if (maker.isPresent() && maker.get().op == Op.INDEX) {
      Instruction index = maker.get();
      if (line.keeps(index.c, index)
          && (index.pointerMask == 0 || line.keeps(index.pointer, index))) {
        return new Element(line.postpone(index), holder.offset);
      }
    }
    return new At(holder.copy());
  }

  private void absorbProduct(Instruction sum) {
    boolean isRight = isProduct(sum.right, sum);
    if (isRight || (sum.op == Op.REAL_ADD && isProduct(sum.left, sum))) {
      sum.product = line.absorb(line.last());
      sum.left = isRight ? sum.left : sum.right;
      sum.right = null;
      sum.op = sum.op == Op.REAL_ADD ? Op.REAL_ADD_PRODUCT : Op.REAL_SUBTRACT_PRODUCT;
    }
  }

  private boolean isProduct(RealOperand operand, Instruction user) {
    Optional<Instruction> maker =
        operand instanceof Pair pair ? line.makerOf(pair.register(), user) : Optional.empty();
    return maker.isPresent() && maker.get().op == Op.REAL_MULTIPLY && line.isLast(maker.get());
  }

  /** An operand that is the latest result is not fetched, and a temporary not even stored. */
  private RealOperand inHand(RealOperand operand, Instruction user) {
    Optional<Instruction> found = line.latestReal();
    if (found.isEmpty()) {
      return operand;
    }
    Instruction latest = found.get();
    if (operand instanceof Pair pair
        && latest.result instanceof Pair result
        && pair.register() == result.register()
        && line.keeps(latest.a, latest)
        && line.keeps(latest.a + 1, latest)) {
      if (line.makerOf(latest.a, user).isPresent()) {
        latest.result = RealOperand.LATEST;
      }
      return RealOperand.LATEST;
    }
    boolean isJustStored =
        operand instanceof At at
            && latest.result instanceof At result
            && at.place().hasPlaceOf(result.place())
            && line.keeps(at.place().pointer, latest);
    return isJustStored ? RealOperand.LATEST : operand;
  }

  private boolean absorbStore(Instruction store) {
    Optional<Instruction> found = line.makerOf(store.a, store);
    if (found.isEmpty() || !found.get().op.has(Trait.REAL) || !line.isLast(found.get())) {
      return false;
    }
    Instruction maker = found.get();
    if (store.frameMask != 0) {
      maker.a = store.offset;
      maker.result = new Pair(maker.a);
    } else {
      // It no longer writes its temporary, which may well hold the element's index.
      maker.result = RealOperand.LATEST;
      maker.result = placeOf(store, store);
    }
    Shortcuts.skip(store);
    return true;
  }
}
