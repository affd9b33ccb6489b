package edison.app.workbench.run;

import edison.app.session.program.Executable;
import edison.disks.prefix.Service;
import edison.panel.machine.Processor;
import edison.panel.machine.TerminalMode;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import java.util.function.Consumer;

/**
 * Something for the machine to do.
 *
 * @param title names it on the status bar
 * @param onStop hears, on Swing's thread, when the machine stops by itself
 */
public record Job(
    String title, Machine machine, Processor processor, TerminalMode mode, Consumer<Stop> onStop) {
  /** A program that only reads and writes gets its input a line at a time, as from a shell. */
  public static TerminalMode modeFor(Executable program) {
    if (program.binding().needsSystem()) {
      return TerminalMode.VT52;
    }
    // Edison's siblings read by instructions of their own, and not through a parameter.
    boolean isWide = !Architecture.of(program.binding().code()).equals(Architecture.PDP11);
    return isWide || program.binding().services().contains(Service.INPUT)
        ? TerminalMode.LINES
        : TerminalMode.KEYS;
  }
}
