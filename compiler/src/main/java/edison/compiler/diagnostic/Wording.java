package edison.compiler.diagnostic;

/** Small parts of messages. */
public final class Wording {
  private static final int MAX_QUOTED = 60;

  private Wording() {}

  /** A piece of the text between apostrophes, cut short if it would swamp the message. */
  public static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  public static String shortened(String text) {
    return text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
  }

  /** A number and its noun, as in "1 field" and "2 fields". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
