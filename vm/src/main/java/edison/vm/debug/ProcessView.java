package edison.vm.debug;

import edison.vm.inspect.Value;
import java.util.List;
import java.util.Optional;

/**
 * A process at one moment.
 *
 * @param lane its identity throughout a run, from 0 up
 * @param number what a {@link Goal} calls it at this moment
 * @param line where it rests; 0 if it has ended
 * @param canMove whether the user may pick it
 * @param awaited what it waits for, as the text says it
 * @param valuesRead the variables that its false guards have read
 * @param calls innermost first
 */
public record ProcessView(
    int lane,
    int number,
    String name,
    State state,
    int line,
    boolean canMove,
    Optional<String> awaited,
    List<Value> valuesRead,
    List<Call> calls) {
  public ProcessView {
    valuesRead = List.copyOf(valuesRead);
    calls = List.copyOf(calls);
  }

  /** The name that a view gives to a process which a stop calls by its constant alone. */
  public static String titleOf(String process) {
    return process.isEmpty() ? "program" : "process " + process;
  }

  /** The running process is the one that the schedule moves next. */
  public enum State {
    RUNNING,
    READY,
    WAITING,
    ENDED
  }

  /** A call that has not returned. */
  public record Call(String routine, int line, List<Value> variables) {
    public Call {
      variables = List.copyOf(variables);
    }
  }
}
