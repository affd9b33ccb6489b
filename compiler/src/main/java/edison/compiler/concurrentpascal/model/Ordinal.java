package edison.compiler.concurrentpascal.model;

import java.util.List;

/** What the report calls an enumeration type: integers, characters, named values or a subrange. */
public final class Ordinal implements Type {
  /** The greatest character, set member, case label and value of a list of names. */
  public static final int MAX_SMALL = 127;

  public static final Ordinal INTEGER =
      new Ordinal("INTEGER", Short.MIN_VALUE, Short.MAX_VALUE, List.of());
  public static final Ordinal CHAR = new Ordinal("CHAR", 0, MAX_SMALL, List.of());
  public static final Ordinal BOOLEAN = listing("BOOLEAN", List.of("FALSE", "TRUE"));

  private final String name;
  private final Ordinal base;
  private final int lower;
  private final int upper;
  private final List<String> constants;

  private Ordinal(String name, int lower, int upper, List<String> constants) {
    this.name = name;
    this.base = this;
    this.lower = lower;
    this.upper = upper;
    this.constants = List.copyOf(constants);
  }

  /** A subrange. */
  public Ordinal(String name, Ordinal whole, int lower, int upper) {
    this.name = name;
    this.base = whole.base;
    this.lower = lower;
    this.upper = upper;
    this.constants = whole.constants;
  }

  public static Ordinal listing(String name, List<String> constants) {
    return new Ordinal(name, 0, constants.size() - 1, constants);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Measure measure() {
    return Measure.WORD;
  }

  /** The type that this is a subrange of, or else this one. */
  public Ordinal base() {
    return base;
  }

  public boolean isBaseOf(Type type) {
    return type instanceof Ordinal ordinal && ordinal.base == this;
  }

  public int lower() {
    return lower;
  }

  public int upper() {
    return upper;
  }

  public int count() {
    return upper - lower + 1;
  }

  /** The names of the values of the base type, if they have any. */
  public List<String> constants() {
    return constants;
  }
}
