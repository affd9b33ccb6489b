package edison.bench.window;

import static edison.bench.window.WatchedRun.onEventThread;
import static java.util.stream.Collectors.joining;

import edison.app.home.UserFolders;
import edison.app.workbench.window.MainWindow;
import edison.bench.measure.Checkout;
import java.awt.Component;
import java.awt.Container;
import java.beans.PropertyChangeListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** Twenty philosophers under the debugger, in the real window with all of the Debug layout. */
final class SteppedRun implements AutoCloseable {
  private static final int SEATS = 20;
  private static final int STEPS = 100;
  private static final String TEXT =
      """
      proc main
      array forks [1:%1$d] (bool)
      var free: forks; i: int

        proc philosopher(left, right: int)
        begin
          while true do
            when free[left] and free[right] do free[left] := false; free[right] := false end;
            when true do free[left] := true; free[right] := true end
          end
        end

      begin i := 1;
        while i <= %1$d do free[i] := true; i := i + 1 end;
        cobegin %2$s end
      end
      """;

  private final MainWindow window;
  private final JMenuItem step;
  private final JLabel headline;

  SteppedRun() throws IOException, InterruptedException {
    Path home =
        Files.createTempDirectory(Files.createDirectories(Checkout.scratch("stepped")), "home");
    String processes =
        IntStream.rangeClosed(1, SEATS)
            .mapToObj(seat -> "%d do philosopher(%d, %d)".formatted(seat, seat, seat % SEATS + 1))
            .collect(joining("\n  also "));
    Path text = Files.writeString(home.resolve("twenty.edison"), TEXT.formatted(SEATS, processes));
    window =
        onEventThread(
            () -> new MainWindow(UserFolders.within(home), UnaryOperator.identity(), () -> {}));
    SwingUtilities.invokeLater(
        () -> {
          window.show(List.of(text));
          List.of("Random Schedule", "Debug Layout", "Debug")
              .forEach(name -> item(name).doClick(0));
        });
    // The program is compiled, and the views are built as they are first painted.
    Thread.sleep(4000);
    step = onEventThread(() -> item("Step Into"));
    headline =
        onEventThread(() -> find(JLabel.class, label -> "Last step".equals(label.getName())));
    millisPerStep();
  }

  /** The median time from the command until every view has painted its result. */
  double millisPerStep() {
    return DoubleStream.generate(this::step).limit(STEPS).sorted().toArray()[STEPS / 2];
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(window::close);
  }

  private double step() {
    CompletableFuture<Long> painted = new CompletableFuture<>();
    PropertyChangeListener listener =
        change -> SwingUtilities.invokeLater(() -> painted.complete(paint()));
    headline.addPropertyChangeListener("text", listener);
    long start = System.nanoTime();
    SwingUtilities.invokeLater(() -> step.doClick(0));
    long end = painted.orTimeout(10, TimeUnit.SECONDS).join();
    headline.removePropertyChangeListener("text", listener);
    return (end - start) / 1e6;
  }

  private long paint() {
    RepaintManager repaints = RepaintManager.currentManager(headline);
    repaints.validateInvalidComponents();
    repaints.paintDirtyRegions();
    headline.getToolkit().sync();
    return System.nanoTime();
  }

  private JMenuItem item(String text) {
    return find(JMenuItem.class, item -> !(item instanceof JMenu) && item.getText().equals(text));
  }

  private <C extends Component> C find(Class<C> kind, Predicate<C> wanted) {
    return within(window.frame())
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(wanted)
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Component> within(Component parent) {
    Component[] parts =
        parent instanceof JMenu menu
            ? menu.getMenuComponents()
            : parent instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(parent), Stream.of(parts).flatMap(SteppedRun::within));
  }
}
