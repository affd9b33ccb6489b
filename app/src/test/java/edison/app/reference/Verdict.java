package edison.app.reference;

import java.util.Locale;

/** What a complete search can say, with its exit status. */
enum Verdict {
  OK(0),
  FAILURE(3),
  DEADLOCK(4),
  RACE(6),
  STARVATION(7),
  OUTPUT(8);

  final int status;

  Verdict(int status) {
    this.status = status;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
