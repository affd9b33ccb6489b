package edison.app.run;

import edison.app.disk.Drives;
import edison.disks.SampleDisks;
import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.Launch;
import edison.vm.core.SystemCore;
import edison.vm.core.process.cobegin.Builtin;
import edison.vm.device.Drive;
import edison.vm.device.Peripherals;
import edison.vm.diskette.FileName;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a program the services of the prefix. The machine runs {@code runner.edison}, which is the
 * operating system without its dialogue, and that calls the program.
 */
public final class Runner {
  private static final String NAME = "(runner)";
  private static final int MESSAGE_LENGTH = 80;

  /** The place among a system's arguments of the address of {@code accept}. */
  private static final int ACCEPT_ARGUMENT = 10;

  private final Executable program;
  private final StartDiskette start;

  /** Puts the program into drive 0, in front of whatever is there. Empty drives get diskettes. */
  public Runner(Executable program, Peripherals peripherals) throws InvalidCodeException {
    this.program = program;
    Drives.fillWithScratch(peripherals);
    Drive drive = peripherals.drive(0);
    FileName progname = FileName.fromHostName(program.file().replaceFirst(".*[/\\\\]", ""));
    start =
        new StartDiskette(
            progname, program.binding().forRunner(), drive, drive.medium().orElseThrow());
    drive.insert(start);
  }

  /** The runner takes its keys as a bare program does, so that its input can end. */
  public Launch launch() {
    List<Integer> arguments = new ArrayList<>(SystemCore.systemArguments());
    arguments.set(ACCEPT_ARGUMENT, Builtin.READ.address());
    return new Launch(NAME, SampleDisks.code("runner"), Architecture.PDP11, arguments);
  }

  /** Tells of a stop as if the program had been alone on the machine. */
  public Stop explain(Stop stop, Machine machine) {
    if (stop instanceof Stop.Failed failed) {
      Failure failure = failed.failure();
      String message = failure.reason() == Failure.Reason.HALT ? message(machine) : "";
      String particulars = message.isEmpty() ? failure.particulars() : message;
      return new Stop.Failed(new Failure(failure.reason(), particulars, shown(failure.calls())));
    } else if (stop instanceof Stop.Deadlock deadlock) {
      return new Stop.Deadlock(
          deadlock.waiters().stream()
              .map(waiter -> new Stop.Waiter(waiter.process(), shown(waiter.calls())))
              .toList());
    } else if (stop instanceof Stop.Race race) {
      return new Stop.Race(race.variable(), shown(race.first()), shown(race.second()));
    }
    return stop;
  }

  private Stop.Use shown(Stop.Use use) {
    return new Stop.Use(use.process(), use.writes(), shown(use.calls()));
  }

  /** A failure inside a service belongs to the statement that called the service. */
  List<CodePosition> shown(List<CodePosition> calls) {
    List<CodePosition> shown = new ArrayList<>();
    for (int index = 0; index < calls.size(); index++) {
      CodePosition call = calls.get(index);
      if (!call.program().equals(NAME) && !isInWrapper(call)) {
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
    int address = start.messageAddress();
    StringBuilder text = new StringBuilder();
    for (int i = 0; address != 0 && i < MESSAGE_LENGTH; i++) {
      int character = machine.examine(address + 2 * i).orElse(' ');
      text.append(character > ' ' && character <= '~' ? (char) character : ' ');
    }
    return text.toString().strip().replaceAll(" +", " ");
  }
}
