package edison.app.workbench;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.home.UserFolders;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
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

  /** Shows the window with these files open, and returns when it has been closed. */
  public static ExitStatus open(List<Path> files) {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", "Edison Workbench");
    System.setProperty("apple.awt.application.appearance", "system");
    requireDisplay();
    CompletableFuture<ExitStatus> closed = new CompletableFuture<>();
    CompletableFuture.supplyAsync(() -> newWindow(closed), SwingUtilities::invokeLater)
        .thenAccept(window -> SwingUtilities.invokeLater(() -> window.show(files)))
        .join();
    return closed.join();
  }

  /**
   * Starts and closes a window that is never seen, so that the JVM can list the classes worth
   * sharing. Without a display it does nothing.
   */
  public static void rehearse(UserFolders scratch) {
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
                    .rehearse(),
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

  private static MainWindow newWindow(CompletableFuture<ExitStatus> closed) {
    MainWindow window =
        new MainWindow(
            UserFolders.ofThisUser(),
            UnaryOperator.identity(),
            () -> closed.complete(ExitStatus.SUCCESS));
    Thread.setDefaultUncaughtExceptionHandler(
        new Faults(window::secureTexts, trace -> Faults.showDialog(window.frame(), trace)));
    Runtime.getRuntime().addShutdownHook(new Thread(window::secureTexts));
    if (SystemInfo.isMacOS) {
      answerTheDock(window);
    }
    return window;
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
