package edison.app.workbench.debug;

import edison.app.session.debug.DebugSession;
import edison.app.session.debug.DebugSnapshot;
import edison.app.session.program.Executable;
import edison.app.session.run.Scheduling;
import edison.app.workbench.run.Job;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.Reporter;
import edison.app.workbench.run.Stage;
import edison.app.workbench.run.Subject;
import edison.panel.machine.Processor;
import edison.panel.swing.OnEventThread;
import edison.vm.code.InvalidCodeException;
import edison.vm.device.Peripherals;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A debug session as a job of the window's machine. Its snapshots come on Swing's thread. */
final class DebugJob {
  final Subject subject;
  final DebugSession session;
  final Job job;
  private final AtomicReference<DebugSnapshot> newest = new AtomicReference<>();
  private boolean closed;

  /**
   * Puts the program into the machine. Snapshots that {@code viewer} is too slow for are dropped.
   */
  DebugJob(
      Subject subject,
      Scheduling scheduling,
      Operator operator,
      Stage stage,
      Consumer<DebugSnapshot> viewer)
      throws InvalidCodeException {
    this.subject = subject;
    Executable program = subject.program();
    Peripherals peripherals = operator.prepare();
    Runnable show = OnEventThread.coalescing(() -> showNewest(viewer));
    session =
        new DebugSession(
            program,
            scheduling,
            peripherals,
            operator.machine(),
            snapshot -> {
              newest.set(snapshot);
              show.run();
            });
    Reporter reporter = new Reporter(operator.machine().terminal(), stage);
    job =
        new Job(
            program.file(),
            session.machine(),
            Processor.CORE,
            Job.modeFor(program),
            stop -> reporter.report(program, stop));
    operator.load(job, peripherals);
    operator.machine().terminal().rule(program.file());
  }

  void close() {
    closed = true;
    session.close();
  }

  private void showNewest(Consumer<DebugSnapshot> viewer) {
    if (!closed) {
      viewer.accept(newest.get());
    }
  }
}
