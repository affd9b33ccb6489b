package edison.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/**
 * How a file holds its text.
 *
 * @param controlZ whether it ends in the mark that DOS editors add
 */
public record TextFormat(
    Charset charset, boolean byteOrderMark, LineEnd lineEnd, boolean controlZ) {

  /** The format of a new file. */
  public static final TextFormat PLAIN = new TextFormat(UTF_8, false, LineEnd.LF, false);

  static final char BYTE_ORDER_MARK = 0xFEFF;
  static final char CONTROL_Z = 26;

  /** Whether the charset has every character of a text. */
  public boolean canEncode(String text) {
    return charset.newEncoder().canEncode(text);
  }

  /** The same format in UTF-8, for a text that has outgrown its charset. */
  public TextFormat inUtf8() {
    return new TextFormat(UTF_8, byteOrderMark, lineEnd, controlZ);
  }

  /** The bytes of a file that holds a text; in UTF-8 if the charset would lose a character. */
  public byte[] encode(String text) {
    StringBuilder whole = new StringBuilder();
    if (byteOrderMark) {
      whole.append(BYTE_ORDER_MARK);
    }
    whole.append(LineEnd.normalize(text).replace("\n", lineEnd.characters()));
    if (controlZ) {
      whole.append(CONTROL_Z);
    }
    return whole.toString().getBytes(canEncode(text) ? charset : UTF_8);
  }
}
