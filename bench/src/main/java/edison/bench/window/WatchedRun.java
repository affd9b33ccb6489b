package edison.bench.window;

import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.app.workbench.look.Theme;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;
import edison.panel.ConsoleView;
import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import edison.panel.machine.TerminalMode;
import edison.panel.swing.OnEventThread;
import edison.panel.terminal.TerminalView;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import java.awt.BorderLayout;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** A program that never ends, on the machine's thread, with a terminal and a panel to show it. */
final class WatchedRun implements AutoCloseable {
  static final String LOOP =
      """
      proc main
      var i, sum: int
      begin i := 0; sum := 0;
        while true do i := (i + 1) mod 1000; sum := (sum + i) mod 10007 end
      end
      """;

  static final String FLOOD =
      """
      proc main(proc write(c: char))
      var i: int
      begin i := 0;
        while true do
          i := (i + 1) mod 61;
          if i = 0 do write(char(10)) else true do write(char(i + 48)) end
        end
      end
      """;

  private static final long WARMING_MILLIS = 4000;
  private static final long SETTLING_MILLIS = 200;
  private static final long RUNNING_MILLIS = 800;

  private final MachineThread machine = new MachineThread();
  private final JFrame frame = onEventThread(JFrame::new);
  private final ConsoleView console = onEventThread(this::furnish);

  WatchedRun(String program) throws BindingException, InvalidCodeException, InterruptedException {
    Executable executable = Executable.of(Languages.compile(SourceText.of("endless", program)));
    Peripherals devices = machine.newPeripherals();
    machine.terminal().setMode(TerminalMode.LINES);
    machine.start(Engine.CORE.load(executable, Scheduling.PLAIN, devices), devices, Processor.CORE);
    // The window appears, and the JVM compiles the interpreter, before anything is measured.
    Thread.sleep(WARMING_MILLIS);
  }

  double stepsPerSecond(boolean withPanel) throws InterruptedException {
    SwingUtilities.invokeLater(() -> console.setVisible(withPanel));
    Thread.sleep(SETTLING_MILLIS);
    long steps = machine.nextSnapshot().join().steps();
    long start = System.nanoTime();
    Thread.sleep(RUNNING_MILLIS);
    return (machine.nextSnapshot().join().steps() - steps) * 1e9 / (System.nanoTime() - start);
  }

  /** From a click's arrival in the event queue until the event thread hears that it has stopped. */
  double millisToStop() throws InterruptedException {
    machine.resume();
    Thread.sleep(SETTLING_MILLIS);
    CompletableFuture<Long> heard = new CompletableFuture<>();
    MachineListener listener =
        OnEventThread.of(
            new MachineListener() {
              @Override
              public void stateChanged(RunState state) {
                if (state == RunState.STOPPED) {
                  heard.complete(System.nanoTime());
                }
              }
            });
    machine.addListener(listener);
    long start = System.nanoTime();
    SwingUtilities.invokeLater(machine::stop);
    double millis = (heard.join() - start) / 1e6;
    machine.removeListener(listener);
    return millis;
  }

  @Override
  public void close() {
    machine.close();
    SwingUtilities.invokeLater(frame::dispose);
  }

  private ConsoleView furnish() {
    Theme.LIGHT.install();
    ConsoleView view = new ConsoleView(machine);
    frame.add(new TerminalView(machine));
    frame.add(view, BorderLayout.EAST);
    frame.setSize(1280, 720);
    frame.setVisible(true);
    return view;
  }

  static <T> T onEventThread(Supplier<T> maker) {
    return CompletableFuture.supplyAsync(maker, SwingUtilities::invokeLater).join();
  }
}
