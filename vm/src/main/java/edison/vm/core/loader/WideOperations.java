package edison.vm.core.loader;

import static edison.vm.code.WideOpcode.REAL_WORDS;

import edison.vm.code.Header;
import edison.vm.code.VerifiedCode;
import edison.vm.code.WideInstruction;
import edison.vm.code.WideOpcode;
import edison.vm.core.loader.Operand.Address;
import edison.vm.core.loader.Operand.Block;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.loader.Operand.Register;
import edison.vm.core.register.Event;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Reach;
import java.util.Optional;

/**
 * Translates the instructions of Edison's sibling languages. The frequent ones have register
 * instructions of their own; the others find their operands in their slots.
 */
final class WideOperations {
  /** Up to this many words of the frame are cleared faster one at a time. */
  private static final int FEW_WORDS = 3;

  /** An address, a first subscript and a count. */
  private static final int SLICE_WORDS = 3;

  private final Context context;
  private final CodeWriter out;
  private final OperandStack stack;
  private final Variables variables;
  private final Arithmetic arithmetic;
  private final RealOperations reals;

  /** Empty where stacks do not grow. */
  private final Optional<StackNeeds> needs;

  /** Empty without tasks, and in observed code, whose saved states hold all operands. */
  private final Optional<Communications> communications;

  WideOperations(
      VerifiedCode code, Context context, CodeWriter out, OperandStack stack, Variables variables) {
    this.context = context;
    this.out = out;
    this.stack = stack;
    this.variables = variables;
    arithmetic = new Arithmetic(context, out, stack);
    reals = new RealOperations(out, stack);
    needs =
        code.architecture().header().processes() == Header.Processes.TASKS
            ? Optional.of(new StackNeeds(code))
            : Optional.empty();
    communications =
        needs.isPresent() && !context.style().isObserved()
            ? Optional.of(new Communications(new Forks(code), context, out, stack))
            : Optional.empty();
  }

  /** Gives the entry of a procedure somewhere to go when the stack has no room for it. */
  void allowGrowth(Instruction enter) {
    if (needs.isEmpty()) {
      return;
    }
    Instruction grow = new Instruction(Op.GROW_STACK, enter.origin);
    grow.words = Math.max(enter.words, needs.get().of(context.body()));
    grow.target = enter;
    enter.target = grow;
  }

  /** Translates an assignment if there is a quicker way than Edison's. */
  boolean assigns(int words) {
    boolean isPair = words == REAL_WORDS && out.movesPairs() && !context.style().isObserved();
    if (isPair) {
      reals.assign();
    }
    return isPair;
  }

  void translate(WideInstruction instruction) {
    int operands = context.addressOf(instruction.operandOffset()) / 2;
    switch (instruction.opcode()) {
      case HEADER -> {}
      case DATA -> stack.push(new Address(Place.absolute(operands)));
      case CLEAR -> clear(instruction);
      case DUPLICATE -> duplicate(instruction.length());

      case CHECK -> check(instruction.operands());
      case ABS -> unary(Op.ABS);
      case FLOORMOD -> floorModulo();
      case REALCONST -> reals.constant(operands);
      case REALADD -> reals.arithmetic(Op.REAL_ADD);
      case REALSUBTRACT -> reals.arithmetic(Op.REAL_SUBTRACT);
      case REALMULTIPLY -> reals.arithmetic(Op.REAL_MULTIPLY);
      case REALDIVIDE -> reals.arithmetic(Op.REAL_DIVIDE);
      case REALLESS -> reals.less(false);
      case REALGREATER -> reals.less(true);
      case REALMINUS, REALABS, SQRT -> reals.function(instruction.opcode());
      case SIN, COS, ARCTAN, EXP, LN -> {
        settleIfObserved();
        reals.function(instruction.opcode());
      }
      case TRUNC -> {
        settleIfObserved();
        reals.toInteger();
      }
      case FLOAT -> reals.fromInteger();
      default -> {
        if (communications.isEmpty() || !communications.get().translates(instruction)) {
          inSlots(instruction);
        }
      }
    }
  }

  /** Whether the procedure in hand ends its task when it returns. */
  boolean endsTask() {
    return communications.isPresent() && communications.get().endsTask();
  }

