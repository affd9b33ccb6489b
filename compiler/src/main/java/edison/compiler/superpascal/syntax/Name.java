package edison.compiler.superpascal.syntax;

import edison.compiler.source.Span;

/**
 * An identifier in the text.
 *
 * @param key in lower case; empty where the identifier is missing
 */
public record Name(String text, String key, Span span) {
  private static final int LONGEST_SHOWN = 40;

  public boolean isMissing() {
    return key.isEmpty();
  }

  public String quoted() {
    return quote(text);
  }

  /** A piece of the text as a message shows it. */
  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text)
        + "'";
  }
}
