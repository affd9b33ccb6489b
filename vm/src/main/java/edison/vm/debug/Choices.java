package edison.vm.debug;

import edison.vm.core.process.Meeting;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Scope;
import edison.vm.stepping.Stepper;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ways that a process's next move can go, at a {@code choose} or an {@code ALT}. */
final class Choices {
  private Choices() {}

  /** In the order of {@link Turns#prefer}; empty if there is only one way. */
  static List<String> of(Stepper stepper, int process) {
    int count = stepper.canMove(process) ? stepper.alternatives(process) : 1;
    if (count == 1) {
      return List.of();
    } else if (stepper.processes().meeting(process).orElse(null)
        instanceof Meeting.Alternation alternation) {
      Scope scope = new Inspector(stepper.machine(), stepper.source()).scopeOf(process);
      return alternation.guards().stream()
          .filter(Meeting.Guard::isReady)
          .limit(count)
          .map(guard -> Inspector.nameOf(guard, scope))
          .toList();
    }
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }

  /** The one that the last move took, given the meeting before which it had rested. */
  static String taken(Stepper stepper, List<String> choices, Optional<Meeting> meeting) {
    int taken = stepper.turns().taken();
    if (meeting.orElse(null) instanceof Meeting.Alternation alternation) {
      taken =
          (int) alternation.guards().stream().limit(taken).filter(Meeting.Guard::isReady).count();
    }
    return choices.get(taken % choices.size());
  }
}
