package edison.panel.machine;

/** The kinds of processor, which differ in how much one step does. */
public enum Processor {
  /** One of its instructions does the work of about twenty of the PDP-11's kernel. */
  CORE("Register core", 10_000),

  /** An 11/23 takes about five microseconds for an instruction. */
  PDP11("PDP-11/23", 200_000);

  private final String label;
  private final int stepsPerSecondIn1982;

  Processor(String label, int stepsPerSecondIn1982) {
    this.label = label;
    this.stepsPerSecondIn1982 = stepsPerSecondIn1982;
  }

  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return label;
  }

  int stepsPerSecondIn1982() {
    return stepsPerSecondIn1982;
  }
}
