package edison.compiler.occam.syntax;

/** How large an occam program may be. */
public final class Limits {
  /** Levels of indentation, and of brackets; every pass recurses on both. */
  public static final int MAX_NESTING = 100;

  /** A string's first byte is its length. */
  public static final int MAX_STRING = 255;

  /** Declared names; the usage rules may relate every one of them to every PROC. */
  public static final int MAX_NAMES = 5_000;

  /** The words of one vector. */
  public static final int MAX_VECTOR = 1 << 22;

  private Limits() {}
}
