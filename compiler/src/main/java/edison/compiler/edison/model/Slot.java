package edison.compiler.edison.model;

/** Where a variable or procedure parameter lies: in which frame, and how many bytes into it. */
public final class Slot {
  private final int level;
  private int displacement;

  /** Takes the number of procedures around the declaration. */
  public Slot(int level) {
    this.level = level;
  }

  public int level() {
    return level;
  }

  public int displacement() {
    return displacement;
  }

  /** A parameter's place is known only at the end of its heading. */
  public void moveTo(int displacement) {
    this.displacement = displacement;
  }
}
