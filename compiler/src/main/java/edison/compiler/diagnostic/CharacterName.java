package edison.compiler.diagnostic;

import java.util.Locale;

/** Names a character in a message, so that a reader can tell it from those that look like it. */
public final class CharacterName {
  private CharacterName() {}

  /** Visible ASCII stands in quotes; anything else gets its number and its name in Unicode. */
  public static String of(int code) {
    if (code > ' ' && code <= '~') {
      return "'" + (char) code + "'";
    }
    String name = Character.getName(code);
    String number = String.format(Locale.ROOT, "U+%04X", code);
    return name == null ? number : number + " (" + name.toLowerCase(Locale.ROOT) + ")";
  }
}
