package edison.app.session.run;

import edison.app.session.drives.Drives;
import edison.app.session.program.Executable;
import edison.disks.SampleDisks;
import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.Builtin;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.SystemCore;
import edison.vm.device.Drive;
import edison.vm.device.Peripherals;
import edison.vm.diskette.FileName;
import edison.vm.inspect.Accounts;
import edison.vm.stepping.Standstills;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives a program the services that it asks for. One that only reads and writes gets a bare
 * machine. For any other the machine runs {@code runner.edison}, which is the operating system
 * without its dialogue, and that calls the program.
 */
public final class Services {
  private static final String RUNNER = "(runner)";
  private static final int MESSAGE_LENGTH = 80;

  /** The place among a system's arguments of the address of {@code accept}. */
  private static final int ACCEPT_ARGUMENT = 10;

  private final Executable program;

  /** Empty on a bare machine. */
  private final Optional<StartDiskette> start;

  /** For the runner, the program goes into drive 0, in front of whatever is there. */
  public Services(Executable program, Peripherals peripherals) throws InvalidCodeException {
    this.program = program;
    start =
        program.binding().needsSystem()
            ? Optional.of(insert(program, peripherals))
            : Optional.empty();
  }

  private static StartDiskette insert(Executable program, Peripherals peripherals)
      throws InvalidCodeException {
    Drives.fillWithScratch(peripherals);
    Drive drive = peripherals.drive(0);
    FileName progname = FileName.fromHostName(program.file().replaceFirst(".*[/\\\\]", ""));
    StartDiskette start =
        new StartDiskette(
            progname, program.binding().forRunner(), drive, drive.medium().orElseThrow());
    drive.insert(start);
    return start;
  }

  /** The same machine, which heeds the marks and tells of its stops in the program's terms. */
  public Machine around(Machine machine) {
    return new ServedMachine(machine);
  }

  /** What the machine starts: the program itself, or the runner. */
  public Launch launch() {
    if (start.isEmpty()) {
      return program.launch();
    }
    // The runner takes its keys as a bare program does, so that its input can end.
    List<Integer> arguments = new ArrayList<>(SystemCore.systemArguments());
    arguments.set(ACCEPT_ARGUMENT, Builtin.READ.address());
    return new Launch(RUNNER, SampleDisks.code("runner"), Architecture.PDP11, arguments);
  }

  /** Tells of a stop as if the program had been alone on the machine. */
  public Stop explain(Stop stop, Machine machine) {
    if (start.isEmpty()) {
      return stop;
    } else if (stop instanceof Stop.Failed failed) {
      Failure failure = failed.failure();
      String message = failure.reason() == Failure.Reason.HALT ? message(machine) : "";
      String particulars = message.isEmpty() ? failure.particulars() : message;
      return new Stop.Failed(new Failure(failure.reason(), particulars, shown(failure.calls())));
    } else if (stop instanceof Stop.Deadlock deadlock) {
      return new Stop.Deadlock(shownWaiters(deadlock.waiters()));
    } else if (stop instanceof Stop.Stuck stuck) {
      return new Stop.Stuck(shownWaiters(stuck.processes()));
    } else if (stop instanceof Stop.Starvation starvation) {
      return new Stop.Starvation(shownWaiters(starvation.processes()), starvation.isLivelock());
    } else if (stop instanceof Stop.Race race) {
      return new Stop.Race(race.variable(), shown(race.first()), shown(race.second()));
    }
    return stop;
  }

  private List<Stop.Waiter> shownWaiters(List<Stop.Waiter> waiters) {
    return waiters.stream()
        .map(waiter -> new Stop.Waiter(waiter.process(), shown(waiter.calls()), waiter.account()))
        .toList();
  }

  private Stop.Use shown(Stop.Use use) {
    return new Stop.Use(use.process(), use.writes(), shown(use.calls()), use.name());
  }

  /** A failure inside a service belongs to the statement that called the service. */
  private List<CodePosition> shown(List<CodePosition> calls) {
    List<CodePosition> shown = new ArrayList<>();
    for (int index = 0; index < calls.size(); index++) {
      CodePosition call = calls.get(index);
      if (!call.program().equals(RUNNER) && !isInWrapper(call)) {
        int line = index == 0 ? call.line() : program.lineOf(call);
        shown.add(new CodePosition(call.program(), call.offset(), line));
      }
    }
    return shown;
  }

  private boolean isInWrapper(CodePosition call) {
    return call.program().equals(Executable.LOADED_NAME)
        && call.offset() >= 0
        && program.offsetOf(call).isEmpty();
  }

  private String message(Machine machine) {
    int address = start.orElseThrow().messageAddress();
    StringBuilder text = new StringBuilder();
    for (int i = 0; address != 0 && i < MESSAGE_LENGTH; i++) {
      int character = machine.examine(address + 2 * i).orElse(' ');
      text.append(character > ' ' && character <= '~' ? (char) character : ' ');
    }
    return text.toString().strip().replaceAll(" +", " ");
  }

  private final class ServedMachine extends MachineDecorator {
    private final Machine machine;

    ServedMachine(Machine machine) {
      super(machine);
      this.machine = machine;
    }

    @Override
    public Stop run(long steps) {
      Stop stop = machine.run(steps);
      if (stop instanceof Stop.SliceUsed || stop instanceof Stop.Ended) {
        return stop;
      }
      SourceMap source = program.sourceMap();
      return Standstills.excuseIdle(
          explain(Accounts.complete(stop, machine, source), machine), source);
    }

    @Override
    public List<CodePosition> trace() {
      return start.isEmpty() ? machine.trace() : shown(machine.trace());
    }

    @Override
    public boolean start(int address) {
      return machine.start(address);
    }
  }
}
