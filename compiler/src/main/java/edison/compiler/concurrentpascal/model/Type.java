package edison.compiler.concurrentpascal.model;

/** A data type. Two types are the same only if they are one object. */
public sealed interface Type
    permits Type.Basic, Ordinal, SetType, ArrayType, RecordType, SystemType {
  /** The name it was defined with, or else a short description. */
  String name();

  Measure measure();

  default int words() {
    return measure().words();
  }

  /** Whether it is or contains a queue, class, monitor or process. */
  default boolean isActive() {
    return !measure().activeParts().isEmpty();
  }

  default boolean contains(Measure.Active part) {
    return measure().activeParts().contains(part);
  }

  /** Whether values of the two types can meet in an operation. */
  default boolean isCompatibleWith(Type other) {
    if (this == other || this == Basic.UNKNOWN || other == Basic.UNKNOWN) {
      return true;
    } else if (this instanceof Ordinal left && other instanceof Ordinal right) {
      return left.base() == right.base();
    } else if (this instanceof SetType left && other instanceof SetType right) {
      return left.member().isCompatibleWith(right.member());
    }
    return isString() && other.isString() && words() == other.words();
  }

  default boolean isString() {
    return this instanceof ArrayType array && Ordinal.CHAR.isBaseOf(array.element());
  }

  /** The types that have no parts and are not enumerations. */
  enum Basic implements Type {
    REAL(Measure.of(Cells.Kind.HALF_REAL, 2)),
    QUEUE(Measure.WORD.with(Measure.Active.QUEUE)),
    /** The type of a phrase with a mistake. It fits everywhere, so that no others follow. */
    UNKNOWN(Measure.WORD);

    @SuppressWarnings("ImmutableEnumChecker") // a measure copies its set
    private final Measure measure;

    Basic(Measure measure) {
      this.measure = measure;
    }

    @Override
    public Measure measure() {
      return measure;
    }
  }
}
