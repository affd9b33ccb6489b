package edison.compiler.pascal.model;

/** A variable or parameter, which lies {@code offset} words into its layout. */
public record Variable(Identifier identifier, Type type, Use use, Layout home, int offset)
    implements Entity {
  /** How a variable was declared. */
  public enum Use {
    PLAIN,

    /** A variable of a class that others may read. */
    ENTRY,
    VALUE_PARAMETER,
    VARIABLE_PARAMETER,
    /** The value of a function. */
    RESULT,
    /** A variable without a name, such as the limit of a FOR statement. */
    HIDDEN,
    /** Likewise, for the address of the variable of a WITH statement. */
    HIDDEN_REFERENCE
  }

  public boolean isParameter() {
    return use == Use.VALUE_PARAMETER || use == Use.VARIABLE_PARAMETER;
  }

  /** Whether its one word is the address of its value. An active value is never copied. */
  public boolean isReference() {
    return use == Use.VARIABLE_PARAMETER
        || use == Use.HIDDEN_REFERENCE
        || (use == Use.VALUE_PARAMETER && type.isActive());
  }

  /** The words that it takes in its layout. */
  public int words() {
    return isReference() ? 1 : type.words();
  }

  @Override
  public boolean isEntry() {
    return use == Use.ENTRY;
  }

  @Override
  public Kind kind() {
    return isParameter() ? Kind.PARAMETER : Kind.VARIABLE;
  }

  @Override
  public String description() {
    String word = use == Use.VALUE_PARAMETER ? "" : home.prefix() + (isEntry() ? "ENTRY " : "");
    return word + name() + ": " + type.name();
  }

  /** The checkers look variables up at every use, and so need quick ones. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Variable variable
        && home == variable.home
        && offset == variable.offset
        && use == variable.use
        && name().equals(variable.name());
  }

  @Override
  public int hashCode() {
    return 31 * offset + identifier.name().hashCode();
  }
}
