package edison.app.session.report;

import edison.vm.debug.StepView;
import edison.vm.debug.Story;
import edison.vm.search.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Puts reports into words. The first line of a text is its most important. */
public final class TextRenderer {
  /** As many processes as Edison can have; its siblings can have millions. */
  static final int MOST_WAITERS = 128;

  /** Of a longer chain of calls, only this many at either end are shown. */
  private static final int CALLS_AT_EACH_END = 8;

  /** Of a wrong output, so much is shown on either side of the first wrong byte. */
  private static final int SHOWN_BYTES = 40;

  private TextRenderer() {}

  /** How a program's run ended, in whole lines; there are none for a normal end. */
  public static String text(Report report) {
    String file = report.file();
    if (report instanceof Report.Fault fault) {
      return file + ":" + fault.line() + ": " + describe(fault);
    } else if (report instanceof Report.StepLimit limit) {
      String where = limit.calls().isEmpty() ? "" : "  it was" + chain(limit.calls(), "");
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
    assert report instanceof Report.Ended : report;
    return "";
  }

  /** What has stopped a booted system; empty if it has merely been left. */
  public static Optional<String> ofSystem(Report report) {
    if (report instanceof Report.Deadlock deadlock) {
      StringBuilder text = new StringBuilder("deadlock: nothing can wake what waits");
      for (Report.Waiter waiter : deadlock.waiters()) {
        List<Report.Call> calls = waiter.process().calls();
        text.append("\n  ").append(subject(waiter.process()));
        text.append(calls.isEmpty() ? "" : " waits at " + place(calls.get(0)));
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
    if (report instanceof SearchReport.Safe safe) {
      StringBuilder text = new StringBuilder(verdict(report));
      text.append(safe.leftWaiting().map(left -> table(left.story())).orElse(""));
      if (safe.checks().listsOutputs()) {
        text.append(outputs(safe.outputs()));
      }
      return text.toString();
    }
    return verdict(report)
        + (report instanceof SearchReport.Found found ? table(found.story()) : "");
  }

  /** What a search has left unchecked, and the options that would check it; whole lines. */
  public static String notes(SearchReport report) {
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
    outputs.forEach(output -> text.append("  ").append(Words.quoted(output.text())).append('\n'));
    return text.toString();
  }

  /** The first line of the verdict. */
  public static String headline(SearchReport report) {
    return firstLine(verdict(report));
  }

  /** One side of a race on one line, without the calls that led there. */
  public static String side(Report.Use use) {
    return firstLine(describe(use));
  }

  public static String states(int states) {
    return Words.count(states, "state", "states");
  }

  private static String verdict(SearchReport report) {
    String states = states(report.states());
    if (report instanceof SearchReport.Found found) {
      return text(found.fault());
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
                        + listOf(left.waiters()))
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

  private static String table(Story story) {
    if (story.steps().isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(
            story.isWhole() ? "\nThe way there:\n" : "\nThe last steps on the way there:\n");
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

  private static String describe(Report.Fault fault) {
    if (fault instanceof Report.Failed failed) {
      String particulars = failed.particulars().isEmpty() ? "" : ": " + failed.particulars();
      return failed.reason().text() + particulars + "\n" + bothEnds(failed.calls());
    } else if (fault instanceof Report.Deadlock deadlock) {
      int count = deadlock.waiters().size();
      return (count == 1
              ? "deadlock: one process waits, and no other is left to wake it\n"
              : "deadlock: " + count + " processes wait, and no other is left to wake them\n")
          + listOf(deadlock.waiters());
    } else if (fault instanceof Report.Stuck stuck) {
      return "deadlock: "
          + some(stuck.waiters())
          + " can never make progress again\n"
          + listOf(stuck.waiters());
    } else if (fault instanceof Report.Starvation starvation) {
      return (starvation.isLivelock()
              ? "starvation: a livelock: the processes can go round for ever, and none makes progress\n"
              : "starvation: "
                  + some(starvation.waiters())
                  + " can be left out for ever, though every process gets its turns\n")
          + listOf(starvation.waiters());
    } else if (fault instanceof Report.WrongOutput wrong) {
      return describe(wrong);
    }
    Report.Race race = (Report.Race) fault;
    StringBuilder text = new StringBuilder("data race: two processes use ");
    text.append(race.variable()).append(", and nothing orders them\n");
    for (Report.Use use : race.uses()) {
      text.append("  ").append(describe(use));
    }
    return text.toString();
  }

  private static String some(List<Report.Waiter> waiters) {
    return waiters.size() == 1 ? "one process" : waiters.size() + " processes";
  }

  /** Shows the line of the output on which the two part. */
  private static String describe(Report.WrongOutput wrong) {
    String expected = wrong.expected();
    String written = wrong.written();
    int at = Arrays.mismatch(expected.toCharArray(), written.toCharArray());
    int start = Math.max(written.lastIndexOf('\n', at - 1) + 1, at - SHOWN_BYTES);
    long line = 1 + written.chars().limit(at).filter(character -> character == '\n').count();
    String what =
        at == written.length()
            ? "ends too soon"
            : at == expected.length() ? "goes on too long" : "goes wrong";
    return "wrong output: it "
        + what
        + " in its line "
        + line
        + "\n  expected "
        + lineFrom(expected, start, at)
        + "\n  written  "
        + lineFrom(written, start, at)
        + "\n";
  }

  private static String lineFrom(String output, int start, int at) {
    int end = output.indexOf('\n', at);
    return Words.quoted(
        output.substring(start, Math.min(end < 0 ? output.length() : end + 1, at + SHOWN_BYTES)));
  }

  private static String describe(Report.Use use) {
    return subject(use.process())
        + (use.writes() ? " writes it" : " reads it")
        + chain(use.process().calls(), "");
  }

  private static String listOf(List<Report.Waiter> waiters) {
    StringBuilder text = new StringBuilder();
    for (Report.Waiter waiter : waiters.subList(0, Math.min(waiters.size(), MOST_WAITERS))) {
      String guards = waiter.guards().isEmpty() ? "" : " for " + waiter.guards().get();
      text.append("  ").append(subject(waiter.process())).append(" waits");
      text.append(chain(waiter.process().calls(), guards));
    }
    if (waiters.size() > MOST_WAITERS) {
      text.append("  ... and ").append(waiters.size() - MOST_WAITERS).append(" more\n");
    }
    return text.toString();
  }

  /** A line for each call, but for those in the middle of a long chain. */
  private static String bothEnds(List<Report.Call> calls) {
    StringBuilder text = new StringBuilder();
    int index = 0;
    while (index < calls.size()) {
      int following = calls.size() - index;
      if (index == CALLS_AT_EACH_END && following > CALLS_AT_EACH_END + 1) {
        text.append("  ... ").append(following - CALLS_AT_EACH_END).append(" more calls\n");
        index = calls.size() - CALLS_AT_EACH_END;
      }
      text.append(index == 0 ? "  at " : "  called from ")
          .append(place(calls.get(index)))
          .append('\n');
      index++;
    }
    return text.toString();
  }

  /** The rest of a line about a process, then a line for each call that led there. */
  private static String chain(List<Report.Call> calls, String afterFirst) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < Math.min(calls.size(), CALLS_AT_EACH_END); index++) {
      String place = place(calls.get(index));
      text.append(index == 0 ? " at " + place + afterFirst : "\n    called from " + place);
    }
    return text.append('\n').toString();
  }

  private static String place(Report.Call call) {
    if (call.otherProgram().isPresent()) {
      return "line " + call.line() + " of " + call.otherProgram().get();
    }
    return "line " + call.line() + (call.routine().isEmpty() ? "" : " in " + call.routine().get());
  }

  private static String subject(Report.ProcessAt process) {
    return process.label().isEmpty() ? "the program" : "process " + process.label();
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
