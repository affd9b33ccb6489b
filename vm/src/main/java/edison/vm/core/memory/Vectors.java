package edison.vm.core.memory;

import edison.vm.Failure.Reason;
import edison.vm.core.register.Instruction;

/** Vectors whose size is known only at run time, their bytes and their slices. */
public final class Vectors {
  private static final int BYTE_MASK = 0xFF;

  private Vectors() {}

  /** Carries out an instruction whose operands lie from position {@code p} on. */
  public static void execute(int[] s, int p, Instruction i) {
    switch (i.wide) {
      case BYTEASSIGN -> setByte(s, startOf(s[p], checked(s[p + 1], s[p + 2], i), true), s[p + 3]);
      case SLICE -> checkSlice(s[p + 1], s[p + 2], s[p + 3], i);
      default -> moveSlice(s, p, i);
    }
  }

  public static void subscript(int[] s, int p, Instruction i) {
    s[p] += 2 * checked(s[p + 1], s[p + 2], i);
  }

  public static void byteValue(int[] s, int p, Instruction i) {
    s[p] = byteAt(s, startOf(s[p], checked(s[p + 1], s[p + 2], i), true));
  }

  /** The position of an element in the store, counting bytes or words as the element does. */
  public static int startOf(int address, int index, boolean ofBytes) {
    return (address >>> 1) * (ofBytes ? Integer.BYTES : 1) + index;
  }

  public static void copyBytes(int[] s, int from, int to, int count) {
    for (int index = 0; index < count; index++) {
      setByte(s, to + index, byteAt(s, from + index));
    }
  }

  public static String slice(int count, boolean ofBytes) {
    return "a slice of " + count + (ofBytes ? " byte" : " word") + (count == 1 ? "" : "s");
  }

  private static void moveSlice(int[] s, int p, Instruction i) {
    boolean ofBytes = i.values[0] != 0;
    int to = startOf(s[p], s[p + 1], ofBytes);
    int from = startOf(s[p + 3], s[p + 4], ofBytes);
    int count = s[p + 5];
    if (s[p + 2] != count) {
      throw outside(i, slice(count, ofBytes) + " is assigned to " + slice(s[p + 2], ofBytes));
    }
    if (Math.abs(to - from) < count) {
      throw outside(i, "the two slices overlap");
    }
    if (ofBytes) {
      copyBytes(s, from, to, count);
    } else {
      System.arraycopy(s, from, s, to, count);
    }
  }

  private static int checked(int index, int size, Instruction at) {
    if (index < 0 || index >= size) {
      throw outside(at, "index " + index + " is outside 0:" + (size - 1));
    }
    return index;
  }

  private static void checkSlice(int first, int count, int size, Instruction at) {
    if (count < 1) {
      throw outside(at, "a slice cannot have " + count + " elements");
    }
    if (first < 0 || first > size - count) {
      throw outside(at, "slice " + first + " for " + count + " is outside 0:" + (size - 1));
    }
  }

  public static int byteAt(int[] s, int position) {
    return (s[position / Integer.BYTES] >> shiftOf(position)) & BYTE_MASK;
  }

  private static void setByte(int[] s, int position, int value) {
    int kept = s[position / Integer.BYTES] & ~(BYTE_MASK << shiftOf(position));
    s[position / Integer.BYTES] = kept | ((value & BYTE_MASK) << shiftOf(position));
  }

  private static int shiftOf(int position) {
    return position % Integer.BYTES * Byte.SIZE;
  }

  private static Fault outside(Instruction at, String particulars) {
    return new Fault(at, Reason.RANGE_ERROR, particulars);
  }
}
