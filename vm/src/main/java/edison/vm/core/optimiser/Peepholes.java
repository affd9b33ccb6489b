package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.List;
import java.util.OptionalInt;

/**
 * Improves plain code by moving the work on a temporary to the instruction that takes it. What lies
 * between the two may only compute other temporaries, or test them.
 */
final class Peepholes {
  /** How many instructions a temporary is followed for. */
  private static final int REACH = 24;

  private final List<Instruction> code;

  private Peepholes(List<Instruction> code) {
    this.code = code;
  }

  /** Instructions that are no longer needed become jumps. */
  static void improve(List<Instruction> code, Program program) {
    for (Instruction at : code) {
      useRegisters(at, program);
    }
    Peepholes peepholes = new Peepholes(code);
    for (int index = 0; index < code.size(); index++) {
      Instruction at = code.get(index);
      if (at.op.has(Trait.WORD) && at.a >= at.firstTemporary) {
        peepholes.improveAt(index);
      }
      if (at.op == Op.RECEIVE && at.words == 1) {
        receiveInPlace(at);
      }
      if (at.op.has(Trait.WORD)) {
        computeInPlace(at);
      }
      if (at.op.has(Trait.PAIR)) {
        computePairInPlace(at);
      }
      if (at.op == Op.STORE_BLOCK) {
        storeBlockInPlace(at);
      }
      if (at.op == Op.SET) {
        decideTest(at);
      }
    }
  }

  /**
   * An inlined procedure reaches the variables of its caller as places. And from a fixed frame all
   * the fixed ones below are at known distances; no other process is there to watch them.
   */
  private static void useRegisters(Instruction at, Program program) {
    if (at.hasFixedPlace() && !program.hasPlaceInCode(at)) {
      OptionalInt frame = program.fixedFrameAt(at);
      if (frame.isPresent()) {
        at.frameMask = -1;
        at.offset -= frame.getAsInt();
      }
    }
    if (at.frameMask != 0) {
      switch (at.op) {
        case LOAD -> becomeMove(at, at.a, at.offset);
        case STORE -> becomeMove(at, at.offset, at.a);
        case STORE_K -> {
          becomeMove(at, at.offset, 0);
          at.op = Op.SET;
        }
        case WATCH -> Shortcuts.skip(at);
        default -> {}
      }
    }
  }

  private static void becomeMove(Instruction instruction, int to, int from) {
    instruction.op = Op.MOVE;
    instruction.a = to;
    instruction.b = from;
    instruction.frameMask = 0;
  }

  /** A result that is only moved to a variable is computed there. */
  private static void computeInPlace(Instruction producer) {
    Instruction move = Shortcuts.destination(producer.next);
    if (move.op == Op.MOVE
        && move.b == producer.a
        && move.b >= move.firstTemporary
        && move.a < move.firstTemporary) {
      producer.a = move.a;
      producer.next = move.next;
      if (isOnlyProducer(producer, move)) {
        Shortcuts.skip(move);
      }
    }
  }

  /** Likewise for the result of an inlined function on reals. */
  private static void computePairInPlace(Instruction producer) {
    Instruction copy = Shortcuts.destination(producer.next);
    if (copy.op == Op.LOAD_PAIR
        && copy.frameMask != 0
        && copy.offset == producer.a
        && copy.offset >= copy.firstTemporary
        && copy.a < copy.firstTemporary
        && copy.inlinedAt != producer.inlinedAt) {
      producer.a = copy.a;
      producer.next = copy.next;
    }
  }

  /** And for that of one on records or arrays. */
  private static void storeBlockInPlace(Instruction producer) {
    Instruction copy = Shortcuts.destination(producer.next);
    if (copy.op == Op.STORE_BLOCK
        && producer.frameMask != 0
        && copy.a == producer.offset
        && copy.words == producer.words
        && copy.a >= copy.firstTemporary
        && copy.inlinedAt != producer.inlinedAt) {
      producer.takePlaceOf(copy);
      producer.next = copy.next;
    }
  }

  /** A message of one word goes straight to its variable. */
  private static void receiveInPlace(Instruction receive) {
    Instruction copy = receive.next;
    if (copy.op == Op.MOVE && copy.b == receive.a && copy.a < copy.firstTemporary) {
      receive.offset = copy.a;
      Shortcuts.skip(copy);
    } else if (copy.op == Op.STORE && copy.a == receive.a) {
      receive.takePlaceOf(copy);
      Shortcuts.skip(copy);
    }
  }

  /** A test of a word that has just been set, as at the start of a loop, is decided now. */
  private static void decideTest(Instruction set) {
    Instruction test = Shortcuts.destination(set.next);
    if (test.op == Op.IF_WITHIN && test.b == set.a && set.a < test.firstTemporary) {
      set.next = set.k + test.bias <= test.bound ? test.target : test.next;
    }
  }

  /** A truth value, or the result of an inlined function, may be set in several places. */
  private static boolean isOnlyProducer(Instruction producer, Instruction reader) {
    return producer.op != Op.SET && producer.inlinedAt == reader.inlinedAt;
  }

