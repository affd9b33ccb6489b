package edison.vm.stepping;

import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.core.register.Event;
import edison.vm.inspect.Inspector;
import java.util.List;
import java.util.Optional;

/** Finds two processes whose very next moves use one word. */
public final class Races {
  private Races() {}

  public static Optional<Stop.Race> pendingIn(Stepper stepper) {
    List<Integer> rivals = rivalsIn(stepper);
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    int first = rivals.get(0);
    int second = rivals.get(1);
    int position =
        Math.max(
            stepper.turns().access(first).position(), stepper.turns().access(second).position());
    String variable =
        new Inspector(stepper.machine(), stepper.source()).scopeOf(first).nameOf(position);
    return Optional.of(new Stop.Race(variable, use(stepper, first), use(stepper, second)));
  }

  /** The first two such processes, or none. */
  public static List<Integer> rivalsIn(Stepper stepper) {
    for (int first = 0; stepper.turns().canRace() && first < stepper.processes().count(); first++) {
      for (int second = first + 1; second < stepper.processes().count(); second++) {
        if (collide(stepper, first, second)) {
          return List.of(first, second);
        }
      }
    }
    return List.of();
  }

  public static boolean collide(Stepper stepper, int first, int second) {
    return usesWords(stepper, first)
        && usesWords(stepper, second)
        && stepper.turns().access(first).conflictsWith(stepper.turns().access(second));
  }

  public static boolean usesWords(Stepper stepper, int process) {
    return stepper.processes().isAlive(process) && stepper.next(process).isAccess();
  }

  private static Stop.Use use(Stepper stepper, int process) {
    return new Stop.Use(
        stepper.processes().name(process),
        stepper.next(process) == Event.WRITE,
        Activation.positions(stepper.processes().ownCalls(process)));
  }
}
