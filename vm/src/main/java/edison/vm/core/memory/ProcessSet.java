package edison.vm.core.memory;

/** A set of the processes of one concurrent statement, by their numbers. */
public final class ProcessSet {
  public static final int CAPACITY = 128;
  public static final int NONE = -1;

  public long low;
  public long high;

  public void add(int number) {
    if (number < Long.SIZE) {
      low |= 1L << number;
    } else {
      high |= 1L << number;
    }
  }

  public void remove(int number) {
    if (number < Long.SIZE) {
      low &= ~(1L << number);
    } else {
      high &= ~(1L << number);
    }
  }

  public boolean contains(int number) {
    return ((number < Long.SIZE ? low : high) & (1L << number)) != 0;
  }

  public void addAll(ProcessSet others) {
    low |= others.low;
    high |= others.high;
  }

  public void retainAll(ProcessSet others) {
    low &= others.low;
    high &= others.high;
  }

  public void clear() {
    low = 0;
    high = 0;
  }

  public boolean isEmpty() {
    return (low | high) == 0;
  }

  public int size() {
    return Long.bitCount(low) + Long.bitCount(high);
  }

  /** The least member, or {@link #NONE}. */
  public int first() {
    if (low != 0) {
      return Long.numberOfTrailingZeros(low);
    }
    return high != 0 ? Long.SIZE + Long.numberOfTrailingZeros(high) : NONE;
  }

  /** The next member in a circle, which ends with {@code number} itself; or {@link #NONE}. */
  public int after(int number) {
    long above = -2L << number;
    if (number < Long.SIZE && (low & above) != 0) {
      return Long.numberOfTrailingZeros(low & above);
    }
    long rest = number < Long.SIZE ? high : high & above;
    return rest != 0 ? Long.SIZE + Long.numberOfTrailingZeros(rest) : first();
  }
}
