package edison.vm.inspect;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.code.Header;
import edison.vm.core.RegisterCore;
import edison.vm.core.process.Activation;
import edison.vm.core.process.ProcessTable;
import edison.vm.supervisor.SupervisedRun;
import edison.vm.symbols.ProcessBlock;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Adds to a stop what only the stopped machine can tell: the names of its processes, and what each
 * waits for, with the values that keep it waiting.
 */
public final class Accounts {
  /** As many processes as Edison can have; its siblings can have millions. */
  public static final int MOST = 128;

  /** A name is held against those of so many other processes. */
  private static final int MOST_COMPARED = 256;

  private static final int MOST_VALUES = 6;

  /** Not compiled ahead, since every run loads this class, and few fail. */
  private static final String RIVAL = "process (\\S+)( already waits .*)";

  private final RegisterCore core;
  private final ProcessTable table;
  private final SourceMap source;
  private final Inspector inspector;
  private final IntPredicate isBusy;
  private final Map<Integer, String> names = new HashMap<>();

  /** The search for a stop's next process starts here, since stops list them in order. */
  private int cursor;

  /** A busy process makes no progress, but does not wait either. */
  public Accounts(RegisterCore core, SourceMap source, IntPredicate isBusy) {
    this.core = core;
    this.table = core.model().table();
    this.source = source;
    this.inspector = new Inspector(core, source);
    this.isBusy = isBusy;
  }

  /** A stop with which a machine, of either processor, has just answered. */
  public static Stop complete(Stop stop, Machine machine, SourceMap source) {
    Machine processor = MachineDecorator.innermost(machine);
    if (source.symbols().routines().isEmpty()) {
      return stop;
    } else if (processor instanceof RegisterCore core) {
      return new Accounts(core, source, process -> false).complete(stop);
    } else if (processor instanceof SupervisedRun run && stop instanceof Stop.Deadlock deadlock) {
      return ofPdp11(deadlock.waiters(), run, source);
    }
    return stop;
  }

  /** Those that wait where a standstill is a normal end, unless all of them are idle. */
  public static List<Stop.Waiter> leftWaiting(Machine machine, SourceMap source) {
    if (!(MachineDecorator.innermost(machine) instanceof RegisterCore core)
        || core.header().standstill() != Header.Standstill.END) {
      return List.of();
    }
    List<Stop.Waiter> waiters = core.model().table().waiters();
    for (Stop.Waiter waiter : waiters) {
      if (!source.isIdle(waiter.calls())) {
        return new Accounts(core, source, process -> false).of(waiters, true);
      }
    }
    return List.of();
  }

  public Stop complete(Stop stop) {
    if (stop instanceof Stop.Deadlock deadlock) {
      return new Stop.Deadlock(of(deadlock.waiters(), true));
    } else if (stop instanceof Stop.Stuck stuck) {
      return new Stop.Stuck(of(stuck.processes(), true));
    } else if (stop instanceof Stop.Starvation starvation) {
      // The values change as the cycle goes round.
      return new Stop.Starvation(of(starvation.processes(), false), starvation.isLivelock());
    } else if (stop instanceof Stop.Race race) {
      return new Stop.Race(race.variable(), of(race.first()), of(race.second()));
    } else if (stop instanceof Stop.Failed failed) {
      return new Stop.Failed(of(failed.failure()));
    }
    return stop;
  }

  private Failure of(Failure failure) {
    Matcher rival = Pattern.compile(RIVAL).matcher(failure.particulars());
    int process = rival.matches() ? find(rival.group(1), List.of()) : ProcessTable.NONE;
    return process == ProcessTable.NONE
        ? failure
        : new Failure(failure.reason(), nameOf(process) + rival.group(2), failure.calls());
  }

  private Stop.Use of(Stop.Use use) {
    int process = find(use.process(), use.calls());
    return process == ProcessTable.NONE
        ? use
        : new Stop.Use(use.process(), use.writes(), use.calls(), Optional.of(nameOf(process)));
  }

