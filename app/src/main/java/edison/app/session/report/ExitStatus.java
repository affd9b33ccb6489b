package edison.app.session.report;

/** How a command ended. Scripts depend on these numbers. */
public enum ExitStatus {
  SUCCESS(0, "success"),
  MISTAKES(1, "the program has mistakes"),
  UNUSABLE(2, "wrong usage, or a file that cannot be read, written or understood"),
  FAILED(3, "the run failed"),
  DEADLOCK(4, "deadlock"),
  LIMIT(5, "a limit on steps, time, states or memory was reached first"),
  RACE(6, "a data race"),
  STARVATION(7, "starvation or livelock"),
  OUTPUT(8, "the wrong output"),
  FAULT(70, "a fault of Edison Workbench itself");

  private final int code;
  private final String meaning;

  ExitStatus(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  public String meaning() {
    return meaning;
  }
}
