package edison.app.session.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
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

  /**
   * The text that a program's output is, which has a character for each byte: UTF-8, or else
   * Latin-1.
   */
  public static String decoded(String bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException notUtf8) {
      return bytes;
    }
  }

  /** Output on one line, between quotes and with its control characters spelled out. */
  public static String quoted(String bytes) {
    StringBuilder text = new StringBuilder("\"");
    for (char character : decoded(bytes).toCharArray()) {
      switch (character) {
        case '\n' -> text.append("\\n");
        case '\t' -> text.append("\\t");
        case '\r' -> text.append("\\r");
        case '"', '\\' -> text.append('\\').append(character);
        default ->
            text.append(
                Character.isISOControl(character)
                    ? String.format(Locale.ROOT, "\\x%02x", (int) character)
                    : String.valueOf(character));
      }
    }
    return text.append('"').toString();
  }
}
