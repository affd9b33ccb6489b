package edison.app.session.mark;

import java.util.regex.Pattern;

/** Keeps what strangers wrote from being more than text, on a terminal and in every format. */
public final class Plain {
  /** Controls, marks that turn the direction of writing, and what XML has no way to hold. */
  private static final String UNSAFE =
      "\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}";

  private static final Pattern IN_NAME = Pattern.compile("[" + UNSAFE + "]");
  private static final Pattern IN_LINES = Pattern.compile("[" + UNSAFE + "&&[^\\n\\t]]");

  private Plain() {}

  /** A name on one line, with a question mark for each character that is not safe to show. */
  public static String name(String name) {
    return IN_NAME.matcher(name).replaceAll("?");
  }

  static String lines(String lines) {
    return IN_LINES.matcher(lines).replaceAll("?");
  }
}
