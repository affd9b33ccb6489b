package edison.vm.inspect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;

/** Shows what a program has written, which is held with a character for each byte. */
public final class OutputText {
  private OutputText() {}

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
