package edison.disks.prefix;

import edison.vm.symbols.Parameter;
import edison.vm.symbols.Shape;
import java.util.List;
import java.util.Optional;

/**
 * Something that a program can ask for in its heading.
 *
 * @param displacement where the runner passes it, in bytes from the program's frame
 */
public record Service(Parameter parameter, int displacement) {
  private static final Shape CHARACTER = new Shape.Scalar("char", 1, Shape.Meaning.CHARACTER);

  private static final Shape INTEGER = new Shape.Scalar("int", 1, Shape.Meaning.INTEGER);

  /** The length of the parameters of the standard prefix. */
  public static final int PREFIX_BYTES = 162;

  /** The runner passes standard input and output in front of the prefix. */
  static final int RUNNER_BYTES = PREFIX_BYTES + 8;

  public static final Service INPUT = ofCharacter("read", true, -RUNNER_BYTES);
  public static final Service OUTPUT = ofCharacter("write", false, -RUNNER_BYTES + 4);

  /** The machine gives this one itself, so it lies in no frame. */
  public static final Service CHOICE =
      new Service(
          new Parameter(
              "choose",
              false,
              new Shape.Heading(List.of(new Parameter("n", false, INTEGER)), Optional.of(INTEGER))),
          Integer.MIN_VALUE);

  private static Service ofCharacter(String name, boolean byReference, int displacement) {
    List<Parameter> parameters = List.of(new Parameter("c", byReference, CHARACTER));
    Shape heading = new Shape.Heading(parameters, Optional.empty());
    return new Service(new Parameter(name, false, heading), displacement);
  }

  public String name() {
    return parameter.name();
  }

  boolean isOfPrefix() {
    return displacement >= -PREFIX_BYTES;
  }

  /** Whether a parameter has the same kind and lengths; the names in it play no part. */
  boolean fits(Parameter other) {
    return fit(parameter, other);
  }

  private static boolean fit(Parameter one, Parameter other) {
    if (one.shape() instanceof Shape.Heading first) {
      return other.shape() instanceof Shape.Heading second && fit(first, second);
    }
    return !(other.shape() instanceof Shape.Heading)
        && one.byReference() == other.byReference()
        && one.shape().words() == other.shape().words();
  }

  private static boolean fit(Shape.Heading one, Shape.Heading other) {
    return resultWords(one) == resultWords(other) && fit(one.parameters(), other.parameters());
  }

  private static int resultWords(Shape.Heading heading) {
    return heading.result().isPresent() ? heading.result().get().words() : 0;
  }

  static boolean fit(List<Parameter> some, List<Parameter> others) {
    boolean fit = some.size() == others.size();
    for (int i = 0; fit && i < some.size(); i++) {
      fit = fit(some.get(i), others.get(i));
    }
    return fit;
  }
}
