package edison.compiler.source;

/** The characters that separate symbols, in every language. */
public final class Blanks {
  private Blanks() {}

  /** Word processors and web pages put in spaces of their own, such as the no-break space. */
  public static boolean isBlank(int character) {
    if (character > ' ' && character <= '~') {
      return false;
    }
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || hasNoWidth(character);
  }

  /** The zero-width space, and the byte-order mark that joined files keep. */
  public static boolean hasNoWidth(int character) {
    return character == 0x200B || character == 0xFEFF;
  }
}
