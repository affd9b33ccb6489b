package edison.app.workbench.window;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.EventThread;
import edison.app.workbench.look.Theme;
import edison.app.workbench.look.Zoom;
import edison.disks.SampleDisks;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * Draws the pictures of the manual from the real window: {@code Pictures FOLDER}. With {@code
 * --all} first it draws every view instead, light and dark and at two zooms, to be looked over.
 */
final class Pictures {
  private static final Dimension ROOMY = new Dimension(1440, 860);
  private static final Dimension SMALL = new Dimension(1280, 690);
  private static final long SETTLING_NANOS = 700_000_000;

  private final Path folder;
  private final User user;
  private final String suffix;

  private Pictures(Path folder, Theme theme, Zoom zoom, Dimension size, String suffix)
      throws IOException {
    this.folder = Files.createDirectories(folder);
    this.suffix = suffix;
    user =
        new User(Files.createTempDirectory(Files.createDirectories(Path.of("target")), "pictures"));
    EventThread.run(
        () -> {
          user.window.appearance().setTheme(theme);
          user.window.appearance().setZoom(zoom);
          user.window.frame().getRootPane().setPreferredSize(UIScale.scale(size));
          user.window.frame().setLocation(0, 0);
          user.window.frame().pack();
        });
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[arguments.length - 1]);
    if (arguments[0].equals("--all")) {
      for (Theme theme : Theme.values()) {
        for (int percent : List.of(100, 200)) {
          String suffix = "-" + theme.name().toLowerCase(Locale.ROOT) + "-" + percent;
          new Pictures(folder, theme, new Zoom(percent), SMALL, suffix).draw(Pictures::everyView);
        }
      }
    } else {
      new Pictures(folder, Theme.DARK, new Zoom(150), ROOMY, "").draw(Pictures::cover);
      new Pictures(folder, Theme.LIGHT, Zoom.NORMAL, SMALL, "").draw(Pictures::tutorial);
    }
  }

  private void draw(Consumer<Pictures> scenes) {
    try (user) {
      scenes.accept(this);
    }
  }

  private void cover() {
    user.choose("File", "Open Example", "buffer.edison");
    user.choose("File", "Open Example", "sieve.edison");
    JComponent divider = user.find("Machine divider", JComponent.class);
    EventThread.run(divider::requestFocusInWindow);
    for (int press = 0; press < 4; press++) {
      user.press(KeyEvent.VK_LEFT);
      EventThread.run(user.window.frame()::validate);
    }

    runUnderDebugger();
    user.click(user.find("Chart", JPanel.class), 0.935, 0.5);
    user.choose("Go", "Front Panel");
    settle();
    user.goToLine(37);
    settle();
    user.goToLine(20);
    take("workbench");
  }

  private void tutorial() {
    user.choose("View", "Sidebar");
    user.choose("File", "Open Example", "deadlock.edison");
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus(": deadlock");
    take("tutorial-deadlock");
    user.choose("Go", "Chart");
    for (int step = 0; step < 3; step++) {
      user.choose("Debug", "Step Back");
    }
    take("tutorial-step-back");
    user.choose("Run", "Stop");
    user.choose("File", "Open Example", "philosophers.edison");
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus(": ok");
    user.goToLine(24);
    take("tutorial-mended");
  }

  private void everyView() {
    user.write(
        ".edison",
        SampleDisks.exampleText("buffer.edison").replace("count < slots", "cuont < slots"));
    user.choose("Go", "Outline");
    user.choose("Run", "Run");
    user.awaitStatus("mistake");
    user.choose("Edit", "Replace…");
    user.type("count");
    take("mistake");
    user.choose("File", "Open Example", "buffer.edison");
    user.choose("Run", "Listing");
    take("listing");
    user.choose("Help", "Manual");
    user.choose("Go", "Printer");
    take("manual");
    user.choose("Go", "Diskettes");
    user.choose("Diskette", "Pages and Sectors");
    take("diskettes");
    user.choose("View", "Large Front Panel");
    take("panel");
    user.choose("File", "Open Example", "hello.edison");
    boot();
    take("system");
    user.choose("View", "Restore Layout");
    user.choose("File", "Open Example", "race.edison");
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus("race:");
    take("exploration");
    user.choose("File", "Open Example", "buffer.edison");
    runUnderDebugger();
    user.click(user.find("Chart", JPanel.class), 0.3, 0.5);
    take("debugger");
  }

  private void runUnderDebugger() {
    user.choose("Debug", "Debug");
    user.awaitStatus("Debugging");
    user.choose("Run", "Resume");
    user.awaitStatus("Finished");
    user.choose("Go", "Chart");
    settle();
  }

  private void boot() {
    user.choose("Run", "Boot System");
    user.awaitTerminal("both disks are standard");
    user.type("s");
    user.awaitTerminal("Command =");
  }

  private void take(String name) {
    settle();
    BufferedImage picture = EventThread.get(() -> paint(user.window.frame().getRootPane()));
    try {
      ImageIO.write(picture, "png", folder.resolve(name + suffix + ".png").toFile());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private void settle() {
    long settled = System.nanoTime() + SETTLING_NANOS;
    user.await("the window to settle", () -> System.nanoTime() > settled);
  }

  private static BufferedImage paint(JComponent view) {
    BufferedImage picture =
        new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = picture.createGraphics();
    view.paint(g);
    g.dispose();
    return picture;
  }
}