  private List<Stop.Waiter> of(List<Stop.Waiter> waiters, boolean hasValues) {
    List<Stop.Waiter> completed = new ArrayList<>(waiters);
    for (int index = 0; index < Math.min(waiters.size(), MOST); index++) {
      Stop.Waiter waiter = waiters.get(index);
      int process =
          waiter.account().isPresent() ? ProcessTable.NONE : find(waiter.process(), waiter.calls());
      if (process != ProcessTable.NONE) {
        completed.set(index, waiter.with(accountOf(process, hasValues)));
      }
    }
    return completed;
  }

  private Stop.Account accountOf(int process, boolean hasValues) {
    Scope scope = inspector.scopeOf(process);
    if (isBusy.test(process)) {
      String condition =
          scope.ownCalls(1).stream()
              .flatMap(call -> source.stepAt(call.position()).stream())
              .filter(step -> step.kind() == Step.Kind.CONDITION)
              .map(step -> source.textOf(step.where()))
              .findFirst()
              .orElse("");
      return new Stop.Account(
          nameOf(process), true, condition, hasValues ? valuesIn(condition, scope) : List.of());
    }
    String awaited = inspector.awaitedBy(process);
    boolean isAtGuards = hasValues && core.header().processes() == Header.Processes.COBEGIN;
    return new Stop.Account(
        nameOf(process), false, awaited, isAtGuards ? valuesIn(awaited, scope) : List.of());
  }

  private static List<String> valuesIn(String text, Scope scope) {
    return scope.ownCalls(1).stream()
        .flatMap(call -> scope.valuesIn(text, call).stream())
        .limit(MOST_VALUES)
        .map(Value::equation)
        .toList();
  }

  /** Two processes of Edison may have one label, but not one process statement. */
  private int find(String label, List<CodePosition> calls) {
    for (int tried = 0; tried < table.count(); tried++) {
      int process = (cursor + tried) % table.count();
      if (table.isAlive(process)
          && table.name(process).equals(label)
          && (calls.isEmpty()
              || blockOf(calls).equals(blockOf(Activation.positions(table.ownCalls(process)))))) {
        cursor = process + 1;
        return process;
      }
    }
    return ProcessTable.NONE;
  }

  private Optional<ProcessBlock> blockOf(List<CodePosition> calls) {
    return calls.stream().flatMap(call -> source.processAt(call).stream()).findFirst();
  }

  private String nameOf(int process) {
    String name = names.computeIfAbsent(process, inspector::nameOf);
    boolean isShared =
        IntStream.range(0, table.count())
            .filter(other -> other != process && table.isAlive(other))
            .limit(MOST_COMPARED)
            .anyMatch(other -> names.computeIfAbsent(other, inspector::nameOf).equals(name));
    return isShared ? ProcessNames.qualified(name, table.name(process)) : name;
  }

  private static Stop ofPdp11(List<Stop.Waiter> waiters, SupervisedRun run, SourceMap source) {
    List<List<Integer>> frames = run.frames();
    List<Stop.Waiter> completed = new ArrayList<>();
    for (int process = 0; process < waiters.size(); process++) {
      Stop.Waiter waiter = waiters.get(process);
      List<Activation> calls = new ArrayList<>();
      for (CodePosition position : waiter.calls()) {
        calls.add(new Activation(position, frames.get(process).get(calls.size())));
      }
      Scope scope = new Scope(new StoreView.OfPdp11(run), source, calls);
      String awaited =
          calls.stream().findFirst().flatMap(call -> source.guardsAt(call.position())).orElse("");
      completed.add(
          waiter.with(
              new Stop.Account(
                  ProcessNames.of(waiter.process(), scope, calls, source),
                  false,
                  awaited,
                  valuesIn(awaited, scope))));
    }
    return new Stop.Deadlock(completed);
  }
}
