package edison.panel.swing;

import edison.panel.machine.MachineListener;
import edison.panel.machine.MachineThread;
import java.awt.event.HierarchyEvent;
import javax.swing.JComponent;

/** Keeps a view up to date while it is on the screen; a hidden view costs the machine nothing. */
public final class WhileShowing {
  private WhileShowing() {}

  /** Runs {@code refresh} on the event thread when the view appears and after each snapshot. */
  public static void follow(MachineThread machine, JComponent view, Runnable refresh) {
    Runnable request = OnEventThread.coalescing(refresh);
    MachineListener listener =
        new MachineListener() {
          @Override
          public void published() {
            request.run();
          }
        };
    view.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            machine.removeListener(listener);
            if (view.isShowing()) {
              machine.addListener(listener);
              request.run();
            }
          }
        });
  }
}
