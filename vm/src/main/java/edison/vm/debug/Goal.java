package edison.vm.debug;

import java.util.OptionalInt;

/**
 * Where the debugger is to pause next; it also pauses at every breakpoint.
 *
 * @param line the line that {@link Kind#TO_LINE} runs to
 * @param process the {@link ProcessView#number} of the only process that is to move; if empty, the
 *     schedule chooses, and a step is that of the process which it picks first
 * @param choice the index of the way that the first choice goes, among {@link ProcessView#choices}
 */
public record Goal(Kind kind, int line, OptionalInt process, OptionalInt choice) {
  public static final Goal GO_ON = of(Kind.GO_ON);

  /** How far to go. */
  public enum Kind {
    /** As {@link #INTO}, but a step ends between two uses of common variables. */
    ACCESS,
    INTO,
    OVER,
    OUT,
    TO_LINE,
    GO_ON
  }

  public static Goal of(Kind kind) {
    return new Goal(kind, 0, OptionalInt.empty(), OptionalInt.empty());
  }

  public static Goal toLine(int line) {
    return new Goal(Kind.TO_LINE, line, OptionalInt.empty(), OptionalInt.empty());
  }

  /** This goal with the user as scheduler. */
  public Goal by(int number) {
    return new Goal(kind, line, OptionalInt.of(number), choice);
  }

  /** This goal with the user's pick at a {@code choose} or an {@code ALT}. */
  public Goal choosing(int index) {
    return new Goal(kind, line, process, OptionalInt.of(index));
  }

  boolean isOneStep() {
    return kind == Kind.INTO || kind == Kind.ACCESS;
  }
}
