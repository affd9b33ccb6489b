package edison.vm.symbols;

/**
 * A named place in a frame.
 *
 * @param displacement its distance in bytes from the frame's address; negative for parameters
 */
public record Variable(String name, Role role, int displacement, Shape shape) {
  /** Begins the name of the hidden parameter by which a routine finds its component. */
  public static final String COMPONENT = "this ";

  /**
   * Whether it is the process, monitor or class of Concurrent Pascal that its routine belongs to.
   */
  public boolean isComponent() {
    return name.startsWith(COMPONENT);
  }

  /** Whether it is a component of a kind, such as {@code monitor}. */
  public boolean isComponent(String kind) {
    return isComponent() && name.endsWith(kind);
  }

  /** How a variable came to be in its frame. */
  public enum Role {
    LOCAL,
    /** A value parameter or a procedure parameter. */
    PARAMETER,
    /** A var parameter: the word at the displacement is the address of a value of the shape. */
    REFERENCE,
    /** A function's result, under the function's name. */
    RESULT
  }
}
