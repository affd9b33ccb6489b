package edison.vm.core;

import edison.vm.code.Architecture;
import edison.vm.code.ObjectCode;
import java.util.List;

/**
 * A program that is ready to start on an empty machine.
 *
 * @param name what a failure calls it
 * @param arguments the words of its parameters
 */
public record Launch(
    String name, ObjectCode code, Architecture architecture, List<Integer> arguments) {
  public Launch {
    arguments = List.copyOf(arguments);
  }
}
