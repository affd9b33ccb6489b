package edison.compiler.emit;

/**
 * A word of a frame.
 *
 * @param level the number of frames around that frame
 * @param place the distance in words from the frame's address; negative for an argument
 */
public record Slot(int level, int place) {
  /** The word that lies some way further on. */
  public Slot plus(int words) {
    return new Slot(level, place + words);
  }

  /** The place as the object code and the debug tables count it. */
  int displacement() {
    return CodeBuilder.bytes(place);
  }
}
