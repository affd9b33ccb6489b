package edison.vm.stepping;

import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a schedule shows at its end, where the machine could not tell by itself. In a list of
 * processes, {@link ProcessTable#NONE} is the program itself.
 */
public sealed interface Ending {
  /** The last move fails, or leaves a race or a standstill; or else the run goes on. */
  record Evident() implements Ending {}

  /** These processes never advance again, whatever comes next. */
  record Stuck(List<Integer> processes) implements Ending {
    public Stuck {
      processes = List.copyOf(processes);
    }
  }

  /**
   * The moves from {@code start} on can be repeated for ever, and these processes never advance.
   *
   * @param isLivelock whether no other does either
   */
  record Cycle(long start, List<Integer> processes, boolean isLivelock) implements Ending {
    public Cycle {
      processes = List.copyOf(processes);
    }
  }

  /** The output is not this one, which has a character for each byte. */
  record WrongOutput(String expected) implements Ending {}

  /** The stop of a run that has made all the moves of a schedule with this ending. */
  default Optional<Stop> stopOf(Stepper stepper) {
    if (this instanceof Stuck stuck) {
      return waiters(stepper, stuck.processes()).map(Stop.Stuck::new);
    }
    if (this instanceof Cycle cycle) {
      return waiters(stepper, cycle.processes())
          .map(starving -> new Stop.Starvation(starving, cycle.isLivelock()));
    }
    if (this instanceof WrongOutput wrong) {
      String written = stepper.terminal().writtenText().replace("\r\n", "\n");
      return written.equals(wrong.expected())
          ? Optional.empty()
          : Optional.of(new Stop.WrongOutput(wrong.expected(), written));
    }
    return Races.pendingIn(stepper).map(Stop.class::cast);
  }

  /** Empty if one of them is not there, as only a damaged schedule can say. */
  private static Optional<List<Stop.Waiter>> waiters(Stepper stepper, List<Integer> numbers) {
    ProcessTable table = stepper.processes();
    List<Stop.Waiter> waiters = new ArrayList<>();
    for (int number : numbers) {
      if (number == ProcessTable.NONE) {
        ProcessState initial = table.initial();
        waiters.add(new Stop.Waiter("", Activation.positions(table.calls(initial, initial.next))));
      } else if (number < table.count() && table.isAlive(number)) {
        waiters.add(
            new Stop.Waiter(table.name(number), Activation.positions(table.ownCalls(number))));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(waiters);
  }
}
