package edison.vm.search;

import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The words that transitions use; equal footprints get one number. Two uses collide if one writes
 * and one lies outside a {@code when} statement: nothing then keeps them from happening at once.
 * Positions count the units of an {@link Access}.
 */
final class Footprints {
  private static final int READ_INSIDE = 1;
  private static final int WRITE_INSIDE = 2;
  private static final int READ_OUTSIDE = 4;
  private static final int WRITE_OUTSIDE = 8;
  private static final int WRITES = WRITE_INSIDE | WRITE_OUTSIDE;
  private static final int OUTSIDE = READ_OUTSIDE | WRITE_OUTSIDE;

  /** A footprint is a sequence of positions, each with the kinds of its uses in the low bits. */
  private static final int KIND_BITS = 4;

  private static final int KINDS = (1 << KIND_BITS) - 1;

  /** Positions beyond every store are left to fail when the process gets there. */
  private static final int MOST_UNITS = 1 << (Integer.SIZE - 1 - KIND_BITS);

  private final Interner footprints = new Interner();
  private final BitSet reachOutside = new BitSet();

  /** The positions that the transition in hand has used. */
  private final Words used = new Words();

  /** The kinds of use for each position; all zero between transitions. */
  private byte[] marks = new byte[1024];

  void add(Access access, boolean isInside) {
    int first = access.first();
    int count = access.count();
    boolean writes = access.writes();
    int kind =
        isInside ? (writes ? WRITE_INSIDE : READ_INSIDE) : (writes ? WRITE_OUTSIDE : READ_OUTSIDE);
    int end = Math.min(first + count, MOST_UNITS);
    if (end > marks.length) {
      marks = Arrays.copyOf(marks, end + end / 2);
    }
    for (int position = Math.max(0, first); position < end; position++) {
      if (marks[position] == 0) {
        used.add(position);
      }
      marks[position] = (byte) (marks[position] | kind);
    }
  }

  /** The number of the footprint that all uses since the last call make. */
  int finish() {
    int[] uses = used.array();
    int kinds = 0;
    for (int index = 0; index < used.length(); index++) {
      int position = uses[index];
      kinds |= marks[position];
      uses[index] = (position << KIND_BITS) | marks[position];
      marks[position] = 0;
    }
    int number = footprints.intern(uses, used.length());
    if ((kinds & OUTSIDE) != 0) {
      reachOutside.set(number);
    }
    used.clear();
    return number;
  }

  /** Whether any two of these footprints collide. */
  boolean collide(Words numbers) {
    boolean isAnyOutside = false;
    for (int index = 0; index < numbers.length(); index++) {
      isAnyOutside |= reachOutside.get(numbers.array()[index]);
    }
    if (!isAnyOutside) {
      return false;
    }
    boolean collided = false;
    for (int index = 0; index < numbers.length(); index++) {
      collided |= mark(numbers.array()[index]);
    }
    for (int index = 0; index < used.length(); index++) {
      marks[used.array()[index]] = 0;
    }
    used.clear();
    return collided;
  }

  /** Whether a use outside every {@code when} would collide with the transition in hand. */
  boolean oppose(Access access) {
    int first = access.first();
    int count = access.count();
    boolean writes = access.writes();
    for (int position = Math.max(0, first);
        position < Math.min(first + count, marks.length);
        position++) {
      if (opposes(writes ? WRITE_OUTSIDE : READ_OUTSIDE, marks[position])) {
        return true;
      }
    }
    return false;
  }

  long bytes() {
    return footprints.bytes() + marks.length;
  }

  private boolean mark(int number) {
    int[] chunk = footprints.chunk(number);
    int start = footprints.start(number);
    boolean collided = false;
    for (int index = start; index < start + footprints.length(number); index++) {
      int position = chunk[index] >>> KIND_BITS;
      int kinds = chunk[index] & KINDS;
      collided |= opposes(kinds, marks[position]) || opposes(marks[position], kinds);
      marks[position] = (byte) (marks[position] | kinds);
      used.add(position);
    }
    return collided;
  }

  private static boolean opposes(int kinds, int others) {
    return ((kinds & WRITE_OUTSIDE) != 0 && others != 0)
        || ((kinds & READ_OUTSIDE) != 0 && (others & WRITES) != 0);
  }
}
