package edison.panel.swing;

import edison.panel.machine.MachineListener;
import edison.panel.machine.RunState;
import edison.vm.Stop;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.SwingUtilities;

/** Passes a machine's news on to Swing's event thread. */
public final class OnEventThread implements MachineListener {
  private final MachineListener listener;
  private final Runnable published;

  private OnEventThread(MachineListener listener) {
    this.listener = listener;
    this.published = coalescing(listener::published);
  }

  /** A listener that calls the given one on the event thread. */
  public static MachineListener of(MachineListener listener) {
    return new OnEventThread(listener);
  }

  /** Asks for a task from any thread. Requests that come before it has run count as one. */
  public static Runnable coalescing(Runnable task) {
    AtomicBoolean pending = new AtomicBoolean();
    return () -> {
      if (!pending.getAndSet(true)) {
        SwingUtilities.invokeLater(
            () -> {
              pending.set(false);
              task.run();
            });
      }
    };
  }

  @Override
  public void published() {
    published.run();
  }

  @Override
  public void stateChanged(RunState state) {
    SwingUtilities.invokeLater(() -> listener.stateChanged(state));
  }

  @Override
  public void stopped(Stop stop) {
    SwingUtilities.invokeLater(() -> listener.stopped(stop));
  }
}
