package edison.app.cli;

import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options. Picocli's own messages would speak of Java's types. */
final class WholeNumbers {
  private WholeNumbers() {}

  static final class Longs implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return fitting(text, Long.SIZE).longValue();
    }
  }

  static final class Ints implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return fitting(text, Integer.SIZE).intValue();
    }
  }

  /** A word of the PDP-11, in the notation of its manuals. */
  static final class OctalWords implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("0*1?[0-7]{1,5}")) {
        throw new TypeConversionException("'" + text + "' is not an octal number from 0 to 177777");
      }
      return Integer.parseInt(text, 8);
    }
  }

  private static BigInteger fitting(String text, int bits) {
    if (!text.matches("[-+]?[0-9]+")) {
      throw new TypeConversionException("'" + text + "' is not a whole number");
    }
    BigInteger number = new BigInteger(text);
    if (number.bitLength() >= bits) {
      throw new TypeConversionException(text + " has too many digits");
    }
    return number;
  }
}
