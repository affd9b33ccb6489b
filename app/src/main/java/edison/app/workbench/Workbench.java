package edison.app.workbench;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.home.UserFolders;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.workbench.window.MainWindow;
import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;

/** The desktop application. */
public final class Workbench {
  private static final String NO_DISPLAY =
      """
      the workbench needs a display, and %s.
      These commands work without one:
        edison run FILE       compiles and runs a program
        edison check FILE     reports its mistakes
        edison explore FILE   tries every schedule
        edison boot           starts the Edison system on this terminal
      See edison --help for the rest.""";

  private Workbench() {}

  /**
   * Shows the window with these files open, and returns when it has been closed. If one runs
   * already, it gets the files, and this returns at once.
   */
  public static ExitStatus open(List<Path> files) {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", "Edison Workbench");
    System.setProperty("apple.awt.application.appearance", "system");
    requireDisplay();
    UserFolders folders = UserFolders.ofThisUser();
    CompletableFuture<MainWindow> started = new CompletableFuture<>();
    try (SingleWindow single =
        new SingleWindow(folders.data(), System.getenv().getOrDefault("DISPLAY", ""))) {
      if (single.handOverOrListen(files, SingleWindow.PATIENCE, more -> receive(started, more))) {
        return ExitStatus.SUCCESS;
      }
      CompletableFuture<ExitStatus> closed = new CompletableFuture<>();
      MainWindow window =
          CompletableFuture.supplyAsync(
                  () -> newWindow(folders, closed), SwingUtilities::invokeLater)
              .join();
      SwingUtilities.invokeLater(() -> window.show(files));
      started.complete(window);
      return closed.join();
    }
  }

  /** Does not return while the window hangs, so that the other start opens one that works. */
  private static void receive(CompletableFuture<MainWindow> started, List<Path> files) {
    if (started.isDone()) {
      CompletableFuture.runAsync(() -> {}, SwingUtilities::invokeLater).join();
    }
    var unused =
        started.thenAccept(window -> SwingUtilities.invokeLater(() -> window.raise(files)));
  }

  /**
   * Starts and closes a window that is never seen, so that the JVM can list the classes worth
   * sharing. Without a display it does nothing.
   */
  public static void openUnseen(UserFolders scratch) {
    System.setProperty("apple.awt.UIElement", "true");
    try {
      requireDisplay();
    } catch (Refusal noDisplay) {
      return;
    }
    CompletableFuture<ExitStatus> closed = new CompletableFuture<>();
    CompletableFuture.runAsync(
            () ->
                new MainWindow(
                        scratch,
                        UnaryOperator.identity(),
                        () -> closed.complete(ExitStatus.SUCCESS))
                    .openUnseen(),
            SwingUtilities::invokeLater)
        .thenCompose(started -> closed)
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
  }

  private static void requireDisplay() {
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw Refusal.unusable(NO_DISPLAY.formatted("there is none"));
      }
      GraphicsEnvironment.getLocalGraphicsEnvironment();
    } catch (AWTError unreachable) {
      throw Refusal.unusable(NO_DISPLAY.formatted("the one that DISPLAY names does not answer"));
    } catch (UnsatisfiedLinkError noLibrary) {
      throw Refusal.unusable(NO_DISPLAY.formatted("this Java was installed without its graphics"));
    }
  }

  private static MainWindow newWindow(UserFolders folders, CompletableFuture<ExitStatus> closed) {
    MainWindow window =
        new MainWindow(
            folders, UnaryOperator.identity(), () -> closed.complete(ExitStatus.SUCCESS));
    Thread.setDefaultUncaughtExceptionHandler(
        new Faults(
            window::secureTexts,
            (trace, seen) -> FaultDialog.show(window.frame(), trace, seen),
            Workbench::offerToEnd,
            Faults.PATIENCE));
    Runtime.getRuntime().addShutdownHook(new Thread(window::secureTexts));
    if (SystemInfo.isMacOS) {
      answerTheDock(window);
    }
    return window;
  }

  private static void offerToEnd(String trace) {
    if (FaultDialog.showApart(trace)) {
      System.exit(ExitStatus.FAULT.code());
    }
  }

  private static void answerTheDock(MainWindow window) {
    Desktop desktop = Desktop.getDesktop();
    desktop.setOpenFileHandler(
        event -> event.getFiles().forEach(file -> window.open(file.toPath())));
    desktop.setQuitHandler(
        (event, response) -> {
          if (window.quit()) {
            response.performQuit();
          } else {
            response.cancelQuit();
          }
        });
  }
}
