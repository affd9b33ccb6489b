package edison.vm.code;

import java.util.Optional;

/**
 * A procedure, library procedure or process: a stretch of code with a stack of its own.
 *
 * @param heading its first instruction
 * @param level the number of procedures around it; a process has the level of its procedure
 */
public record Body(ObjectInstruction heading, int level, Optional<Body> outer) {
  /** The words between a frame's parameters and its variables. */
  public static final int LINK_WORDS = 5;

  public boolean isProcess() {
    return heading.opcode() == Opcode.PROCESS;
  }

  public int parameterWords() {
    return isProcess() ? 0 : heading.words(0);
  }

  public int variableWords() {
    return heading.opcode() == Opcode.PROCEDURE ? heading.words(1) : 0;
  }

  /** The room for temporaries that its heading asks for. */
  public int temporaryWords() {
    return heading.words(heading.operandCount() - 2);
  }

  /** Where its temporaries start: in its frame, or for a process in its part of the store. */
  public int firstTemporary() {
    return isProcess() ? 0 : LINK_WORDS + variableWords();
  }
}
