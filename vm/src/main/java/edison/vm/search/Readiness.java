package edison.vm.search;

import java.util.List;

/** What a turn would mean to a process in one state. */
enum Readiness {
  /** It has ended, or has not been started. */
  ABSENT,
  /** It would get somewhere, or has not been tried. */
  RUNS,
  /** It is blocked, or would find its guards false. */
  WAITS,
  /** It would find its guards false in a statement that is marked idle. */
  WOULD_IDLE,
  /** It is blocked in such a statement, or waits for input that has run out. */
  IDLES,
  /** It waits for the processes that it has started. */
  JOINS,
  /** Another process is inside a {@code when} statement. */
  EXCLUDED;

  private static final List<Readiness> IN_ORDER = List.of(values());

  static Readiness ofNumber(int number) {
    return IN_ORDER.get(number);
  }

  @SuppressWarnings("EnumOrdinal") // A graph keeps them as numbers.
  int number() {
    return ordinal();
  }

  boolean isIdle() {
    return this == WOULD_IDLE || this == IDLES;
  }
}
