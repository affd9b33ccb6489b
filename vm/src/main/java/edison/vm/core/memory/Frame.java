package edison.vm.core.memory;

import edison.vm.core.register.Instruction;

/** The link words at the start of every frame, as in 1982. */
public final class Frame {
  public static final int STATIC_LINK = 0;
  public static final int CALLER_FRAME = 1;
  public static final int CALLER_TOP = 2;
  public static final int CALLER_LIMIT = 3;
  public static final int RETURN_ADDRESS = 4;

  private Frame() {}

  /** Fills in what a call knows of the links; the entry of the procedure adds the caller's top. */
  public static void link(
      int[] s, int frame, Instruction call, int staticLink, int caller, int limit) {
    s[frame + RETURN_ADDRESS] = call.k;
    s[frame + STATIC_LINK] = staticLink;
    s[frame + CALLER_FRAME] = caller;
    s[frame + CALLER_LIMIT] = limit;
  }
}
