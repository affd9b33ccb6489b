package edison.vm.core.register;

import edison.vm.code.WideOpcode;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;

/**
 * An instruction of the register core. Each names its successor, so a plain jump costs nothing. The
 * loader sets the fields that the instruction's {@link Op} uses; nothing changes them later.
 */
public final class Instruction {
  private static final int[] NO_VALUES = {};
  private static final Instruction[] NO_ENTRIES = {};

  public Op op;

  /** What the dispatch loop switches on: see {@link Dispatch}. */
  public int number;

  public Instruction next;
  public Instruction target;

  /** The {@code next} and the {@code target} of the last part of a superinstruction. */
  public Instruction lastNext;

  public Instruction lastTarget;

  /** Registers, as distances in words from the frame. */
  public int a;

  public int b;
  public int c;

  /** A constant; in a call, the return address; in an event, the words of the frame. */
  public int k;

  /**
   * A place is {@code offset} words from the frame, from the address in register {@code pointer},
   * or from address 0. The masks choose among the three without a branch.
   */
  public int pointer;

  public int pointerMask;
  public int frameMask;
  public int offset;

  /**
   * An element lies at {@code (register c - low) * words}, for positions from 0 to {@code last}.
   */
  public int low;

  public int last;

  /** The length of a block, an element or a frame. */
  public int words;

  /** A word is within the instruction's {@link Range} when {@code word + bias <= bound}. */
  public int bias;

  public int bound;

  /** The registers from this one on are temporaries. */
  public int firstTemporary = Integer.MAX_VALUE;

  /** What {@link Op#MODULO_K} adds to a negative remainder: k in SuperPascal, else nothing. */
  public int lift;

  /** The address of the object instruction that this one stands for. */
  public int origin;

  public int[] values = NO_VALUES;
  public Instruction[] entries = NO_ENTRIES;

  /** The addition of a constant to an index, when the bounds have been shifted to spare it. */
  public Instruction folded;

  /** In a return, the call that it most likely goes back to; in that call, the next likeliest. */
  public Instruction likelyCall;

  /** Those whose indices should have been checked before this, and are if this fails. */
  public List<Instruction> overtaken = List.of();

  /** Whether its result, though no variable, may have more than one reader. */
  public boolean isShared;

  /** What an instruction on reals works on, and where its result goes. */
  public RealOperand left;

  public RealOperand right;
  public RealOperand result;

  /** The multiplication that stands for the right operand. */
  public Instruction product;

  /** What an {@link Op#EVENT} announces. */
  public Event event;

  /** How the words of that event are found. */
  public Reach reach = Reach.PLACE;

  /** What a {@link Op#WAIT} may assume of its guards. */
  public Guards guards;

  /** What an {@link Op#WIDE} does; its operands are the values. */
  public WideOpcode wide;

  /** Whether a guard's test notes its outcome when it goes to its target, or to its successor. */
  public boolean notesTarget;

  public boolean notesNext;

  /**
   * The call that this is part of, if it has been inlined. Its register a is the callee's frame.
   */
  public Instruction inlinedAt;

  public Instruction(Op op, int origin) {
    this.op = op;
    this.number = Dispatch.numberOf(op);
    this.origin = origin;
  }

  /**
   * Stands before an instruction's first operand is fetched. The JVM would otherwise fetch those of
   * all instructions ahead of the dispatch, and run out of registers. On x86 it makes no code.
   */
  public static void pin() {
    VarHandle.acquireFence();
  }

  /** The position in the store {@code s} of its place, in the frame {@code f}. */
  public int place(int[] s, int f) {
    pin();
    int mask = pointerMask;
    return (mask == 0 ? f & frameMask : (s[f + pointer] & mask) >>> 1) + offset;
  }

  public boolean hasFixedPlace() {
    return op.has(Trait.HAS_PLACE) && pointerMask == 0 && frameMask == 0;
  }

  public boolean hasPlaceOf(Instruction other) {
    return pointer == other.pointer
        && pointerMask == other.pointerMask
        && frameMask == other.frameMask
        && offset == other.offset;
  }

  /** Whether another does the same with the same element, or the same place. */
  public boolean selectsAs(Instruction other) {
    return op == other.op
        && hasPlaceOf(other)
        && c == other.c
        && low == other.low
        && last == other.last
        && words == other.words;
  }

  public void takePlaceOf(Instruction other) {
    pointer = other.pointer;
    pointerMask = other.pointerMask;
    frameMask = other.frameMask;
    offset = other.offset;
  }

  /** Whether a register is an operand, or the pointer of its place. Runs of registers aside. */
  public boolean reads(int register) {
    return readsAsWord(register)
        || (op.has(Trait.HAS_PLACE) && pointerMask != 0 && pointer == register);
  }

  public boolean readsAsWord(int register) {
    return (a == register && op.has(Trait.READS_A))
        || (b == register && op.has(Trait.READS_B))
        || (c == register && op.has(Trait.READS_C));
  }

  /** Notes that this now comes before an index is checked. */
  public void overtake(Instruction selection) {
    overtaken = new ArrayList<>(overtaken);
    overtaken.add(selection);
  }

  /** This instruction, or the call in the running procedure's own text that it is part of. */
  public Instruction outermost() {
    return inlinedAt == null ? this : inlinedAt.outermost();
  }

  /** How far the frame of its procedure lies above the frame of the running one. */
  public int frameDistance() {
    return inlinedAt == null ? 0 : inlinedAt.a;
  }

  /** A copy of an instruction of plain code, before superinstructions are chosen. */
  public Instruction copy() {
    Instruction copy = new Instruction(op, origin);
    copy.next = next;
    copy.target = target;
    copy.a = a;
    copy.b = b;
    copy.c = c;
    copy.k = k;
    copy.low = low;
    copy.last = last;
    copy.words = words;
    copy.bias = bias;
    copy.bound = bound;
    copy.firstTemporary = firstTemporary;
    copy.lift = lift;
    copy.values = values;
    copy.folded = folded;
    copy.overtaken = overtaken;
    copy.isShared = isShared;
    copy.guards = guards;
    copy.left = left;
    copy.right = right;
    copy.wide = wide;
    copy.inlinedAt = inlinedAt;
    copy.takePlaceOf(this);
    return copy;
  }
}
