package edison.compiler.edison.model;

import edison.compiler.emit.Slot;

/** Where a variable or procedure is declared, and for a variable or parameter, where it lies. */
public final class Location {
  private final int level;
  private int place;

  /** Takes the number of procedures around the declaration. */
  public Location(int level) {
    this.level = level;
  }

  public int level() {
    return level;
  }

  /** The outermost procedure is around all the others, and its frame has level 0. */
  public Slot slot() {
    return new Slot(level - 1, place);
  }

  /** A parameter's place is known only at the end of its heading. */
  void moveTo(Slot slot) {
    place = slot.place();
  }
}
