package edison.app.workbench.mark;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import java.util.List;
import javax.swing.Action;

/** The commands that check a text against tests, each enabled while it applies. */
public final class SelfCheckCommands {
  final Command again;
  final Command stop;
  private final Command check;

  /** {@code reveal} brings the results into sight. */
  public SelfCheckCommands(SelfCheck control, Runnable reveal) {
    Runnable revealIfBegun =
        () -> {
          if (control.isChecking()) {
            reveal.run();
          }
        };
    check =
        new Command(
            "Check &Against Tests…",
            () -> {
              control.check();
              revealIfBegun.run();
            });
    again =
        new Command(
            "Check A&gain",
            () -> {
              control.checkAgain();
              revealIfBegun.run();
            });
    stop = new Command("Stop Checking", control::cancel).icon(Icons.STOP);
    Runnable update =
        () -> {
          check.setEnabled(control.canCheck());
          again.setEnabled(control.canCheckAgain());
          stop.setEnabled(control.isChecking());
        };
    control.addListener(update);
    update.run();
  }

  public List<Action> all() {
    return List.of(check, again);
  }
}
