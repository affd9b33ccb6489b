package edison.compiler.edison.syntax;

/** How much the compiler takes. */
public final class Limits {
  /** Keeps the trees of any text within 256 MB; 24 pages of code come from about 15,000. */
  public static final int SYMBOLS = 500_000;

  /** Phrases inside phrases, or types inside types: every pass recurses this deep at most. */
  public static final int NESTING = 250;

  /** The words below the device registers. No type or frame can be longer. */
  public static final int STORE_WORDS = 28 * 1024;

  private Limits() {}
}
