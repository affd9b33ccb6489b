package edison.vm.code;

/** The failures that wide code can ask for with {@code check} and {@code fail}. */
public enum Violation {
  RANGE_ERROR,
  OVERFLOW_ERROR,
  UNDEFINED_CASE_CONSTANT,
  FALSE_ASSUMPTION,
  INITIALIZATION_ERROR,
  INVALID_PROGRAM_CALL;

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the encoding.
  public int number() {
    return ordinal();
  }
}
