package edison.bench.window;

import com.formdev.flatlaf.FlatLightLaf;
import edison.app.Main;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** A process that opens a window and prints a line once that has been painted. */
public final class Probe {
  /** The windows that are compared. */
  enum Subject {
    WORKBENCH,
    EMPTY_FRAME
  }

  private Probe() {}

  public static void main(String[] arguments) {
    Toolkit.getDefaultToolkit().addAWTEventListener(Probe::report, AWTEvent.WINDOW_EVENT_MASK);
    switch (Subject.valueOf(arguments[0])) {
      case WORKBENCH -> Main.main(new String[0]);
      case EMPTY_FRAME -> SwingUtilities.invokeLater(Probe::showEmptyFrame);
    }
  }

  private static void showEmptyFrame() {
    FlatLightLaf.setup();
    JFrame frame = new JFrame("Empty");
    frame.setSize(1280, 720);
    frame.setVisible(true);
  }

  private static void report(AWTEvent event) {
    if (event.getID() == WindowEvent.WINDOW_OPENED && event.getSource() instanceof JFrame frame) {
      frame.getRootPane().paintImmediately(frame.getRootPane().getBounds());
      frame.getToolkit().sync();
      System.out.println("painted");
    }
  }
}