  private void check(int[] operands) {
    Instruction check = unary(Op.CHECK);
    check.values = operands;
    check.low = operands[0];
    check.last = operands[1];
  }

  /** An address that is settled leads to an event, and saved schedules rest on those. */
  private void settleIfObserved() {
    if (context.style().isObserved()) {
      stack.settleFrom(0);
    }
  }

  private Instruction unary(Op op) {
    settleIfObserved();
    int operand = stack.popRegister();
    return out.emit(op, stack.reserve(1), operand);
  }

  /** A constant divisor takes Edison's instruction, and with it all of its superinstructions. */
  private void floorModulo() {
    arithmetic.divide(Op.FLOOR_MODULO, Op.MODULO_K);
    out.producerOf(stack.top() - 1, Op.MODULO_K).ifPresent(modulo -> modulo.lift = modulo.k);
  }

  private void clear(WideInstruction instruction) {
    Place place = stack.popPlace();
    int words = instruction.length();
    if (!place.isInFrame()) {
      stack.push(new Address(place));
      inSlots(instruction);
    } else if (words > FEW_WORDS) {
      out.emit(Op.FILL_K, place.offset()).words = words;
    } else {
      for (int word = 0; word < words; word++) {
        stack.copy(new Constant(0), place.offset() + word);
      }
    }
  }

  private void duplicate(int words) {
    if (words == 1) {
      int register = stack.popRegister();
      pushTwice(new Register(register), register == stack.top(), words);
      return;
    }
    Place place = stack.popBlock(words);
    int slot = stack.top();
    boolean isTemporary = !place.isInFrame() || place.offset() == slot;
    if (!place.isInFrame()) {
      stack.copy(new Block(place, words), slot);
    }
    pushTwice(new Block(isTemporary ? Place.inFrame(slot) : place, words), isTemporary, words);
  }

  private void pushTwice(Operand value, boolean isInItsSlot, int words) {
    if (isInItsSlot) {
      out.share(stack.reserve(words));
    } else {
      stack.push(value);
    }
    stack.push(value);
  }

  /** Register a is the first operand; b lies behind the operands, and c behind the result. */
  private void inSlots(WideInstruction instruction) {
    WideOpcode opcode = instruction.opcode();
    int taken = (int) opcode.taken(instruction.length());
    int given = (int) opcode.given(instruction.length());
    int first = stack.top() - taken;
    boolean isObserved = context.style().isObserved();
    stack.settleFrom(isObserved ? 0 : first);
    if (isObserved) {
      announceBefore(instruction, first, first + taken);
    }
    stack.cutTo(first);
    stack.reserve(given);
    Instruction wide = out.emit(Op.WIDE, first);
    wide.wide = opcode;
    wide.values = instruction.operands();
    wide.words = instruction.length();
    wide.b = first + taken;
    wide.c = first + given;
    if (isObserved && opcode == WideOpcode.RECEIVESLICE) {
      // As with a single word, the receiver's write counts as coming after the meeting.
      announceUse(Event.WRITE, reachOfSlice(instruction), first + 1, first + taken);
    }
  }

  private void announceBefore(WideInstruction instruction, int first, int top) {
    switch (instruction.opcode()) {
      case BYTEVALUE -> announceUse(Event.READ, Reach.BYTE, first, top);
      case BYTEASSIGN -> announceUse(Event.WRITE, Reach.BYTE, first, top);
      case SENDSLICE -> announceUse(Event.READ, reachOfSlice(instruction), first + 1, top);
      case MOVESLICE -> {
        announceUse(Event.READ, reachOfSlice(instruction), first + SLICE_WORDS, top);
        announceUse(Event.WRITE, reachOfSlice(instruction), first, top);
      }
      default -> {}
    }
    if (instruction.opcode().isMeeting()) {
      variables.announce(Event.MEETING, Place.inFrame(0), 0, top);
    }
  }

  private void announceUse(Event event, Reach reach, int vector, int top) {
    Instruction announcement = variables.announce(event, Place.inFrame(0), 0, top);
    announcement.reach = reach;
    announcement.b = vector;
  }

  private static Reach reachOfSlice(WideInstruction instruction) {
    return instruction.operands()[0] == 0 ? Reach.WORD_SLICE : Reach.BYTE_SLICE;
  }
}
