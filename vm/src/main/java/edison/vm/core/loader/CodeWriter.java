package edison.vm.core.loader;

import edison.vm.code.Architecture;
import edison.vm.code.Header;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects register instructions in order, and ties them to their successors and targets. */
final class CodeWriter {
  /** A position in the register code, which may be named before it is known. */
  static final class Label {
    private int index;
  }

  private record Jump(Instruction from, Label to, boolean whenFalse) {}

  private record Fork(Instruction from, List<Label> entries) {}

  private final Architecture architecture;
  private final List<Instruction> written = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final List<Fork> forks = new ArrayList<>();
  private int origin;
  private int firstTemporary;

  /** Instructions before this index lie before a label, so they may not be taken back. */
  private int settled;

  CodeWriter(Architecture architecture) {
    this.architecture = architecture;
  }

  /** Sets the address of the object instruction that is being translated. */
  void translating(int address, int firstTemporaryOfBody) {
    origin = address;
    firstTemporary = firstTemporaryOfBody;
  }

  Instruction emit(Op op) {
    Instruction instruction = new Instruction(op, origin);
    instruction.firstTemporary = firstTemporary;
    written.add(instruction);
    return instruction;
  }

  Instruction emit(Op op, int a) {
    Instruction instruction = emit(op);
    instruction.a = a;
    return instruction;
  }

  Instruction emit(Op op, int a, int b) {
    Instruction instruction = emit(op, a);
    instruction.b = b;
    return instruction;
  }

  Instruction emit(Op op, int a, int b, int c) {
    Instruction instruction = emit(op, a, b);
    instruction.c = c;
    return instruction;
  }

  Instruction emit(Op op, int a, Place place) {
    Instruction instruction = emit(op, a);
    instruction.pointer = place.pointer();
    instruction.pointerMask = place.base() == Place.Base.POINTER ? architecture.addressMask() : 0;
    instruction.frameMask = place.isInFrame() ? -1 : 0;
    instruction.offset = place.offset();
    return instruction;
  }

  /** The newest instruction, if it computes one word into this register and may be changed. */
  Optional<Instruction> producerOf(int register) {
    if (written.size() == settled) {
      return Optional.empty();
    }
    Instruction last = written.get(written.size() - 1);
    boolean produces = last.a == register && last.op.has(Trait.WORD);
    return produces ? Optional.of(last) : Optional.empty();
  }

  /** The newest instruction, if it is of this kind and computes into this register. */
  Optional<Instruction> producerOf(int register, Op op) {
    Optional<Instruction> producer = producerOf(register);
    return producer.isPresent() && producer.get().op == op ? producer : Optional.empty();
  }

  /** As {@link #producerOf}, for two words. */
  Optional<Instruction> producerOfPair(int register) {
    Instruction last = written.get(written.size() - 1);
    boolean produces = written.size() > settled && last.a == register && last.op.has(Trait.PAIR);
    return produces ? Optional.of(last) : Optional.empty();
  }

  /** Notes that the value in a temporary will be read more than once. */
  void share(int register) {
    for (int index = written.size() - 1; index >= 0 && written.get(index).a >= register; index--) {
      written.get(index).isShared |= written.get(index).a == register;
    }
  }

  /** Whether two words are moved as a pair, which wakes nobody and so does not suit guards. */
  boolean movesPairs() {
    return architecture.header().processes() == Header.Processes.TASKS;
  }

  /** Removes the instruction that {@link #producerOf} gave. */
  void takeBack() {
    written.remove(written.size() - 1);
  }

  void define(Label label) {
    label.index = written.size();
    settled = written.size();
  }

  void aim(Instruction instruction, Label target) {
    jumps.add(new Jump(instruction, target, false));
  }

  /** Makes a conditional instruction jump when its test has this outcome, and else go on. */
  void aim(Instruction instruction, Label target, boolean outcome) {
    jumps.add(new Jump(instruction, target, !outcome));
  }

  void aimAtAll(Instruction instruction, List<Label> entries) {
    forks.add(new Fork(instruction, entries));
  }

  /** Links the instructions. */
  List<Instruction> finish() {
    for (int index = 0; index + 1 < written.size(); index++) {
      Instruction instruction = written.get(index);
      instruction.next = instruction.op.has(Trait.LAST) ? null : written.get(index + 1);
    }
    for (Jump jump : jumps) {
      Instruction from = jump.from();
      from.target = jump.whenFalse() ? from.next : written.get(jump.to().index);
      from.next = jump.whenFalse() ? written.get(jump.to().index) : from.next;
    }
    for (Fork fork : forks) {
      fork.from().entries = new Instruction[fork.entries().size()];
      for (int index = 0; index < fork.entries().size(); index++) {
        fork.from().entries[index] = written.get(fork.entries().get(index).index);
      }
    }
    return written;
  }
}
