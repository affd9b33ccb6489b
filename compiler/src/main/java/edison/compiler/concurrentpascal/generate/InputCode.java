package edison.compiler.concurrentpascal.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;

/**
 * The code that takes bytes from standard input. One process may wait for the bell while others
 * read, so they meet in a monitor whose words open the outermost frame. The listener looks at each
 * byte first, and is delayed until that byte is gone unless it is the bell.
 */
final class InputCode {
  static final int BELL = 7;
  static final int NO_BYTE = -1;

  private static final int GATE = 0;
  private static final int LISTENER = GATE + WideOpcode.GATE_WORDS;

  /** A queue holds one process, so further listeners wait at this gate. */
  private static final int LISTENERS_GATE = LISTENER + 1;

  private static final int END_REPORTED = LISTENERS_GATE + WideOpcode.GATE_WORDS;
  static final int WORDS = END_REPORTED + 1;

  private final CodeBuilder code;

  private final Slot character;
  private final Span span;

  /** The code leaves each byte in the word {@code character} of the current frame. */
  InputCode(CodeBuilder code, Slot character, Span span) {
    this.code = code;

    this.character = character;
    this.span = span;
  }

  /** The first look does the waiting, outside the monitor. */
  void take() {
    fetch(WideOpcode.PEEK);
    operate(WideOpcode.ENTER, GATE);
    fetch(WideOpcode.GET);
    operate(WideOpcode.CONTINUE, GATE, LISTENER);
  }

  void awaitBell() {
    operate(WideOpcode.ENTER, LISTENERS_GATE);
    operate(WideOpcode.ENTER, GATE);
    Label again = code.here();
    fetch(WideOpcode.PEEK);
    code.load(character);
    code.equalTo(BELL);
    code.emit(Opcode.NOT);
    code.ifTrue(
        () -> {
          operate(WideOpcode.DELAY, GATE, LISTENER);
          code.jump(again);
        });
    fetch(WideOpcode.GET);
    operate(WideOpcode.LEAVE, GATE);
    operate(WideOpcode.LEAVE, LISTENERS_GATE);
  }

  /** Lets the first process that meets the end of the input go on, and suspends all later ones. */
  void passEndOnce() {
    operate(WideOpcode.ENTER, GATE);
    code.store(
        character,
        () -> {
          address(END_REPORTED);
          code.load(1);
        });
    address(END_REPORTED);
    code.constant(1);
    code.store(1);
    operate(WideOpcode.LEAVE, GATE);
    code.load(character);
    code.ifTrue(() -> code.emit(WideOpcode.SUSPEND, span));
  }

  private void fetch(WideOpcode opcode) {
    code.store(character, () -> code.emit(opcode, span));
  }

  private void operate(WideOpcode opcode, int... words) {
    for (int word : words) {
      address(word);
    }
    code.emit(opcode, span);
  }

  private void address(int word) {
    code.address(FrameLayout.firstVariable(RoutineFrame.OUTERMOST).plus(word));
  }
}
