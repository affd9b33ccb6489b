package edison.compiler.concurrentpascal.model;

/** An array with one index. */
public final class ArrayType implements Type {
  private final String name;
  private final Ordinal index;
  private final Type element;
  private final Measure measure;

  public ArrayType(String name, Ordinal index, Type element) {
    this.name = name;
    this.index = index;
    this.element = element;
    Measure one =
        Ordinal.CHAR.isBaseOf(element) ? Measure.of(Cells.Kind.CHARACTER, 1) : element.measure();
    measure = one.times(index.count()).enclosed();
  }

  /** The type of a quoted text. */
  public static ArrayType string(int length) {
    Ordinal index = new Ordinal("1.." + length, Ordinal.INTEGER, 1, length);
    return new ArrayType("a string of " + length + " characters", index, Ordinal.CHAR);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Measure measure() {
    return measure;
  }

  public Ordinal index() {
    return index;
  }

  public Type element() {
    return element;
  }
}
