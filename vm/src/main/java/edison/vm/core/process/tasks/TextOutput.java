package edison.vm.core.process.tasks;

import edison.vm.Failure.Reason;
import edison.vm.core.memory.Fault;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Reals;
import edison.vm.device.Terminal;
import edison.vm.text.RealNumerals;

/** The wide instructions that write. */
final class TextOutput {
  /** Keeps one instruction short, so that a limit on steps is also one on time. */
  static final int WIDEST_FIELD = 10_000;

  private final Terminal terminal;

  TextOutput(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Carries out an instruction whose operands lie from position {@code p} on. */
  void execute(int[] s, int p, Instruction i) {
    switch (i.wide) {
      case WRITEINTEGER -> write(Integer.toString(s[p]), s[p + 1], i);
      case WRITECHAR -> write(String.valueOf((char) s[p]), s[p + 1], i);
      case WRITETEXT -> writeText(s, p, i);
      case WRITEFLOATING -> write(RealNumerals.floating(Reals.at(s, p), s[p + 2]), s[p + 2], i);
      case WRITEFIXED ->
          write(RealNumerals.fixed(Reals.at(s, p), places(s[p + 3], i)), s[p + 2], i);
      default -> terminal.display(s[p] & 0xFF);
    }
  }

  private void writeText(int[] s, int p, Instruction i) {
    int width = s[p + i.words];
    int most = width == Integer.MIN_VALUE ? i.words : Math.min(width, i.words);
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < most && s[p + index] != 0; index++) {
      text.append((char) s[p + index]);
    }
    write(text.toString(), width, i);
  }

  private static int places(int count, Instruction at) {
    if (count < 0 || count > WIDEST_FIELD) {
      throw new Fault(
          at, Reason.RANGE_ERROR, count + " decimal places are outside 0:" + WIDEST_FIELD);
    }
    return count;
  }

  private void write(String text, int width, Instruction at) {
    if (width > WIDEST_FIELD) {
      throw new Fault(at, Reason.RANGE_ERROR, "width " + width + " is above " + WIDEST_FIELD);
    }
    for (int column = text.length(); column < width; column++) {
      terminal.display(' ');
    }
    for (int index = 0; index < text.length(); index++) {
      terminal.display(text.charAt(index) & 0xFF);
    }
  }
}
