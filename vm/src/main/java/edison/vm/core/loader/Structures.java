package edison.vm.core.loader;

import static edison.vm.code.VerifiedCode.GREATEST_MEMBER;
import static edison.vm.code.VerifiedCode.SET_WORDS;

import edison.vm.code.Architecture;
import edison.vm.code.ObjectInstruction;
import edison.vm.core.loader.Operand.Address;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.loader.Operand.Within;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.Optional;

/** Translates the operations on values of several words: sets, records and arrays. */
final class Structures {
  private final Architecture architecture;
  private final CodeWriter out;
  private final OperandStack stack;

  Structures(Architecture architecture, CodeWriter out, OperandStack stack) {
    this.architecture = architecture;
    this.out = out;
    this.stack = stack;
  }

  void fill(int words, int value) {
    Instruction fill = out.emit(Op.FILL_K, stack.reserve(words));
    fill.words = words;
    fill.k = value;
  }

  /** Pushes the operands from {@code first} on, each as a word. */
  void constants(ObjectInstruction instruction, int first) {
    for (int index = first; index < instruction.operandCount(); index++) {
      stack.push(new Constant(instruction.operand(index)));
    }
  }

  /** Pushes the set whose members are the operands from {@code first} on. */
  void constantSet(ObjectInstruction instruction, int first) {
    int[] words = new int[SET_WORDS];
    for (int index = first; index < instruction.operandCount(); index++) {
      int member = instruction.operand(index) & GREATEST_MEMBER;
      words[member / 16] |= 1 << (member % 16);
    }
    for (int word : words) {
      stack.push(new Constant(architecture.word(word)));
    }
  }

  void construct(int members) {
    int slot = stack.top() - members;
    stack.settleFrom(slot);
    stack.cutTo(slot);
    out.emit(Op.CONSTRUCT, stack.reserve(SET_WORDS)).words = members;
  }

  void combineSets(Op op) {
    Place right = stack.popBlock(SET_WORDS);
    int slot = stack.top() - SET_WORDS;
    stack.settleFrom(slot);
    out.emit(op, slot, right);
  }

  void member() {
    Optional<int[]> constant = stack.popConstants(SET_WORDS);
    if (constant.isPresent()) {
      int member = stack.popRegister();
      out.emit(Op.MEMBER_K, stack.top(), member).values = constant.get();
    } else {
      Place set = stack.popBlock(SET_WORDS);
      int member = stack.popRegister();
      out.emit(Op.MEMBER, stack.top(), set).b = member;
    }
    pushTruthInSlot(true);
  }

  void equal(int words, boolean wanted) {
    Place right = stack.popBlock(words);
    Place left = stack.popBlock(words);
    int slot = stack.top();
    int register = left.isInFrame() ? left.offset() : stack.registerOf(new Address(left), slot);
    Instruction equal =
        out.emit(left.isInFrame() ? Op.EQUAL_REGISTERS : Op.EQUAL_BLOCKS, slot, right);
    equal.b = register;
    equal.words = words;
    pushTruthInSlot(wanted);
  }

  private void pushTruthInSlot(boolean wanted) {
    stack.push(new Within(stack.top(), Range.only(wanted ? 1 : 0)));
  }
}
