package edison.vm.core;

/** The link words at the start of every frame, as in 1982. */
final class Frame {
  static final int STATIC_LINK = 0;
  static final int CALLER_FRAME = 1;
  static final int CALLER_TOP = 2;
  static final int CALLER_LIMIT = 3;
  static final int RETURN_ADDRESS = 4;

  private Frame() {}
}
