package edison.app.workbench;

import edison.app.workbench.look.Fonts;
import edison.app.workbench.look.Widgets;
import java.awt.Component;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Meets an exception that nothing caught: it secures the unsaved texts, then tells the user. */
final class Faults implements Thread.UncaughtExceptionHandler {
  private final Runnable secureTexts;
  private final Consumer<String> tell;
  private final Set<String> told = new HashSet<>();

  /** {@code secureTexts} may run on any thread; {@code tell} gets the trace on Swing's. */
  Faults(Runnable secureTexts, Consumer<String> tell) {
    this.secureTexts = secureTexts;
    this.tell = tell;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable fault) {
    secureTexts.run();
    if (isNew(fault)) {
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      SwingUtilities.invokeLater(() -> tell.accept(trace.toString()));
    }
  }

  // A fault in painting comes again with every repaint, also behind its own dialog.
  private synchronized boolean isNew(Throwable fault) {
    StackTraceElement[] calls = fault.getStackTrace();
    return told.add(fault.getClass().getName() + (calls.length == 0 ? "" : calls[0]));
  }

  static void showDialog(Component owner, String trace) {
    // The dialog itself may be beyond showing.
    System.err.print(trace);
    JTextArea details = Widgets.named("Details of the fault", new JTextArea(trace, 10, 72));
    details.setEditable(false);
    details.setFont(Fonts.code());
    String message =
        """
        The workbench has met a fault of its own. Your texts are still
        open, and unsaved changes have been copied to disk. If it
        misbehaves now, save them and start it again.

        Please include these details if you report the fault:""";
    JOptionPane.showMessageDialog(
        owner,
        new Object[] {message, new JScrollPane(details)},
        "Unexpected Fault",
        JOptionPane.ERROR_MESSAGE);
  }
}
