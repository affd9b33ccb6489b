package edison.vm.core.register;

/**
 * The words from {@code first} up to {@code last}, wrapping round from the greatest to the least.
 * Every comparison with a constant is a range, even {@code <>}, so one instruction serves them all.
 */
public record Range(int first, int last) {
  public static final Range TRUE = only(0).complement();

  public static Range only(int word) {
    return new Range(word, word);
  }

  public static Range below(int word) {
    return new Range(Integer.MIN_VALUE, word - 1);
  }

  public static Range above(int word) {
    return new Range(word + 1, Integer.MAX_VALUE);
  }

  public static Range of(Instruction instruction) {
    return new Range(Integer.MIN_VALUE - instruction.bias, instruction.bound - instruction.bias);
  }

  public Range complement() {
    return new Range(last + 1, first - 1);
  }

  public boolean wraps() {
    return first > last;
  }

  /** Shifts the range to start at the least word, where one signed comparison decides. */
  public void writeTo(Instruction instruction) {
    instruction.bias = Integer.MIN_VALUE - first;
    instruction.bound = last + instruction.bias;
  }
}
