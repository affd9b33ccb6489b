package edison.compiler.emit;

/** A place in the code. It may be jumped to before it is placed. */
public final class Label extends Item {
  private int offset = -1;

  /** The offset in bytes, which is known once the emitter has finished. */
  public int offset() {
    if (offset < 0) {
      throw new IllegalStateException("the label has no place in finished code");
    }
    return offset;
  }

  void resolve(int offset) {
    this.offset = offset;
  }
}
