package edison.app.session.report;

import edison.vm.inspect.Accounts;
import edison.vm.inspect.OutputText;
import java.util.Arrays;
import java.util.List;

/** Puts into words what is wrong with a program, and where its processes stand. */
record FaultText(Origins origins) {
  /** Of a longer chain of calls, only this many at either end are shown. */
  private static final int CALLS_AT_EACH_END = 8;

  /** Of a wrong output, so much is shown on either side of the first wrong byte. */
  private static final int SHOWN_BYTES = 40;

  String of(Report.Fault fault) {
    return origins.heading(fault.line()) + ": " + describe(fault);
  }

  private String describe(Report.Fault fault) {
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
          + " can never get any further, whatever happens next\n"
          + listOf(stuck.waiters());
    } else if (fault instanceof Report.Starvation starvation) {
      return (starvation.isLivelock()
              ? "starvation: a livelock: the processes can go round for ever, and none gets any further\n"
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

  static String some(List<Report.Waiter> waiters) {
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
    return OutputText.quoted(
        output.substring(start, Math.min(end < 0 ? output.length() : end + 1, at + SHOWN_BYTES)));
  }

  String describe(Report.Use use) {
    return subject(use.process())
        + (use.writes() ? " writes it" : " reads it")
        + chain(use.process().calls(), "");
  }

  String listOf(List<Report.Waiter> waiters) {
    StringBuilder text = new StringBuilder();
    for (Report.Waiter waiter : waiters.subList(0, Math.min(waiters.size(), Accounts.MOST))) {
      text.append("  ").append(subject(waiter.process()));
      text.append(waiter.isBusy() ? " goes round a loop" : " waits");
      String awaited = waiter.isBusy() ? " and keeps testing " : " for ";
      text.append(
          chain(
              waiter.process().calls(),
              (waiter.awaited().isEmpty() ? "" : awaited + waiter.awaited())
                  + (waiter.values().isEmpty()
                      ? ""
                      : ", with " + String.join(", ", waiter.values()))));
    }
    if (waiters.size() > Accounts.MOST) {
      text.append("  ... and ").append(waiters.size() - Accounts.MOST).append(" more\n");
    }
    return text.toString();
  }

  /** A line for each call, but for those in the middle of a long chain. */
  private String bothEnds(List<Report.Call> calls) {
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
  String chain(List<Report.Call> calls, String afterFirst) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < Math.min(calls.size(), CALLS_AT_EACH_END); index++) {
      String place = place(calls.get(index));
      text.append(index == 0 ? " at " + place + afterFirst : "\n    called from " + place);
    }
    return text.append('\n').toString();
  }

  String place(Report.Call call) {
    if (call.otherProgram().isPresent()) {
      return "line " + call.line() + " of " + call.otherProgram().get();
    }
    return "line "
        + origins.number(call.line())
        + (call.routine().isEmpty() ? "" : " in " + call.routine().get());
  }

  static String subject(Report.ProcessAt process) {
    return process.label().isEmpty() ? "the program" : process.name();
  }
}
