package edison.app.session.report;

import java.util.Locale;

/** Numbers and phrases as the workbench writes them in sentences. */
public final class Words {
  private Words() {}

  /** Such as {@code 1 state} or {@code 12,000 states}. */
  public static String count(long number, String one, String many) {
    return number(number) + " " + (number == 1 ? one : many);
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String capitalised(String words) {
    return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
