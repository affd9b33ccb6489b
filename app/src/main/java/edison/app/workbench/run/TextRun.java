package edison.app.workbench.run;

import edison.app.session.run.Scheduling;
import java.util.OptionalLong;

/** A run of a text, with what it takes to repeat it. */
public record TextRun(Subject subject, OptionalLong seed, Job job, boolean hasFailed) {
  public Scheduling scheduling() {
    return RunChoices.scheduling(seed);
  }

  TextRun failed() {
    return new TextRun(subject, seed, job, true);
  }
}
