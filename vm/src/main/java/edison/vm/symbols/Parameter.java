package edison.vm.symbols;

/**
 * A parameter in a heading.
 *
 * @param byReference whether it is a var parameter, whose one word is an address
 * @param shape a {@link Shape.Heading} for a procedure parameter
 */
public record Parameter(String name, boolean byReference, Shape shape) {
  /** The number of words that its argument takes. */
  public int words() {
    return byReference ? 1 : shape.words();
  }
}
