package edison.vm.code;

import java.util.Arrays;

/**
 * The words of an object file: its length in bytes, the outermost procedure, and {@code endcode}.
 * Offsets and lengths in the code count two bytes to a word.
 */
public final class ObjectCode {
  /** A program value has room for 24 pages of code. */
  public static final int MAX_BYTES = 24_576;

  /** The offset of the outermost procedure, behind the length word. */
  public static final int ENTRY = 2;

  private final int[] words;

  private ObjectCode(int[] words) {
    this.words = words;
  }

  /** Takes signed words, the length word first, without checking them. */
  public static ObjectCode of(int... words) {
    return new ObjectCode(words.clone());
  }

  /** Reads a file, which may be padded behind its stated length as a diskette's pages are. */
  public static ObjectCode read(byte[] file) throws InvalidCodeException {
    if (file.length == 0) {
      throw new InvalidCodeException("not an object file: it is empty");
    }
    if (file.length < 4 || wordAt(file, 1) != Opcode.PROCEDURE.word()) {
      throw new InvalidCodeException("not an object file: it does not begin with a procedure");
    }
    int length = wordAt(file, 0) & 0xFFFF;
    checkLength(length);
    if (length > file.length) {
      throw new InvalidCodeException(
          "truncated object file: it has " + file.length + " of its " + length + " bytes");
    }
    int[] words = new int[length / 2];
    for (int index = 0; index < words.length; index++) {
      words[index] = wordAt(file, index);
    }
    return new ObjectCode(words);
  }

  /** Refuses a length word that no object file has. */
  public static void checkLength(int bytes) throws InvalidCodeException {
    if (bytes < 4 || bytes > MAX_BYTES || bytes % 2 != 0) {
      throw new InvalidCodeException(
          "damaged object file: its length word, "
              + bytes
              + ", is not an even number from 4 to "
              + MAX_BYTES);
    }
  }

  private static int wordAt(byte[] file, int index) {
    return (file[2 * index] & 0xFF) | (file[2 * index + 1] << 8);
  }

  /** The length in bytes. */
  public int length() {
    return 2 * words.length;
  }

  /** The signed word at a byte offset. */
  public int wordAt(int offset) {
    return words[offset / 2];
  }

  public int[] words() {
    return words.clone();
  }

  /** The bytes of parameters that the outermost procedure takes. */
  public int parameterBytes() {
    return wordAt(ENTRY + 2);
  }

  /** The bytes of variables and temporaries that the outermost procedure of wide code takes. */
  int outermostFrameBytes() {
    return wordAt(ENTRY + 4) + wordAt(ENTRY + 6);
  }

  public Header header() {
    int first = ENTRY / 2 + 1 + Opcode.PROCEDURE.operands().size();
    int operand = first + 1 + Opcode.WIDE.operands().size();
    boolean isStated =
        operand < words.length
            && words[first] == Opcode.WIDE.word()
            && words[first + 2] == WideOpcode.HEADER.number();
    return isStated ? Header.ofNumber(words[operand]).orElse(Header.EDISON) : Header.EDISON;
  }

  /** The file's bytes, the low byte of each word first. */
  public byte[] toBytes() {
    byte[] file = new byte[length()];
    for (int index = 0; index < words.length; index++) {
      file[2 * index] = (byte) words[index];
      file[2 * index + 1] = (byte) (words[index] >> 8);
    }
    return file;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ObjectCode code && Arrays.equals(words, code.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
