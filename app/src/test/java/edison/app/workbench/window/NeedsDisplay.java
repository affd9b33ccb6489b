package edison.app.workbench.window;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Marks tests that open a window. Where there is no display they are skipped, with a note. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsDisplay.Condition.class)
@interface NeedsDisplay {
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
