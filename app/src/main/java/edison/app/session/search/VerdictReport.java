package edison.app.session.search;

import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Json;
import edison.vm.Stop;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.ProcessView;
import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.search.Verdict;
import edison.vm.symbols.SourceMap;
import java.util.List;
import java.util.Locale;

/**
 * The verdict of a search in words.
 *
 * @param word {@code ok}, {@code deadlock}, {@code failure}, {@code race} or {@code incomplete}
 * @param message its first line is the most important
 * @param story the counter-example, if there is one
 */
public record VerdictReport(
    Executable program,
    Verdict verdict,
    String word,
    ExitStatus status,
    String message,
    Story story) {
  private static final Story NO_STORY = new Story(List.of(), true);

  public static VerdictReport of(Executable program, Verdict verdict) throws InvalidCodeException {
    String states =
        String.format(
            Locale.ROOT, "%,d state%s", verdict.states(), verdict.states() == 1 ? "" : "s");
    if (verdict instanceof Verdict.Found found) {
      StopReport report = StopReport.ofFault(program, found.end()).orElseThrow();
      String word =
          found.end() instanceof Stop.Race
              ? "race"
              : found.end() instanceof Stop.Deadlock ? "deadlock" : "failure";
      Story story = Exploration.story(program, found.schedule());
      return new VerdictReport(program, verdict, word, report.status(), report.text(), story);
    }
    if (verdict instanceof Verdict.Incomplete incomplete) {
      String message =
          program.file()
              + ": incomplete: "
              + incomplete.obstacle().text()
              + "; nothing wrong in the first "
              + states
              + "\n";
      return new VerdictReport(program, verdict, "incomplete", ExitStatus.LIMIT, message, NO_STORY);
    }
    List<Stop.Waiter> left = ((Verdict.Safe) verdict).leftWaiting();
    String message =
        left.isEmpty()
            ? program.file()
                + ": ok: no deadlock, failure or race in any schedule ("
                + states
                + ")\n"
            : program.file()
                + ": ok: no failure or race in any schedule ("
                + states
                + "), but a run can end with processes that wait for ever\n"
                + StopReport.listOf(left, program.sourceMap());
    return new VerdictReport(program, verdict, "ok", ExitStatus.SUCCESS, message, NO_STORY);
  }

  /** The message, and the counter-example as a table. */
  public String text() {
    if (story.steps().isEmpty()) {
      return message;
    }
    StringBuilder text = new StringBuilder(message);
    text.append(story.isWhole() ? "\nThe way there:\n" : "\nThe last steps on the way there:\n");
    int width =
        story.steps().stream().mapToInt(step -> step.process().length()).max().orElseThrow();
    for (StepView step : story.steps()) {
      text.append(
          String.format(
              Locale.ROOT,
              "  %-" + width + "s  line %-4d %s\n",
              step.process(),
              step.line(),
              step.text()));
    }
    return text.toString();
  }

  public Json json() {
    Json json =
        new Json()
            .with("file", program.file())
            .with("verdict", word)
            .with("states", verdict.states())
            .with("message", message.lines().findFirst().orElse(""));
    if (verdict instanceof Verdict.Found found) {
      json.with("line", StopReport.ofFault(program, found.end()).orElseThrow().line());
      if (found.end() instanceof Stop.Race race) {
        json.with("variable", race.variable())
            .with("uses", List.of(json(race.first()), json(race.second())));
      }
      if (found.end() instanceof Stop.Deadlock deadlock) {
        json.with("waiting", json(deadlock.waiters()));
      }
      json.with("steps", story.steps().stream().map(VerdictReport::json).toList());
    }
    if (verdict instanceof Verdict.Safe safe && !safe.leftWaiting().isEmpty()) {
      json.with("waiting", json(safe.leftWaiting()));
    }
    if (verdict instanceof Verdict.Incomplete incomplete) {
      json.with("obstacle", incomplete.obstacle().name().toLowerCase(Locale.ROOT));
    }
    return json;
  }

  private List<Json> json(List<Stop.Waiter> waiters) {
    return waiters.stream().limit(StopReport.MOST_WAITERS).map(this::json).toList();
  }

  private Json json(Stop.Waiter waiter) {
    SourceMap source = program.sourceMap();
    return new Json()
        .with("process", ProcessView.titleOf(waiter.process()))
        .with("line", source.firstLineOf(waiter.calls()))
        .with("for", waiter.calls().stream().findFirst().flatMap(source::guardsAt).orElse(""));
  }

  private Json json(Stop.Use use) {
    return new Json()
        .with("process", ProcessView.titleOf(use.process()))
        .with("line", program.sourceMap().firstLineOf(use.calls()))
        .with("writes", use.writes());
  }

  private static Json json(StepView step) {
    return new Json()
        .with("process", step.process())
        .with("line", step.line())
        .with("change", step.text());
  }
}
