package edison.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Tells the user of a fault. It uses plain Swing alone, as anything else may be what broke. */
final class FaultDialog {
  private static final String STILL_RUNNING =
      """
      The workbench has met a fault of its own. Your texts are still
      open, and unsaved changes have been copied to disk. If it
      misbehaves now, save them and start it again.""";
  private static final String STUCK =
      """
      The workbench has met a fault of its own, and does not answer.
      Unsaved changes have been copied to disk. If you end it, they
      are offered back at the next start.""";

  /** The exit status by which the second process asks for the end of the first. */
  private static final int END_CHOSEN = 10;

  private FaultDialog() {}

  static void show(Component owner, String trace, Runnable seen) {
    offer(owner, STILL_RUNNING, trace, seen, "OK");
  }

  /**
   * Shows the fault from a second process, which a broken event queue or look cannot reach, and
   * says whether the user chose to end this one.
   */
  static boolean showApart(String trace) {
    try {
      Process process =
          new ProcessBuilder(secondProcess())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(trace.getBytes(UTF_8));
      }
      return process.onExit().join().exitValue() == END_CHOSEN;
    } catch (IOException e) {
      System.err.println(STUCK);
      return false;
    }
  }

  private static List<String> secondProcess() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String main = FaultDialog.class.getName();
    Module module = FaultDialog.class.getModule();
    if (!module.isNamed()) {
      return List.of(java, "-cp", System.getProperty("java.class.path"), main);
    }
    String path = System.getProperty("jdk.module.path", "");
    String target = module.getName() + "/" + main;
    return path.isEmpty() ? List.of(java, "-m", target) : List.of(java, "-p", path, "-m", target);
  }

  /** The second process. It reads the trace from its standard input. */
  public static void main(String[] arguments) throws IOException {
    String trace = new String(System.in.readAllBytes(), UTF_8);
    int answer =
        CompletableFuture.supplyAsync(
                () -> offer(null, STUCK, trace, () -> {}, "Wait", "End the Workbench"),
                SwingUtilities::invokeLater)
            .join();
    System.exit(answer == 1 ? END_CHOSEN : 0);
  }

  private static int offer(
      Component owner, String message, String trace, Runnable seen, String... answers) {
    JTextArea details =
        new JTextArea(trace, 10, 72) {
          private static final long serialVersionUID = 1L;

          @Override
          protected void paintComponent(Graphics g) {
            super.paintComponent(g);
            SwingUtilities.invokeLater(seen);
          }
        };
    details.getAccessibleContext().setAccessibleName("Details of the fault");
    details.setEditable(false);
    details.setFont(new Font(Font.MONOSPACED, Font.PLAIN, details.getFont().getSize()));
    return JOptionPane.showOptionDialog(
        owner,
        new Object[] {
          message + "\n\nPlease include these details if you report the fault:",
          new JScrollPane(details)
        },
        "Unexpected Fault",
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.ERROR_MESSAGE,
        null,
        answers,
        answers[0]);
  }
}
