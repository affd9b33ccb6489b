package edison.vm.debug;

import java.util.OptionalInt;

/**
 * Where the debugger is to pause next; it also pauses at every breakpoint.
 *
 * @param line the line that {@link Kind#TO_LINE} runs to
 * @param process the {@link ProcessView#number} of the only process that is to move; if empty, the
 *     schedule chooses, and a step is that of the process which it picks first
 */
public record Goal(Kind kind, int line, OptionalInt process) {
  public static final Goal GO_ON = of(Kind.GO_ON);

  /** How far to go. */
  public enum Kind {
    INTO,
    OVER,
    OUT,
    TO_LINE,
    GO_ON
  }

  public static Goal of(Kind kind) {
    return new Goal(kind, 0, OptionalInt.empty());
  }

  public static Goal toLine(int line) {
    return new Goal(Kind.TO_LINE, line, OptionalInt.empty());
  }

  /** This goal with the user as scheduler. */
  public Goal by(int number) {
    return new Goal(kind, line, OptionalInt.of(number));
  }
}
