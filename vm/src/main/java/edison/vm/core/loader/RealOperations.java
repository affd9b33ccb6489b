package edison.vm.core.loader;

import static edison.vm.code.WideOpcode.REAL_WORDS;

import edison.vm.core.loader.Operand.Block;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.Optional;

/**
 * Translates the frequent operations on reals. The right operand may be anywhere in the store, so a
 * field, an outer variable or a constant in the code is used where it lies.
 */
final class RealOperations {
  private final CodeWriter out;
  private final OperandStack stack;

  RealOperations(CodeWriter out, OperandStack stack) {
    this.out = out;
    this.stack = stack;
  }

  /** An operator, and the one that does the same with its operands exchanged, if there is one. */
  void arithmetic(Op op, Optional<Op> exchanged) {
    emit(op, exchanged, REAL_WORDS);
  }

  void comparison(Op op, Op exchanged) {
    int slot = emit(op, Optional.of(exchanged), 1);
    stack.cutTo(slot);
    stack.push(new Within(slot, Range.only(1)));
  }

  private int emit(Op op, Optional<Op> exchanged, int resultWords) {
    Place right = stack.popBlock(REAL_WORDS);
    Place left = stack.popBlock(REAL_WORDS);
    int slot = stack.reserve(resultWords);
    // A result that has just been computed goes on the left, where a superinstruction can take it
    // over.
    boolean isRightFresh = right.equals(Place.inFrame(slot + REAL_WORDS));
    if (exchanged.isPresent() && right.isInFrame() && (isRightFresh || !left.isInFrame())) {
      out.emit(exchanged.get(), slot, left).b = right.offset();
    } else if (left.isInFrame()) {
      out.emit(op, slot, right).b = left.offset();
    } else {
      out.emit(Op.LOAD_PAIR, slot, left);
      out.emit(op, slot, right).b = slot;
    }
    return slot;
  }

  void function(Op op) {
    Place argument = stack.popBlock(REAL_WORDS);
    out.emit(op, stack.reserve(REAL_WORDS), argument);
  }

  void toInteger() {
    Place argument = stack.popBlock(REAL_WORDS);
    out.emit(Op.TRUNC, stack.reserve(1), argument);
  }

  void fromInteger() {
    int integer = stack.popRegister();
    out.emit(Op.FLOAT, stack.reserve(REAL_WORDS), integer);
  }

  void constant(int position) {
    stack.push(new Block(Place.absolute(position), REAL_WORDS));
  }

  /** Assigns any value of two words; a real goes straight to a variable of the frame. */
  void assign() {
    Place source = stack.popBlock(REAL_WORDS);
    int slot = stack.top();
    Place target = stack.popPlace();
    Optional<Instruction> producer =
        source.equals(Place.inFrame(slot)) ? out.producerOfPair(slot) : Optional.empty();
    if (target.isInFrame() && producer.isPresent()) {
      producer.get().a = target.offset();
    } else if (target.isInFrame()) {
      out.emit(Op.LOAD_PAIR, target.offset(), source);
    } else if (source.isInFrame()) {
      out.emit(Op.STORE_PAIR, source.offset(), target);
    } else {
      out.emit(Op.LOAD_PAIR, slot, source);
      out.emit(Op.STORE_PAIR, slot, target);
    }
  }
}
