package edison.compiler.concurrentpascal.model;

/** A set of small ordinal values. The member type of the empty set is unknown. */
public record SetType(String name, Type member) implements Type {
  public static final int WORDS = 8;

  @Override
  public Measure measure() {
    return Measure.of(Cells.Kind.MEMBERS, WORDS);
  }
}
