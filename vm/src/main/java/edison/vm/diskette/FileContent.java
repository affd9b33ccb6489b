package edison.vm.diskette;

import edison.vm.diskette.DisketteException.Reason;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The words of a file. A text holds one character in each word, and code two bytes. */
public final class FileContent {
  /** Bell, backspace, tab, line feed, vertical tab, form feed, return, end of medium, escape. */
  private static final String TEXT_CONTROLS = "\007\b\t\n\013\f\r\031\033";

  private static final int LAST_ASCII = 127;

  private final short[] words;

  private FileContent(short[] words) {
    this.words = words;
  }

  public static FileContent ofWords(short... words) {
    return new FileContent(words.clone());
  }

  /** A text of ASCII characters whose lines end in LF; {@link AsciiText} makes one of any text. */
  public static FileContent ofText(String text) throws DisketteException {
    short[] words = new short[text.length()];
    int line = 1;
    for (int i = 0; i < words.length; i++) {
      char character = text.charAt(i);
      if (character > LAST_ASCII) {
        String shown = Character.toString(text.codePointAt(i));
        throw new DisketteException(
            Reason.INVALID_CONTENT,
            "line " + line + " holds '" + shown + "', and a text on a diskette is ASCII");
      }
      line += character == '\n' ? 1 : 0;
      words[i] = (short) character;
    }
    return new FileContent(words);
  }

  /** Code or other data, two bytes to a word, the low byte first. */
  public static FileContent ofBytes(byte[] bytes) throws DisketteException {
    if (bytes.length % 2 != 0) {
      throw new DisketteException(
          Reason.INVALID_CONTENT,
          "its length, " + Counts.of(bytes.length, "byte") + ", is not a whole number of words");
    }
    short[] words = new short[bytes.length / 2];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(words);
    return new FileContent(words);
  }

  /** Whether a character is one that ASCII texts are made of. */
  public static boolean isTextCharacter(int character) {
    return (character >= ' ' && character <= LAST_ASCII)
        || (character > 0 && TEXT_CONTROLS.indexOf(character) >= 0);
  }

  /** The length in words. */
  public int length() {
    return words.length;
  }

  /** The number of pages that the content takes on a diskette. */
  public int pages() {
    return (words.length + Geometry.PAGE_WORDS - 1) / Geometry.PAGE_WORDS;
  }

  public short[] words() {
    return words.clone();
  }

  /** Whether this looks like a text. The catalog records no type, so only the words can tell. */
  public boolean isText() {
    for (short word : words) {
      if (!isTextCharacter(word)) {
        return false;
      }
    }
    return true;
  }

  /** The content as a text: the low byte of each word. */
  public String text() {
    StringBuilder text = new StringBuilder(words.length);
    for (short word : words) {
      text.append((char) (word & 0xFF));
    }
    return text.toString();
  }

  /** The content as code: both bytes of each word. */
  public byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(words);
    return bytes.array();
  }

  /** The words of one page, counted from 0; those of the last page are followed by zeros. */
  short[] page(int index) {
    return Arrays.copyOfRange(
        words, index * Geometry.PAGE_WORDS, (index + 1) * Geometry.PAGE_WORDS);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FileContent content && Arrays.equals(words, content.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  @Override
  public String toString() {
    return Counts.of(words.length, "word");
  }
}
