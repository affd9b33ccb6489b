package edison.vm.core.loader;

import static edison.vm.code.WideOpcode.REAL_WORDS;

import edison.vm.code.WideOpcode;
import edison.vm.core.loader.Operand.Block;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.Optional;

/**
 * Translates the frequent operations on reals. The left operand is in register b, the right or only
 * one at the place, and the result goes to register a, until the optimiser finds better.
 */
final class RealOperations {
  private final CodeWriter out;
  private final OperandStack stack;

  RealOperations(CodeWriter out, OperandStack stack) {
    this.out = out;
    this.stack = stack;
  }

  void arithmetic(Op op) {
    emit(op, false, REAL_WORDS);
  }

  void less(boolean isExchanged) {
    int slot = emit(Op.REAL_LESS, isExchanged, 1);
    stack.cutTo(slot);
    stack.push(new Within(slot, Range.only(1)));
  }

  private int emit(Op op, boolean isExchanged, int resultWords) {
    Place second = stack.popBlock(REAL_WORDS);
    Place first = stack.popBlock(REAL_WORDS);
    int slot = stack.reserve(resultWords);
    Place left = isExchanged ? second : first;
    if (!left.isInFrame()) {
      int ownSlot = isExchanged ? slot + REAL_WORDS : slot;
      out.emit(Op.LOAD_PAIR, ownSlot, left);
      left = Place.inFrame(ownSlot);
    }
    out.emit(op, slot, isExchanged ? first : second).b = left.offset();
    return slot;
  }

  void function(WideOpcode function) {
    Place argument = stack.popBlock(REAL_WORDS);
    out.emit(Op.REAL_FUNCTION, stack.reserve(REAL_WORDS), argument).wide = function;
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
        source.isInFrame() && source.offset() == slot ? out.producerOfPair(slot) : Optional.empty();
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
