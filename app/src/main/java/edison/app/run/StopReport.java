package edison.app.run;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Stop;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Step;
import edison.vm.symbols.Wait;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Why a run stopped, in the terms of the program's text.
 *
 * @param line the line of the program to look at first
 * @param text its lines end in line feeds, and the first is the most important
 */
public record StopReport(int line, String text) {
  /** Of a longer chain of calls, only this many at either end are shown. */
  private static final int CALLS_AT_EACH_END = 8;

  /** As many processes as Edison can have; its siblings can have millions. */
  private static final int MOST_WAITERS = 128;

  public static StopReport of(Executable program, Failure failure) {
    List<CodePosition> calls = failure.calls();
    boolean ownsLine = hasLineOperand(failure.reason()) && !calls.isEmpty() && isOwn(calls.get(0));
    int line = ownsLine ? calls.get(0).line() : firstOwnLine(program, calls);
    StringBuilder text = new StringBuilder(program.file() + ":" + line + ": ");
    text.append(failure.reason().text());
    text.append(failure.particulars().isEmpty() ? "" : ": " + failure.particulars()).append('\n');
    for (int index = 0; index < calls.size(); index++) {
      int following = calls.size() - index;
      if (index == CALLS_AT_EACH_END && following > CALLS_AT_EACH_END + 1) {
        text.append("  ... ").append(following - CALLS_AT_EACH_END).append(" more calls\n");
        index = calls.size() - CALLS_AT_EACH_END;
      }
      CodePosition call = calls.get(index);
      int callLine = index == 0 && ownsLine ? line : program.lineOf(call);
      text.append(index == 0 ? "  at " : "  called from ").append(place(program, call, callLine));
      text.append('\n');
    }
    return new StopReport(line, text.toString());
  }

  public static StopReport of(Executable program, Stop.Deadlock deadlock) {
    List<Stop.Waiter> waiters = deadlock.waiters();
    int line = waiters.isEmpty() ? 1 : firstOwnLine(program, waiters.get(0).calls());
    StringBuilder text = new StringBuilder(program.file() + ":" + line + ": deadlock: ");
    text.append(
        waiters.size() == 1
            ? "the only process waits, and nothing can wake it\n"
            : "all " + waiters.size() + " processes wait, and nothing can wake them\n");
    for (Stop.Waiter waiter : waiters.subList(0, Math.min(waiters.size(), MOST_WAITERS))) {
      text.append(waiter.process().isEmpty() ? "  the program" : "  process " + waiter.process());
      text.append(" waits");
      List<CodePosition> calls = waiter.calls();
      for (int index = 0; index < Math.min(calls.size(), CALLS_AT_EACH_END); index++) {
        CodePosition call = calls.get(index);
        text.append(index == 0 ? " at " : "\n    called from ");
        text.append(
            index == 0 ? waiting(program, call) : place(program, call, program.lineOf(call)));
      }
      text.append('\n');
    }
    if (waiters.size() > MOST_WAITERS) {
      text.append("  ... and ").append(waiters.size() - MOST_WAITERS).append(" more\n");
    }
    return new StopReport(line, text.toString());
  }

  /** The line on which a waiting process stands: that of its {@code when}. */
  public static int lineOfWait(Executable program, CodePosition position) {
    return waitAt(program, position)
        .map(wait -> wait.where().line())
        .orElse(program.lineOf(position));
  }

  private static Optional<Wait> waitAt(Executable program, CodePosition position) {
    return program.offsetOf(position).flatMap(program.symbols()::waitAt);
  }

  private static String waiting(Executable program, CodePosition position) {
    String place = place(program, position, lineOfWait(program, position));
    return waitAt(program, position)
        .map(wait -> wait.guards().stream().map(Wait.Guard::text))
        .map(guards -> place + " for " + guards.collect(Collectors.joining(", or for ")))
        .orElse(place);
  }

  private static String place(Executable program, CodePosition position, int line) {
    if (!isOwn(position)) {
      return "line " + line + " of " + position.program();
    }
    Optional<Routine> routine = program.offsetOf(position).flatMap(program.symbols()::routineAt);
    return "line " + line + routine.map(found -> " in " + found.name()).orElse("");
  }

  private static int firstOwnLine(Executable program, List<CodePosition> calls) {
    for (CodePosition call : calls) {
      if (isOwn(call)) {
        boolean isAtWait =
            program
                .offsetOf(call)
                .flatMap(program.symbols()::stepAt)
                .filter(step -> step.kind() == Step.Kind.LINK)
                .isPresent();
        return isAtWait ? lineOfWait(program, call) : program.lineOf(call);
      }
    }
    return 1;
  }

  private static boolean isOwn(CodePosition position) {
    return position.program().equals(Executable.LOADED_NAME);
  }

  /** Such a line is that of the operator itself, which a long statement may put on a later line. */
  private static boolean hasLineOperand(Failure.Reason reason) {
    return switch (reason) {
      case RANGE_LIMIT, RANGE_ERROR, OVERFLOW_ERROR, UNDEFINED_CASE_CONSTANT -> true;
      default -> false;
    };
  }
}
