package edison.vm.core.loader;

/** A word of the store, as an instruction can name it: an offset in words from some base. */
record Place(Base base, int pointer, int offset) {
  enum Base {
    FRAME,
    POINTER,
    ZERO
  }

  static Place inFrame(int register) {
    return new Place(Base.FRAME, 0, register);
  }

  /** The word whose address is in a register. */
  static Place through(int register) {
    return new Place(Base.POINTER, register, 0);
  }

  static Place absolute(int word) {
    return new Place(Base.ZERO, 0, word);
  }

  Place plus(int words) {
    return new Place(base, pointer, offset + words);
  }

  boolean isInFrame() {
    return base == Base.FRAME;
  }
}
