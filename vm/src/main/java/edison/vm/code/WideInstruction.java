package edison.vm.code;

import java.util.Arrays;

/** The instruction that an {@link Opcode#WIDE} carries behind its count, number and line. */
public record WideInstruction(ObjectInstruction carrier) {
  private static final int NUMBER = 1;
  private static final int LINE = 2;
  private static final int FIRST_OPERAND = 3;

  public WideOpcode opcode() {
    return WideOpcode.ofNumber(carrier.operand(NUMBER)).orElseThrow();
  }

  public int operand(int index) {
    return carrier.operand(FIRST_OPERAND + index);
  }

  public int[] operands() {
    int[] operands = new int[carrier.operand(0)];
    Arrays.setAll(operands, this::operand);
    return operands;
  }

  /** The offset of its first operand in the code. */
  public int operandOffset() {
    return carrier.offset() + 2 * (1 + FIRST_OPERAND);
  }

  /** The words of the value that it works on, where it has such an operand. */
  public int length() {
    return opcode().hasLength() ? operand(0) : 0;
  }

  /** Its name, operands and line, as a listing shows them. */
  String text() {
    StringBuilder text = new StringBuilder(String.format("%-12s", opcode().mnemonic()));
    for (int operand : operands()) {
      text.append(' ').append(operand);
    }
    return text + " (line " + carrier.operand(LINE) + ")";
  }

  void check(Architecture architecture) throws InvalidCodeException {
    if (architecture.header() == Header.EDISON) {
      throw carrier.damage("needs more than a PDP-11 has");
    }
    if (WideOpcode.ofNumber(carrier.operand(NUMBER)).isEmpty()
        || !opcode().acceptsOperands(carrier.operand(0))
        || !hasSoundOperands()) {
      throw carrier.damage("carries no instruction");
    }
  }

  private boolean hasSoundOperands() {
    return switch (opcode()) {
      case HEADER -> Header.ofNumber(operand(0)).isPresent();
      case CHECK -> operand(0) <= operand(1) && isBelow(operand(2), Violation.values().length);
      case FAIL -> isBelow(operand(0), Violation.values().length);
      case SEND, RECEIVE -> length() > 0 && operand(1) >= 0;
      case COMPARE, DUPLICATE -> length() > 0;
      case STRUCTEQUAL -> RealLayout.isSound(operands());
      default -> length() >= 0;
    };
  }

  private static boolean isBelow(int number, int count) {
    return number >= 0 && number < count;
  }
}
