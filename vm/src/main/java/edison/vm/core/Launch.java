package edison.vm.core;

import edison.vm.code.Architecture;
import edison.vm.code.ObjectCode;
import edison.vm.core.loader.Placement;
import edison.vm.core.process.Capacity;
import java.util.List;

/**
 * A program that is ready to start on an empty machine.
 *
 * @param name what a failure calls it
 * @param arguments the words of its parameters
 * @param capacity concerns tasks only
 */
public record Launch(
    String name,
    ObjectCode code,
    Architecture architecture,
    List<Integer> arguments,
    Capacity capacity) {
  public Launch {
    arguments = List.copyOf(arguments);
  }

  public Launch(String name, ObjectCode code, Architecture architecture, List<Integer> arguments) {
    this(name, code, architecture, arguments, Capacity.STANDARD);
  }

  /** Where a program lies when it is the first in the store. */
  public static Placement placementOf(ObjectCode code, Architecture architecture) {
    return new Placement(2 * architecture.storeWords() - code.length(), 2 * Startup.FIRST_FRAME);
  }
}
