package edison.app.session.report;

import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.inspect.Accounts;
import java.util.List;
import java.util.Locale;

/** Sets out the steps of a counter-example as a table: who, where, and what. */
public final class StoryText {
  private static final String CYCLE = "Then this repeats for ever:\n";

  private final Origins origins;
  private boolean isInCycle;

  /** The column of names in a table that is printed as it is made can only grow. */
  private int runningWidth = 20;

  public StoryText(Origins origins) {
    this.origins = origins;
  }

  /** The row for the next step of a run, after a heading if the cycle begins with it. */
  public String next(StepView step) {
    runningWidth = Math.max(runningWidth, step.process().length());
    return row(step, runningWidth);
  }

  String table(Story story, List<Report.Waiter> starving) {
    List<StepView> steps = story.steps();
    if (steps.isEmpty()) {
      return "";
    }
    int width = steps.stream().mapToInt(step -> step.process().length()).max().orElseThrow();
    StringBuilder text = new StringBuilder(steps.get(0).isInCycle() ? "" : "\nThe way there:\n");
    steps.forEach(step -> text.append(row(step, width)));
    starving.stream()
        .filter(waiter -> !waiter.isBusy())
        .limit(Accounts.MOST)
        .forEach(
            waiter ->
                text.append("Meanwhile ")
                    .append(FaultText.subject(waiter.process()))
                    .append(" waits for ")
                    .append(waiter.awaited())
                    .append(", and gets its turns only when it cannot go on.\n"));
    if (story.isCut()) {
      text.append("\nLeft out: ").append(story.isCounted() ? "" : "more than ");
      text.append(Words.count(story.leftOut(), "step", "steps"));
      text.append(".\n");
    }
    return text.toString();
  }

  private String row(StepView step, int width) {
    String heading = step.isInCycle() && !isInCycle ? "\n" + CYCLE : "";
    isInCycle = step.isInCycle();
    return heading
        + String.format(
            Locale.ROOT,
            "  %-" + width + "s  line %-4s %s%s\n",
            step.process(),
            origins.number(step.caller().map(StepView.Caller::line).orElse(step.line())),
            step.caller().map(caller -> caller.call() + ": ").orElse(""),
            step.text());
  }
}
