package edison.app.workbench.window;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.List;

/** Puts the window where it last was, as far as that place is still on a screen. */
final class Placement {
  private static final Dimension USUAL = new Dimension(1440, 900);
  private static final Dimension SMALLEST = new Dimension(640, 420);

  private static final Setting<Boolean> MAXIMISED = Setting.flag("window.maximised", false);
  private static final Setting<Rectangle> BOUNDS =
      new Setting<>("window.bounds", new Rectangle(), Placement::parse, Placement::print);

  private Placement() {}

  /** Places the frame, and from then on remembers where the user puts it. */
  static void manage(Frame frame, Settings settings) {
    GraphicsEnvironment desktop = GraphicsEnvironment.getLocalGraphicsEnvironment();
    List<Rectangle> screens =
        Arrays.stream(desktop.getScreenDevices())
            .map(screen -> screen.getDefaultConfiguration().getBounds())
            .toList();
    Rectangle usual = centred(UIScale.scale(USUAL), desktop.getMaximumWindowBounds());
    frame.setMinimumSize(SMALLEST);
    frame.setBounds(fitted(settings.get(BOUNDS), screens, usual));
    if (settings.get(MAXIMISED)) {
      frame.setExtendedState(Frame.MAXIMIZED_BOTH);
    }
    frame.addWindowStateListener(event -> remember(frame, settings));
    frame.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            remember(frame, settings);
          }

          @Override
          public void componentMoved(ComponentEvent event) {
            remember(frame, settings);
          }
        });
  }

  /** The wanted bounds, moved and shrunk onto the screen that holds their middle. */
  static Rectangle fitted(Rectangle wanted, List<Rectangle> screens, Rectangle usual) {
    return screens.stream()
        .filter(screen -> !wanted.isEmpty())
        .filter(screen -> screen.contains(wanted.getCenterX(), wanted.getCenterY()))
        .findFirst()
        .map(screen -> within(wanted, screen))
        .orElse(usual);
  }

  private static Rectangle centred(Dimension size, Rectangle screen) {
    int x = screen.x + (screen.width - size.width) / 2;
    int y = screen.y + (screen.height - size.height) / 2;
    return within(new Rectangle(x, y, size.width, size.height), screen);
  }

  private static Rectangle within(Rectangle wanted, Rectangle screen) {
    int width = Math.min(wanted.width, screen.width);
    int height = Math.min(wanted.height, screen.height);
    int x = Math.max(screen.x, Math.min(wanted.x, screen.x + screen.width - width));
    int y = Math.max(screen.y, Math.min(wanted.y, screen.y + screen.height - height));
    return new Rectangle(x, y, width, height);
  }

  private static void remember(Frame frame, Settings settings) {
    boolean maximised = (frame.getExtendedState() & Frame.MAXIMIZED_BOTH) != 0;
    settings.set(MAXIMISED, maximised);
    if (!maximised) {
      settings.set(BOUNDS, frame.getBounds());
    }
  }

  private static Rectangle parse(String text) {
    int[] numbers = Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    if (numbers.length != 4) {
      throw new IllegalArgumentException(text);
    }
    return new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  private static String print(Rectangle bounds) {
    return bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height;
  }
}
