package edison.vm.code;

/**
 * The operands of {@link WideOpcode#STRUCTEQUAL}: a length, then rows that say where the reals lie
 * in a value. The last row describes the whole value.
 *
 * <p>A row is {@code offset count stride element before}: from the offset on lie that many
 * elements. Each is described by the row {@code element}, or is a real if that is {@link #NONE}.
 * The row {@code before} describes the fields in front of them. A row is named by the index of its
 * first operand, and names only earlier rows.
 */
public final class RealLayout {
  public static final int NONE = 0;

  private static final int COUNT = 1;
  private static final int STRIDE = 2;
  private static final int ELEMENT = 3;
  private static final int BEFORE = 4;
  private static final int ROW = 5;

  private RealLayout() {}

  /** Whether the reals lie apart from one another, and inside the value. */
  static boolean isSound(int[] operands) {
    if (operands.length <= ROW || operands.length % ROW != 1) {
      return false;
    }
    long[] ends = new long[operands.length];
    for (int row = 1; row < operands.length; row += ROW) {
      int element = operands[row + ELEMENT];
      int before = operands[row + BEFORE];
      if (!isEarlier(element, row) || !isEarlier(before, row)) {
        return false;
      }
      long length = element == NONE ? WideOpcode.REAL_WORDS : ends[element];
      ends[row] = operands[row] + (operands[row + COUNT] - 1L) * operands[row + STRIDE] + length;
      if (operands[row] < ends[before]
          || operands[row + COUNT] < 1
          || operands[row + STRIDE] < length
          || ends[row] > operands[0]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isEarlier(int named, int row) {
    return named == NONE || (named < row && named % ROW == 1);
  }

  /** Turns each -0.0 in the value at a position into 0.0, so that equal values have equal words. */
  public static void unsignZeros(int[] operands, int[] words, int position) {
    unsignZeros(operands, operands.length - ROW, words, position);
  }

  private static void unsignZeros(int[] operands, int last, int[] words, int position) {
    for (int row = last; row != NONE; row = operands[row + BEFORE]) {
      for (int index = 0; index < operands[row + COUNT]; index++) {
        int at = position + operands[row] + index * operands[row + STRIDE];
        if (operands[row + ELEMENT] != NONE) {
          unsignZeros(operands, operands[row + ELEMENT], words, at);
        } else if (words[at] == Integer.MIN_VALUE && words[at + 1] == 0) {
          words[at] = 0;
        }
      }
    }
  }
}
