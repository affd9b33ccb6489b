package edison.app.workbench.look;

import java.util.Locale;

/** Numbers as the workbench writes them in sentences. */
public final class Words {
  private Words() {}

  /** Such as {@code 1 state} or {@code 12,000 states}. */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
