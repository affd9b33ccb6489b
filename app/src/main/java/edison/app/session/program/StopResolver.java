package edison.app.session.program;

import edison.app.session.report.Report;
import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.inspect.Accounts;
import edison.vm.inspect.ProcessNames;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Symbols;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a machine's stops, which speak of offsets in code, into reports that speak of the text. */
public final class StopResolver {
  private static final int MOST_CALLS_OF_A_PROCESS = 16;

  private final String file;
  private final SourceMap source;
  private final Optional<Executable> program;

  private StopResolver(String file, SourceMap source, Optional<Executable> program) {
    this.file = file;
    this.source = source;
    this.program = program;
  }

  public static StopResolver of(Executable program) {
    return new StopResolver(program.file(), program.sourceMap(), Optional.of(program));
  }

  /** For a booted system or a bare machine, whose lines are only those that the code gives. */
  public static StopResolver withoutText(String title) {
    return new StopResolver(
        title, new SourceMap(Symbols.NONE, "", Executable.LOADED_NAME, 0), Optional.empty());
  }

  public String file() {
    return file;
  }

  /** Empty for a stop from which the machine can go on. */
  public Optional<Report> report(Stop stop) {
    if (stop instanceof Stop.Ended) {
      return Optional.of(new Report.Ended(file));
    } else if (stop instanceof Stop.Halted halted) {
      return Optional.of(new Report.Halted(file, halted.cause()));
    }
    return Optional.ofNullable(fault(stop).orElse(null));
  }

  /** The report of a machine that has just stopped so, and cannot go on. */
  public Report report(Stop stop, Machine machine) {
    return stop instanceof Stop.Ended
        ? new Report.Ended(file, waiters(Accounts.leftWaiting(machine, source)))
        : report(stop).orElseThrow();
  }

  /** Empty unless the stop is a fault of the program. */
  public Optional<Report.Fault> fault(Stop stop) {
    if (stop instanceof Stop.Failed failed) {
      return Optional.of(failed(failed.failure()));
    } else if (stop instanceof Stop.Deadlock deadlock) {
      List<Report.Waiter> waiters = waiters(deadlock.waiters());
      return Optional.of(new Report.Deadlock(file, firstLine(waiters), waiters));
    } else if (stop instanceof Stop.Stuck stuck) {
      List<Report.Waiter> waiters = waiters(stuck.processes());
      return Optional.of(new Report.Stuck(file, firstLine(waiters), waiters));
    } else if (stop instanceof Stop.Starvation starvation) {
      List<Report.Waiter> waiters = waiters(starvation.processes());
      return Optional.of(
          new Report.Starvation(file, firstLine(waiters), waiters, starvation.isLivelock()));
    } else if (stop instanceof Stop.WrongOutput wrong) {
      return Optional.of(
          new Report.WrongOutput(
              file, source.firstLineOf(wrong.calls()), wrong.expected(), wrong.written()));
    } else if (stop instanceof Stop.Race race) {
      List<Report.Use> uses = List.of(use(race.first()), use(race.second()));
      return Optional.of(
          new Report.Race(file, uses.get(0).process().line(), race.variable(), uses));
    }
    return Optional.empty();
  }

  private static int firstLine(List<Report.Waiter> waiters) {
    return waiters.isEmpty() ? 1 : waiters.get(0).process().line();
  }

  /** There can be millions and few are shown, so each is resolved when it is asked for. */
  public List<Report.Waiter> waiters(List<Stop.Waiter> waiters) {
    return new AbstractList<>() {
      @Override
      public Report.Waiter get(int index) {
        return waiter(waiters.get(index));
      }

      @Override
      public int size() {
        return waiters.size();
      }
    };
  }

  private Report.Waiter waiter(Stop.Waiter waiter) {
    List<CodePosition> calls = waiter.calls();
    Optional<Stop.Account> account = waiter.account();
    boolean isBusy = account.filter(Stop.Account::isBusy).isPresent();
    Optional<String> guards =
        calls.isEmpty() || isBusy ? Optional.empty() : source.guardsAt(calls.get(0));
    return new Report.Waiter(
        process(waiter.process(), account.map(Stop.Account::name), calls),
        guards,
        isBusy,
        account.map(Stop.Account::awaited).or(() -> guards).orElse(""),
        account.map(Stop.Account::values).orElse(List.of()));
  }

  public List<Report.Call> calls(List<CodePosition> positions) {
    return calls(positions, false);
  }

  /** Like waiters, these are resolved on demand: a recursion can be millions deep. */
  private List<Report.Call> calls(List<CodePosition> positions, boolean firstHasOwnLine) {
    return new AbstractList<>() {
      @Override
      public Report.Call get(int index) {
        CodePosition position = positions.get(index);
        return call(
            position, index == 0 && firstHasOwnLine ? position.line() : source.lineOf(position));
      }

      @Override
      public int size() {
        return positions.size();
      }
    };
  }

  private Report.Call call(CodePosition position, int line) {
    return new Report.Call(
        line,
        source.routineAt(position).map(Routine::name),
        source.isOwn(position) ? Optional.empty() : Optional.of(position.program()),
        program.isPresent() && program.get().offsetOf(position).isPresent());
  }

  private Report.Failed failed(Failure failure) {
    List<CodePosition> calls = failure.calls();
    boolean hasOwnLine =
        hasLineOperand(failure.reason()) && !calls.isEmpty() && source.isOwn(calls.get(0));
    int line = hasOwnLine ? calls.get(0).line() : source.firstLineOf(calls);
    return new Report.Failed(
        file, line, failure.reason(), failure.particulars(), calls(calls, hasOwnLine));
  }

  private Report.Use use(Stop.Use use) {
    return new Report.Use(process(use.process(), use.name(), use.calls()), use.writes());
  }

  /** The calls that its name tells already are left out, and the innermost shows its arguments. */
  private Report.ProcessAt process(String label, Optional<String> name, List<CodePosition> all) {
    List<Report.Call> calls = new ArrayList<>();
    for (CodePosition position : all.subList(0, Math.min(all.size(), MOST_CALLS_OF_A_PROCESS))) {
      if (name.isPresent() && !calls.isEmpty() && ProcessNames.isWholeProcess(position, source)) {
        break;
      }
      calls.add(call(position, source.lineOf(position)));
    }
    if (name.isPresent() && !calls.isEmpty()) {
      Report.Call first = calls.get(0);
      Optional<String> routine =
          calls.size() > 1
              ? first
                  .routine()
                  .map(
                      own ->
                          ProcessNames.callAt(all.get(1), source)
                              .filter(text -> ProcessNames.isNamedAfter(text, own))
                              .orElse(own))
              : first.routine().filter(own -> !ProcessNames.isNamedAfter(name.get(), own));
      calls.set(0, new Report.Call(first.line(), routine, first.otherProgram(), first.isInText()));
    }
    return new Report.ProcessAt(
        label, name.orElse(ProcessNames.byLabel(label)), source.firstLineOf(all), calls);
  }

  /** Such a line is that of the operator itself, which a long statement may put on a later line. */
  private static boolean hasLineOperand(Failure.Reason reason) {
    return switch (reason) {
      case RANGE_LIMIT, RANGE_ERROR, OVERFLOW_ERROR, UNDEFINED_CASE_CONSTANT -> true;
      default -> false;
    };
  }
}
