package edison.app.session.report;

import edison.vm.debug.Story;
import edison.vm.inspect.OutputText;
import edison.vm.search.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts reports into words. The first line of a text is its most important. */
public final class TextRenderer {
  private TextRenderer() {}

  /** How a program's run ended, in whole lines; there are none if all has ended normally. */
  public static String text(Report report) {
    return text(report, Origins.of(report.file()));
  }

  public static String text(Report report, Origins origins) {
    String file = report.file();
    FaultText faults = new FaultText(origins);
    if (report instanceof Report.Fault fault) {
      return faults.of(fault);
    } else if (report instanceof Report.StepLimit limit) {
      String where = limit.calls().isEmpty() ? "" : "  it was" + faults.chain(limit.calls(), "");
      return file + ": " + stillRunning(limit.steps(), "steps") + "\n" + where;
    } else if (report instanceof Report.OutputLimit limit) {
      return file + ": limit reached: it writes more than " + limit.bytes() + " bytes\n";
    } else if (report instanceof Report.TimeLimit limit) {
      return "edison: " + stillRunning(limit.seconds(), "simulated seconds") + "\n";
    } else if (report instanceof Report.Halted halted) {
      return file + ": " + halt(halted) + "\n";
    } else if (report instanceof Report.EndOfInput) {
      return file + ": end of input: the program waits for a key or a switch\n";
    } else if (report instanceof Report.Interrupted) {
      return "edison: the run was interrupted\n";
    }
    List<Report.Waiter> left = ((Report.Ended) report).leftWaiting();
    return left.isEmpty()
        ? ""
        : file
            + ": note: the run has ended with "
            + FaultText.some(left)
            + " left waiting\n"
            + faults.listOf(left);
  }

  /** What has stopped a booted system; empty if it has merely been left. */
  public static Optional<String> ofSystem(Report report) {
    if (report instanceof Report.Deadlock deadlock) {
      StringBuilder text = new StringBuilder("deadlock: nothing can wake what waits");
      for (Report.Waiter waiter : deadlock.waiters()) {
        List<Report.Call> calls = waiter.process().calls();
        text.append("\n  ").append(FaultText.subject(waiter.process()));
        text.append(
            calls.isEmpty()
                ? ""
                : " waits at " + new FaultText(Origins.of(report.file())).place(calls.get(0)));
      }
      return Optional.of(text.toString());
    } else if (report instanceof Report.Halted halted) {
      return Optional.of(halt(halted));
    } else if (report instanceof Report.StepLimit limit) {
      return Optional.of(stillRunning(limit.steps(), "steps"));
    }
    return Optional.empty();
  }

  /** One sentence that names no line, for a status bar or a machine whose program has no text. */
  public static String sentence(Report report) {
    if (report instanceof Report.Ended) {
      return "Finished " + report.file();
    } else if (report instanceof Report.Halted halted) {
      return Words.capitalised(halt(halted));
    } else if (report instanceof Report.Failed failed) {
      return "A failure stopped " + report.file() + ": " + failed.reason().text();
    } else if (report instanceof Report.Deadlock) {
      return "A deadlock stopped " + report.file();
    }
    return firstLine(text(report));
  }

  /** The verdict, and the counter-example as a table. */
  public static String text(SearchReport report) {
    return text(report, Origins.of(report.file()));
  }

  public static String text(SearchReport report, Origins origins) {
    StoryText steps = new StoryText(origins);
    if (report instanceof SearchReport.Safe safe) {
      StringBuilder text = new StringBuilder(verdict(report, origins));
      text.append(safe.leftWaiting().map(left -> steps.table(left.story(), List.of())).orElse(""));
      if (safe.checks().listsOutputs()) {
        text.append(outputs(safe.outputs()));
      }
      return text.toString();
    }
    return verdict(report, origins)
        + (report instanceof SearchReport.Found found
            ? steps.table(
                found.story(),
                found.fault() instanceof Report.Starvation starvation
                    ? starvation.waiters()
                    : List.of())
            : "");
  }

  /** What a search has left unchecked, and the options that would check it; whole lines. */
  public static String notes(SearchReport report) {
    Optional<Story> story =
        report instanceof SearchReport.Found found
            ? Optional.of(found.story())
            : report instanceof SearchReport.Safe safe
                ? safe.leftWaiting().map(SearchReport.LeftWaiting::story)
                : Optional.empty();
    boolean isCut = story.filter(Story::isCut).isPresent();
    return (isCut ? "note: --all-steps shows every step\n" : "") + unchecked(report);
  }

  private static String unchecked(SearchReport report) {
    if (report.status() == ExitStatus.RACE) {
      return "note: if the race is meant, as in Peterson's algorithm, --allow-races goes on past it\n";
    }
    if (!(report instanceof SearchReport.Safe safe)) {
      return "";
    }
    List<String> unchecked = new ArrayList<>();
    if (!safe.checks().progress()) {
      unchecked.add("starvation, livelock and processes stuck beside running ones (--progress)");
    }
    if (safe.checks().expected().isEmpty() && !safe.checks().listsOutputs()) {
      unchecked.add("the output (--outputs, --expect FILE)");
    }
    if (safe.skippedTime()) {
      unchecked.add("time that passes while nobody waits for it (--seconds N)");
    }
    return unchecked.isEmpty() ? "" : "note: not checked: " + String.join("; ", unchecked) + "\n";
  }

  private static String outputs(List<Verdict.Output> outputs) {
    StringBuilder text =
        new StringBuilder(
            outputs.isEmpty()
                ? "The program never ends.\n"
                : "It can end with " + Words.count(outputs.size(), "output", "outputs") + ":\n");
    outputs.forEach(
        output -> text.append("  ").append(OutputText.quoted(output.text())).append('\n'));
    return text.toString();
  }

  /** The first line of the verdict. */
  public static String headline(SearchReport report) {
    return firstLine(verdict(report, Origins.of(report.file())));
  }

  public static String states(int states) {
    return Words.count(states, "state", "states");
  }

  private static String verdict(SearchReport report, Origins origins) {
    String states = states(report.states());
    if (report instanceof SearchReport.Found found) {
      return text(found.fault(), origins);
    } else if (report instanceof SearchReport.Incomplete incomplete) {
      return report.file()
          + ": incomplete: "
          + incomplete.obstacle().text()
          + "; nothing wrong in the first "
          + states
          + "\n";
    }
    SearchReport.Safe safe = (SearchReport.Safe) report;
    String ok = report.file() + ": ok: no " + ruledOut(safe) + " in any schedule (" + states + ")";
    return ok
        + safe.leftWaiting()
            .map(
                left ->
                    ", but a run can end with processes that wait for ever\n"
                        + new FaultText(origins).listOf(left.waiters()))
            .orElse("\n");
  }

  private static String ruledOut(SearchReport.Safe safe) {
    List<String> faults =
        new ArrayList<>(
            safe.leftWaiting().isEmpty() ? List.of("deadlock", "failure") : List.of("failure"));
    if (!safe.checks().allowsRaces()) {
      faults.add("race");
    }
    if (safe.checks().progress()) {
      faults.add("starvation");
    }
    if (safe.checks().expected().isPresent()) {
      faults.add("wrong output");
    }
    String last = faults.remove(faults.size() - 1);
    return faults.isEmpty() ? last : String.join(", ", faults) + " or " + last;
  }

  private static String halt(Report.Halted halted) {
    return "the processor halted: " + halted.cause();
  }

  private static String stillRunning(long count, String unit) {
    return "limit reached: still running after " + count + " " + unit;
  }

  private static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }
}
