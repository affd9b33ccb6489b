package edison.vm.core;

import edison.vm.code.InvalidCodeException;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.process.ProgramEntry;

/** Lays out the store as the kernel of 1982 left it for the first program. */
final class Startup {

  /** Behind the 3,638 bytes of the kernel and the 17 parameter words of the system. */
  static final int FIRST_FRAME = 3638 / 2 + 17;

  private Startup() {}

  static ProgramEntry enter(Memory memory, Launch launch) throws InvalidCodeException {
    memory.store.shrink();
    int[] s = memory.store.words;
    memory.programs.releaseUpTo(s.length);
    int first = FIRST_FRAME - launch.arguments().size();
    for (int argument : launch.arguments()) {
      s[first++] = argument;
    }
    s[FIRST_FRAME + Frame.CALLER_LIMIT] = memory.store.addressOf(s.length - 1);
    s[FIRST_FRAME + Frame.RETURN_ADDRESS] = 0;
    LoadedProgram program =
        memory.programs.load(launch.name(), launch.code(), FIRST_FRAME, s.length - 1);
    return new ProgramEntry(
        program.code.entry(), FIRST_FRAME, program.limitBelow(), launch.arguments().size());
  }
}
