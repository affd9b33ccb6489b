package edison.vm.core;

import edison.vm.code.InvalidCodeException;

/** Lays out the store as the kernel of 1982 left it for the first program. */
final class Startup {
  /** A word where the kernel would lie, which says whether {@code read} has met the end. */
  static final int INPUT_ENDED = 256;

  /** Behind the 3,638 bytes of the kernel and the 17 parameter words of the system. */
  static final int FIRST_FRAME = 3638 / 2 + 17;

  private Startup() {}

  static void enter(Parts parts, Launch launch) throws InvalidCodeException {
    parts.store.shrink();
    int[] s = parts.store.words;
    ProcessState main = parts.scheduler.main;
    parts.programs.releaseUpTo(s.length);
    parts.scheduler.reset();
    main.begin(null, FIRST_FRAME, s.length - 1);
    int first = FIRST_FRAME - launch.arguments().size();
    for (int argument : launch.arguments()) {
      s[first++] = argument;
    }
    parts.argumentWords = launch.arguments().size();
    s[INPUT_ENDED] = 0;
    s[FIRST_FRAME + Frame.CALLER_LIMIT] = parts.store.addressOf(main.limit);
    s[FIRST_FRAME + Frame.RETURN_ADDRESS] = 0;
    main.next = parts.programs.load(launch.name(), launch.code(), main).code.entry();
  }
}
