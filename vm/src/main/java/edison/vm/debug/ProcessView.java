package edison.vm.debug;

import edison.vm.inspect.Value;
import edison.vm.symbols.SourceRange;
import java.util.List;
import java.util.Optional;

/**
 * A process at one moment.
 *
 * @param lane its identity throughout a run, from 0 up
 * @param number what a {@link Goal} calls it at this moment
 * @param line where it rests; 0 if it has ended
 * @param statement the very statement or condition before which it rests
 * @param canMove whether the user may pick it
 * @param choices the ways that its next step can go, if it has several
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
    Optional<SourceRange> statement,
    boolean canMove,
    List<String> choices,
    Optional<String> awaited,
    List<Value> valuesRead,
    List<Call> calls) {
  public ProcessView {
    choices = List.copyOf(choices);
    valuesRead = List.copyOf(valuesRead);
    calls = List.copyOf(calls);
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
