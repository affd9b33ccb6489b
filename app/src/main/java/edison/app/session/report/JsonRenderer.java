package edison.app.session.report;

import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.inspect.Accounts;
import edison.vm.inspect.OutputText;
import edison.vm.inspect.ProcessNames;
import java.util.List;
import java.util.Locale;

/** Writes reports as JSON. Scripts read it, so it may gain members and loses none. */
public final class JsonRenderer {
  private JsonRenderer() {}

  public static Json json(SearchReport report) {
    Json json =
        verdict(report.file(), word(report))
            .with("states", report.states())
            .with("message", TextRenderer.headline(report));
    if (report instanceof SearchReport.Found found) {
      json.with("line", found.fault().line());
      if (found.fault() instanceof Report.Race race) {
        json.with("variable", race.variable())
            .with("uses", race.uses().stream().map(JsonRenderer::use).toList());
      } else if (found.fault() instanceof Report.Deadlock deadlock) {
        json.with("waiting", waiters(deadlock.waiters()));
      } else if (found.fault() instanceof Report.Stuck stuck) {
        json.with("waiting", waiters(stuck.waiters()));
      } else if (found.fault() instanceof Report.Starvation starvation) {
        json.with("waiting", waiters(starvation.waiters()))
            .with("livelock", starvation.isLivelock());
      } else if (found.fault() instanceof Report.WrongOutput wrong) {
        json.with("expected", OutputText.decoded(wrong.expected()))
            .with("written", OutputText.decoded(wrong.written()));
      }
      withSteps(json, found.story());
    } else if (report instanceof SearchReport.Safe safe) {
      safe.leftWaiting()
          .ifPresent(
              left -> withSteps(json.with("waiting", waiters(left.waiters())), left.story()));
      if (safe.checks().listsOutputs()) {
        json.withTexts(
            "outputs",
            safe.outputs().stream().map(output -> OutputText.decoded(output.text())).toList());
      }
    } else if (report instanceof SearchReport.Incomplete incomplete) {
      json.with("obstacle", incomplete.obstacle().name().toLowerCase(Locale.ROOT));
    }
    return json;
  }

  /** The verdict on a text that could not be searched. */
  public static Json mistakes(String file) {
    return verdict(file, "mistakes");
  }

  /** The verdict in one word. */
  public static String word(SearchReport report) {
    if (report instanceof SearchReport.Found found) {
      return switch (found.status()) {
        case RACE -> "race";
        case DEADLOCK -> "deadlock";
        case STARVATION -> "starvation";
        case OUTPUT -> "output";
        default -> "failure";
      };
    }
    return report instanceof SearchReport.Safe ? "ok" : "incomplete";
  }

  private static Json verdict(String file, String word) {
    return new Json().with("file", file).with("verdict", word);
  }

  private static List<Json> waiters(List<Report.Waiter> waiters) {
    return waiters.stream().limit(Accounts.MOST).map(JsonRenderer::waiter).toList();
  }

  private static Json waiter(Report.Waiter waiter) {
    return process(waiter.process())
        .with("for", waiter.guards().orElse(""))
        .with("busy", waiter.isBusy())
        .with("awaits", waiter.awaited())
        .withTexts("values", waiter.values());
  }

  private static Json use(Report.Use use) {
    return process(use.process()).with("writes", use.writes());
  }

  private static Json process(Report.ProcessAt process) {
    return new Json()
        .with("process", ProcessNames.byLabel(process.label()))
        .with("name", process.name())
        .with("line", process.line());
  }

  private static void withSteps(Json json, Story story) {
    json.with("steps", story.steps().stream().map(JsonRenderer::step).toList())
        .with("leftOut", story.leftOut());
  }

  private static Json step(StepView step) {
    return new Json()
        .with("process", ProcessNames.byLabel(step.label()))
        .with("name", step.process())
        .with("line", step.line())
        .with("change", step.text())
        .with("cycle", step.isInCycle());
  }
}
