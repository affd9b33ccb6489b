package edison.app.workbench.window;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import edison.app.Cli;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Marks tests that open a window. They take turns at the display, and where there is none they are
 * skipped, with a note.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith({NeedsDisplay.Condition.class, NeedsDisplay.Turn.class})
public @interface NeedsDisplay {
  /** Tests run in two processes, which have one pointer and one focus between them. */
  final class Turn implements BeforeAllCallback, BeforeEachCallback {
    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
      take(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
      take(context);
    }

    /** JUnit closes the file, and so frees the lock, when the class or the test has ended. */
    private static void take(ExtensionContext context) throws IOException {
      ExtensionContext.Store store = context.getStore(ExtensionContext.Namespace.GLOBAL);
      if (store.get(Turn.class) == null) {
        Path folder = Files.createDirectories(Cli.ROOT.resolve("app/target"));
        FileChannel file = FileChannel.open(folder.resolve("display.lock"), CREATE, WRITE);
        store.put(Turn.class, file);
        file.lock();
      }
    }
  }

  /** Looks for the display. */
  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      try {
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        return ConditionEvaluationResult.enabled("there is a display");
      } catch (HeadlessException | AWTError | LinkageError none) {
        String note = context.getDisplayName() + " is skipped: it needs a display (try xvfb-run)";
        System.err.println(note);
        return ConditionEvaluationResult.disabled(note);
      }
    }
  }
}
