package edison.app.session.search;

import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Stop;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import java.util.List;
import java.util.Optional;

/**
 * Why a run stopped, in the terms of the program's text.
 *
 * @param line the line of the program to look at first
 * @param text its lines end in line feeds, and the first is the most important
 */
public record StopReport(ExitStatus status, int line, String text) {
  /** Of a longer chain of calls, only this many at either end are shown. */
  private static final int CALLS_AT_EACH_END = 8;

  /** As many processes as Edison can have; its siblings can have millions. */
  static final int MOST_WAITERS = 128;

  /** The report of a failure, a deadlock or a race; no other stop has one. */
  public static Optional<StopReport> ofFault(Executable program, Stop stop) {
    if (stop instanceof Stop.Failed failed) {
      return Optional.of(of(program, failed.failure()));
    }
    if (stop instanceof Stop.Deadlock deadlock) {
      return Optional.of(of(program, deadlock));
    }
    return stop instanceof Stop.Race race ? Optional.of(of(program, race)) : Optional.empty();
  }

  public static StopReport of(Executable program, Failure failure) {
    SourceMap source = program.sourceMap();
    List<CodePosition> calls = failure.calls();
    boolean ownsLine =
        hasLineOperand(failure.reason()) && !calls.isEmpty() && source.isOwn(calls.get(0));
    int line = ownsLine ? calls.get(0).line() : source.firstLineOf(calls);
    StringBuilder text = new StringBuilder(program.file() + ":" + line + ": ");
    text.append(failure.reason().text());
    text.append(failure.particulars().isEmpty() ? "" : ": " + failure.particulars()).append('\n');
    int index = 0;
    while (index < calls.size()) {
      int following = calls.size() - index;
      if (index == CALLS_AT_EACH_END && following > CALLS_AT_EACH_END + 1) {
        text.append("  ... ").append(following - CALLS_AT_EACH_END).append(" more calls\n");
        index = calls.size() - CALLS_AT_EACH_END;
      }
      CodePosition call = calls.get(index);
      text.append(index == 0 ? "  at " : "  called from ");
      text.append(place(source, call, index == 0 && ownsLine ? line : source.lineOf(call)))
          .append('\n');
      index++;
    }
    return new StopReport(ExitStatus.FAILED, line, text.toString());
  }

  public static StopReport of(Executable program, Stop.Deadlock deadlock) {
    SourceMap source = program.sourceMap();
    List<Stop.Waiter> waiters = deadlock.waiters();
    int line = waiters.isEmpty() ? 1 : source.firstLineOf(waiters.get(0).calls());
    StringBuilder text = new StringBuilder(program.file() + ":" + line + ": deadlock: ");
    text.append(
        waiters.size() == 1
            ? "one process waits, and no other is left to wake it\n"
            : waiters.size() + " processes wait, and no other is left to wake them\n");
    return new StopReport(ExitStatus.DEADLOCK, line, text + listOf(waiters, source));
  }

  static String listOf(List<Stop.Waiter> waiters, SourceMap source) {
    StringBuilder text = new StringBuilder();
    for (Stop.Waiter waiter : waiters.subList(0, Math.min(waiters.size(), MOST_WAITERS))) {
      Optional<String> guards = waiter.calls().stream().findFirst().flatMap(source::guardsAt);
      text.append("  ").append(subject(waiter.process())).append(" waits");
      text.append(chain(source, waiter.calls(), guards.map(what -> " for " + what).orElse("")));
    }
    if (waiters.size() > MOST_WAITERS) {
      text.append("  ... and ").append(waiters.size() - MOST_WAITERS).append(" more\n");
    }
    return text.toString();
  }

  public static StopReport of(Executable program, Stop.Race race) {
    SourceMap source = program.sourceMap();
    int line = source.firstLineOf(race.first().calls());
    StringBuilder text = new StringBuilder(program.file() + ":" + line + ": data race: ");
    text.append("two processes use ").append(race.variable()).append(", and nothing orders them\n");
    for (Stop.Use use : List.of(race.first(), race.second())) {
      text.append("  ")
          .append(subject(use.process()))
          .append(use.writes() ? " writes it" : " reads it");
      text.append(chain(source, use.calls(), ""));
    }
    return new StopReport(ExitStatus.RACE, line, text.toString());
  }

  /** The calls are those of the process that was running; a processor may not know them. */
  public static StopReport ofLimit(Executable program, long steps, List<CodePosition> calls) {
    SourceMap source = program.sourceMap();
    String text = program.file() + ": limit reached: still running after " + steps + " steps\n";
    String where = calls.isEmpty() ? "" : "  it was" + chain(source, calls, "");
    return new StopReport(ExitStatus.LIMIT, source.firstLineOf(calls), text + where);
  }

  /** The line on which a waiting process stands: that of its {@code when}. */
  public static int lineOfWait(Executable program, CodePosition position) {
    return program.sourceMap().lineOf(position);
  }

  private static String subject(String process) {
    return process.isEmpty() ? "the program" : "process " + process;
  }

  /** The rest of a line about a process, then a line for each call that led there. */
  private static String chain(SourceMap source, List<CodePosition> calls, String afterFirst) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < Math.min(calls.size(), CALLS_AT_EACH_END); index++) {
      String place = place(source, calls.get(index), source.lineOf(calls.get(index)));
      text.append(index == 0 ? " at " + place + afterFirst : "\n    called from " + place);
    }
    return text.append('\n').toString();
  }

  private static String place(SourceMap source, CodePosition position, int line) {
    if (!source.isOwn(position)) {
      return "line " + line + " of " + position.program();
    }
    return "line "
        + line
        + source.routineAt(position).map(Routine::name).map(" in "::concat).orElse("");
  }

  /** Such a line is that of the operator itself, which a long statement may put on a later line. */
  private static boolean hasLineOperand(Failure.Reason reason) {
    return switch (reason) {
      case RANGE_LIMIT, RANGE_ERROR, OVERFLOW_ERROR, UNDEFINED_CASE_CONSTANT -> true;
      default -> false;
    };
  }
}
