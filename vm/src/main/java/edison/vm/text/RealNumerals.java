package edison.vm.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The two forms in which SuperPascal writes a real, without the spaces in front. */
public final class RealNumerals {
  /** Up to here every digit of a double is sound, so 2.675 is rounded as it is written. */
  private static final int SOUND_DIGITS = 15;

  private static final int MOST_DIGITS = 17;

  /** The sign, the first digit, the point and the exponent. */
  private static final int FLOATING_OVERHEAD = 8;

  private RealNumerals() {}

  public static String floating(double value, int width) {
    int places = (int) Math.max(1, Math.min(MOST_DIGITS - 1, (long) width - FLOATING_OVERHEAD));
    BigDecimal rounded = toDigits(magnitude(value, places + 1), places + 1);
    int exponent = value == 0 ? 0 : digitsBeforePoint(rounded) - 1;
    String digits = rounded.movePointLeft(exponent).setScale(places).toPlainString();
    String power = Integer.toString(1000 + Math.abs(exponent)).substring(1);
    return (value < 0 ? "-" : " ") + digits + (exponent < 0 ? "e-" : "e+") + power;
  }

  public static String fixed(double value, int places) {
    int shown = digitsBeforePoint(new BigDecimal(value)) + places;
    BigDecimal rounded = magnitude(value, shown).setScale(places, RoundingMode.HALF_UP);
    return (value < 0 ? "-" : "") + rounded.toPlainString();
  }

  private static BigDecimal magnitude(double value, int shownDigits) {
    return toDigits(
        new BigDecimal(Math.abs(value)), shownDigits <= SOUND_DIGITS ? SOUND_DIGITS : MOST_DIGITS);
  }

  private static BigDecimal toDigits(BigDecimal number, int digits) {
    return number.round(new MathContext(digits, RoundingMode.HALF_UP));
  }

  private static int digitsBeforePoint(BigDecimal number) {
    return number.precision() - number.scale();
  }
}
