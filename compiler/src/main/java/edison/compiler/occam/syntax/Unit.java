package edison.compiler.occam.syntax;

/** What a subscript, a slice or a size counts. */
public enum Unit {
  WORD,
  BYTE;

  public static final int BYTES_IN_WORD = 4;

  /** The words that hold so many of these. */
  public int words(int count) {
    return this == WORD ? count : (int) ((count + BYTES_IN_WORD - 1L) / BYTES_IN_WORD);
  }
}