  private void improveAt(int index) {
    Instruction first = code.get(index);
    if (first.op != Op.MOVE
        && first.op != Op.NOT
        && first.op != Op.INDEX
        && first.op != Op.LOAD
        && !Relations.isRelation(first)) {
      return;
    }
    int readerIndex = readerOf(index);
    if (readerIndex < 0) {
      return;
    }
    Instruction reader = code.get(readerIndex);
    List<Instruction> between = code.subList(index + 1, readerIndex);
    Instruction previous = code.get(index - 1);
    switch (first.op) {
      case MOVE -> readInPlace(first, reader);
      case NOT -> testOpposite(first, reader);
      case INDEX -> {
        if (reader.op == Op.ADDRESS && reader.a == first.a) {
          first.offset = offsetOfField(first, reader);
          Shortcuts.skip(reader);
        } else if (reader.op == Op.STORE && reader.a != first.a && keepsIndex(previous, first)) {
          storeElement(first, between, reader);
        }
      }
      case LOAD -> {
        // A pointer above the result is a temporary that the next operand may overwrite.
        boolean keepsPointer = first.pointerMask == 0 || first.pointer <= first.a;
        if (keepsPointer
            && previous.op != Op.WATCH
            && reader.op.has(Trait.TEST)
            && hasTest(between)) {
          loadWhenTested(first, readerIndex);
        }
      }
      default -> compareWhenTested(first, reader);
    }
  }

  /** Where the temporary that an instruction computes is read; negative if that is out of reach. */
  private int readerOf(int index) {
    Instruction first = code.get(index);
    for (int at = index + 1; at < code.size() && at <= index + REACH; at++) {
      Instruction later = code.get(at);
      Op op = later.op;
      if (later.inlinedAt != first.inlinedAt || op.has(Trait.READS_STACK)) {
        break;
      }
      if (later.reads(first.a)) {
        return at;
      }
      boolean computesOther =
          op.has(Trait.WORD) && later.a != first.a && later.a >= later.firstTemporary;
      if (!computesOther && !op.has(Trait.TEST) && op != Op.GO && op != Op.WATCH) {
        break;
      }
    }
    return -1;
  }

  private static boolean hasTest(List<Instruction> instructions) {
    for (Instruction instruction : instructions) {
      if (instruction.op.has(Trait.TEST)) {
        return true;
      }
    }
    return false;
  }

  /** A variable is read where it lies, and not from a copy. */
  private static void readInPlace(Instruction move, Instruction reader) {
    int copy = move.a;
    boolean usesItUp = reader.op.has(Trait.WORD) ? reader.a <= copy : reader.op != Op.WATCH;
    if (move.b >= move.firstTemporary || !usesItUp) {
      return;
    }
    if (reader.op.has(Trait.READS_A) && reader.a == copy) {
      reader.a = move.b;
    }
    reader.b = reader.b == copy ? move.b : reader.b;
    reader.c = reader.c == copy ? move.b : reader.c;
    reader.pointer = reader.pointer == copy ? move.b : reader.pointer;
    Shortcuts.skip(move);
  }

  /** A relation whose operands stay as they are is not computed, but made by the test itself. */
  private static void compareWhenTested(Instruction relation, Instruction test) {
    boolean isSteady =
        isSteady(relation.b, relation)
            && (!relation.op.has(Trait.READS_C) || isSteady(relation.c, relation));
    if (!isSteady || relation.isShared || test.op != Op.IF_AND_K || test.k != 1) {
      return;
    }
    test.op = relation.op;
    test.b = relation.b;
    test.c = relation.c;
    test.bias = relation.bias;
    test.bound = relation.bound;
    Relations.becomeTest(test, test.target, test.next);
    Shortcuts.skip(relation);
  }

  private static boolean isSteady(int operand, Instruction relation) {
    return operand == relation.a || operand < relation.firstTemporary;
  }

  /** {@code not x} is odd just when x is even. */
  private static void testOpposite(Instruction not, Instruction test) {
    if (test.op == Op.IF_AND_K && test.k == 1 && (not.b == not.a || not.b < not.firstTemporary)) {
      Instruction target = test.target;
      test.target = test.next;
      test.next = target;
      test.b = not.b;
      Shortcuts.skip(not);
    }
  }

  private static int offsetOfField(Instruction index, Instruction user) {
    return index.offset + user.offset;
  }

  /** Whether an index can outlast the value that is assigned; it takes the address's slot if so. */
  private static boolean keepsIndex(Instruction previous, Instruction index) {
    if (index.c < index.firstTemporary) {
      return true;
    }
    boolean canMove =
        previous.next == index
            && previous.op.has(Trait.WORD)
            && previous.a == index.c
            && isOnlyProducer(previous, index)
            && !index.reads(index.a);
    if (canMove) {
      previous.a = index.a;
      index.c = index.a;
    }
    return canMove;
  }

  /** In {@code a[i] := x + y}, the element is selected last. A failure still names it first. */
  private static void storeElement(Instruction index, List<Instruction> value, Instruction store) {
    int offset = offsetOfField(index, store);
    store.op = Op.STORE_ELEMENT;
    store.origin = index.origin;
    store.takePlaceOf(index);
    store.offset = offset;
    store.c = index.c;
    store.low = index.low;
    store.last = index.last;
    store.words = index.words;
    store.folded = index.folded;
    for (Instruction part : value) {
      part.overtake(store);
    }
    Shortcuts.skip(index);
  }

  /** A word that a later part of a condition tests is loaded only if that part is reached. */
  private void loadWhenTested(Instruction load, int testIndex) {
    Instruction test = code.get(testIndex);
    Instruction moved = test.copy();
    code.add(testIndex + 1, moved);
    test.op = Op.LOAD;
    test.a = load.a;
    test.takePlaceOf(load);
    test.next = moved;
    test.target = null;
    Shortcuts.skip(load);
  }
}
