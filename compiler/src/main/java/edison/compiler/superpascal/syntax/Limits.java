package edison.compiler.superpascal.syntax;

/** How much the compiler takes. */
public final class Limits {
  /** About 30,000 lines; keeps the code of any text, full of strings or not, within 256 MB. */
  public static final int SYMBOLS = 250_000;

  /** Phrases inside phrases, or types inside types: every pass recurses this deep at most. */
  public static final int NESTING = 250;

  /** The operators and selectors of one expression; a row of them makes a tree that deep. */
  public static final int OPERATORS = 500;

  public static final int STRING_LENGTH = 80;

  private Limits() {}
}
