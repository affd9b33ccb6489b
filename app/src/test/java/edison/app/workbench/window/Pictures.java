package edison.app.workbench.window;

import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.EventThread;
import edison.app.workbench.look.Theme;
import edison.app.workbench.look.Zoom;
import edison.disks.SampleDisks;
import java.awt.Dimension;
import java.awt.Graphics2D;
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
import javax.swing.JLabel;

/**
 * Draws the pictures of the manual from the real window: {@code Pictures FOLDER}. With {@code
 * --all} first it draws every layout and view instead, light and dark, for a small screen and for a
 * projector, to be looked over.
 */
final class Pictures {
  private static final Dimension ROOMY = new Dimension(1440, 860);

  /** What screens of 1280 by 720 and 1920 by 1080 leave beneath a title bar. */
  private static final Dimension SMALL = new Dimension(1280, 690);

  private static final Dimension PROJECTOR = new Dimension(1920, 1050);
  private static final long SETTLING_NANOS = 700_000_000;

  private final Path folder;
  private final User user;
  private final String suffix;

  private Pictures(Path folder, Theme theme, Zoom zoom, Dimension size, String suffix)
      throws IOException {
    this.folder = Files.createDirectories(folder);
    this.suffix = suffix;
    user =
        User.newcomer(
            Files.createTempDirectory(Files.createDirectories(Path.of("target")), "pictures"));
    EventThread.run(
        () -> {
          user.window.appearance().setTheme(theme);
          user.window.appearance().setZoom(zoom);
          user.window.appearance().setPresentation(size.equals(PROJECTOR));
          user.window.frame().getRootPane().setPreferredSize(UIScale.scale(size));
          user.window.frame().setLocation(0, 0);
          user.window.frame().pack();
        });
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[arguments.length - 1]);
    if (arguments[0].equals("--all")) {
      for (Theme theme : Theme.values()) {
        for (Dimension size : List.of(SMALL, PROJECTOR)) {
          String suffix = "-" + theme.name().toLowerCase(Locale.ROOT) + "-" + size.width;
          new Pictures(folder, theme, Zoom.NORMAL, size, suffix).draw(Pictures::everyView);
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
    explore("deadlock.edison", ": deadlock");
    user.choose("Go", "Chart");
    user.goToLine(34);
    settle();
    user.goToLine(25);
    take("workbench");
    user.choose("Run", "Processor", "PDP-11/23");
    boot();
    take("machine");
  }

  private void tutorial() {
    take("welcome");
    explore("deadlock.edison", ": deadlock");
    take("tutorial-deadlock");
    user.choose("Go", "Chart");
    for (int step = 0; step < 3; step++) {
      user.choose("Debug", "Step Back");
    }
    take("tutorial-step-back");
    user.choose("Run", "Stop");
    explore("philosophers.edison", "philosophers.edison: ");
    user.goToLine(24);
    take("tutorial-mended");
  }

  private void everyView() {
    take("welcome");
    for (String ending : List.of("edison", "cpas", "occ", "sp")) {
      open("buffer." + ending);
      user.choose("Run", "Run");
      user.awaitStatus("Finished buffer." + ending);
      take("write-" + ending);
      debug(40);
      take("debug-" + ending);
    }
    explore("race.edison", "race:");
    take("exploration");
    user.write(
        ".edison",
        SampleDisks.exampleText("buffer.edison").replace("count < slots", "cuont < slots"));
    user.choose("Go", "Outline");
    user.choose("Run", "Run");
    user.awaitStatus("mistake");
    user.choose("Edit", "Replace…");
    user.type("count");
    take("mistake");
    open("buffer.edison");
    user.choose("Run", "Listing");
    take("listing");
    user.choose("Go", "Diskettes");
    user.choose("Diskette", "Pages and Sectors");
    take("diskettes");
    user.choose("View", "Large Front Panel");
    take("panel");
    boot();
    take("machine");
    open("buffer.edison");
    user.choose("Help", "Manual");
    take("manual");
  }

  private void open(String example) {
    user.choose("File", "Open Example", example);
  }

  private void explore(String example, String verdict) {
    open(example);
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus(verdict);
    settle();
  }

  private void debug(int steps) {
    user.choose("Debug", "Debug");
    user.awaitStatus("Debugging");
    user.choose("Go", "Chart");
    JLabel headline = user.find("Last step", JLabel.class);
    for (int step = 0; step < steps; step++) {
      String before = EventThread.get(headline::getText);
      user.choose("Debug", "Step Into");
      user.await("a step", () -> !headline.getText().equals(before));
    }
  }

  private void boot() {
    user.choose("Run", "Boot System");
    user.awaitTerminal("both disks are standard");
    user.type("s");
    user.awaitTerminal("Command =");
    user.type("list\n0\n");
    user.awaitTerminal("pages available");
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
