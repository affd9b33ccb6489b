package edison.vm.core.register;

/** A real is an IEEE double in two words, the high half first, and is always finite. */
public final class Reals {
  private Reals() {}

  public static double at(int[] s, int position) {
    return Double.longBitsToDouble(
        ((long) s[position] << Integer.SIZE) | Integer.toUnsignedLong(s[position + 1]));
  }

  public static void put(int[] s, int position, double value) {
    long bits = Double.doubleToRawLongBits(value);
    s[position] = (int) (bits >> Integer.SIZE);
    s[position + 1] = (int) bits;
  }
}
