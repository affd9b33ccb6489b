package edison.vm.schedule;

import edison.vm.Stop;
import edison.vm.inspect.Inspector;
import edison.vm.register.Event;
import edison.vm.steering.Activation;
import edison.vm.steering.Steering;
import edison.vm.symbols.SourceMap;
import java.util.Optional;

/** Finds two processes whose very next moves use one word. */
public final class Races {
  private Races() {}

  public static Optional<Stop.Race> pendingIn(Steering steering, SourceMap source) {
    for (int first = 0; steering.canRace() && first < steering.processCount(); first++) {
      for (int second = first + 1; second < steering.processCount(); second++) {
        if (collide(steering, first, second)) {
          int position = Math.max(steering.position(first), steering.position(second));
          String variable = new Inspector(steering, source).nameOf(position, first);
          return Optional.of(new Stop.Race(variable, use(steering, first), use(steering, second)));
        }
      }
    }
    return Optional.empty();
  }

  public static boolean collide(Steering steering, int first, int second) {
    return usesWords(steering, first)
        && usesWords(steering, second)
        && (steering.next(first) == Event.WRITE || steering.next(second) == Event.WRITE)
        && Math.max(steering.firstGrain(first), steering.firstGrain(second))
            < Math.min(endOfUse(steering, first), endOfUse(steering, second));
  }

  private static int endOfUse(Steering steering, int process) {
    return steering.firstGrain(process) + steering.grainCount(process);
  }

  public static boolean usesWords(Steering steering, int process) {
    return steering.isAlive(process)
        && (steering.next(process) == Event.READ || steering.next(process) == Event.WRITE);
  }

  private static Stop.Use use(Steering steering, int process) {
    return new Stop.Use(
        steering.name(process),
        steering.next(process) == Event.WRITE,
        steering.calls(process).stream().map(Activation::position).toList());
  }
}
