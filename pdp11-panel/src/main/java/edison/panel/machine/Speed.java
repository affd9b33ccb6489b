package edison.panel.machine;

/** How fast the machine may run, from slowest to fastest. */
public enum Speed {
  CRAWL("4 steps a second"),
  WALK("30 steps a second"),
  TROT("1,000 steps a second"),
  PACE_OF_1982("Pace of 1982"),
  TEN_TIMES_1982("10 × 1982"),
  HUNDRED_TIMES_1982("100 × 1982"),
  FLAT_OUT("Flat out");

  private final String label;

  Speed(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return label;
  }

  double stepsPerSecond(Processor processor) {
    return switch (this) {
      case CRAWL -> 4;
      case WALK -> 30;
      case TROT -> 1_000;
      case PACE_OF_1982 -> processor.stepsPerSecondIn1982();
      case TEN_TIMES_1982 -> 10.0 * processor.stepsPerSecondIn1982();
      case HUNDRED_TIMES_1982 -> 100.0 * processor.stepsPerSecondIn1982();
      case FLAT_OUT -> Double.POSITIVE_INFINITY;
    };
  }
}
