package edison.vm.pdp11;

/**
 * Computes results and the condition codes that go with them. Operands and results are unsigned,
 * and {@code sign} is the sign bit of their size: {@link #WORD} or {@link #BYTE}.
 */
final class Arithmetic {
  static final int WORD = 0100000;
  static final int BYTE = 0200;

  private static final int LONG = Integer.MIN_VALUE;

  private final StatusWord status;

  Arithmetic(StatusWord status) {
    this.status = status;
  }

  /** The result of a move or of an operation on bits, which leaves C alone. */
  int logical(int result, int sign) {
    status.setResult(result, sign, 0);
    return result;
  }

  int test(int value, int sign) {
    status.setCarry(0);
    return logical(value, sign);
  }

  int complement(int value, int sign) {
    status.setCarry(1);
    return logical(value ^ mask(sign), sign);
  }

  int add(int left, int right, int sign) {
    int sum = left + right;
    int result = sum & mask(sign);
    status.setResult(result, sign, (left ^ result) & (right ^ result) & sign);
    status.setCarry(sum ^ result);
    return result;
  }

  int subtract(int left, int right, int sign) {
    int difference = left - right;
    int result = difference & mask(sign);
    status.setResult(result, sign, (left ^ right) & (left ^ result) & sign);
    status.setCarry(difference ^ result);
    return result;
  }

  int increment(int value, int sign) {
    int result = (value + 1) & mask(sign);
    status.setResult(result, sign, ~value & result & sign);
    return result;
  }

  int decrement(int value, int sign) {
    int result = (value - 1) & mask(sign);
    status.setResult(result, sign, value & ~result & sign);
    return result;
  }

  /** Shifts one place, with {@code fill}, 0 or 1, coming in at the bottom. */
  int shiftLeft(int value, int fill, int sign) {
    return shifted((value << 1 | fill) & mask(sign), (value & sign) != 0, sign);
  }

  /** Shifts one place, with a one coming in at the top if {@code fill} is not 0. */
  int shiftRight(int value, int fill, int sign) {
    return shifted(value >> 1 | (fill != 0 ? sign : 0), (value & 1) != 0, sign);
  }

  /** The result of an instruction that changes its one operand, by its bits 11-6. */
  int modified(int operation, int value, int sign) {
    return switch (operation) {
      case 050 -> test(0, sign); // CLR
      case 051 -> complement(value, sign);
      case 052 -> increment(value, sign);
      case 053 -> decrement(value, sign);
      case 054 -> subtract(0, value, sign); // NEG
      case 055 -> add(value, status.carryBit(), sign); // ADC
      case 056 -> subtract(value, status.carryBit(), sign); // SBC
      case 060 -> shiftRight(value, status.carryBit(), sign); // ROR
      case 061 -> shiftLeft(value, status.carryBit(), sign); // ROL
      case 062 -> shiftRight(value, value & sign, sign); // ASR
      default -> shiftLeft(value, 0, sign); // ASL
    };
  }

  int swapBytes(int word) {
    return (word & 0xFF) << 8 | test(word >> 8, BYTE);
  }

  /** The signed 32-bit product. */
  int multiply(int left, int right) {
    int product = (short) left * (short) right;
    status.setCarry(product ^ (short) product);
    return logical(product, LONG);
  }

  /** Sets the codes for a division, and tells whether it has a quotient that fits a word. */
  boolean divides(int dividend, short divisor) {
    if (divisor == 0) {
      status.setResult(0, WORD, 1);
      status.setCarry(1);
      return false;
    }
    long quotient = (long) dividend / divisor;
    boolean fits = quotient == (short) quotient;
    status.setResult(Long.signum(quotient), LONG, fits ? 0 : 1);
    status.setCarry(0);
    return fits;
  }

  /** Shifts a signed value of 16 or 32 bits by the signed low six bits of {@code count}. */
  int shift(long value, int bits, int count) {
    int places = count << 26 >> 26;
    long exact = places >= 0 ? value << places : value >> -places;
    int unused = Long.SIZE - bits;
    long result = exact << unused >> unused;
    long lastOut = places > 0 ? exact >> bits : places < 0 ? value >> (-places - 1) : 0;
    status.setResult((int) result, LONG, result == exact ? 0 : 1);
    status.setCarry((int) lastOut & 1);
    return (int) result;
  }

  private int shifted(int result, boolean carry, int sign) {
    boolean negative = (result & sign) != 0;
    status.setResult(result, sign, negative != carry ? 1 : 0);
    status.setCarry(carry ? 1 : 0);
    return result;
  }

  private static int mask(int sign) {
    return 2 * sign - 1;
  }
}
