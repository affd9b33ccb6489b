package edison.vm.core;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.Builtin;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.ProgramValue;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.cobegin.Sectors;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The register core in the kernel's place: it starts the system on the diskette in drive 0, and
 * after a failure says so on the screen and starts it again.
 */
public final class SystemCore extends MachineDecorator {
  private static final int FIRST_SECTOR = 90;
  private static final int SECTORS = (ProgramValue.WORDS + Sectors.WORDS - 1) / Sectors.WORDS;
  private static final int ROWS = 24;
  private static final int COLUMNS = 80;

  private final Peripherals peripherals;
  private final RegisterCore core;
  private final Sectors sectors;
  private final int[] system = new int[SECTORS * Sectors.WORDS];
  private int sectorsRead;
  private boolean isRunning;

  public SystemCore(Style style, Peripherals peripherals) {
    this(new RegisterCore(Architecture.PDP11, style, SourceMap.NONE, peripherals), peripherals);
  }

  private SystemCore(RegisterCore core, Peripherals peripherals) {
    super(core);
    this.core = core;
    this.peripherals = peripherals;
    sectors = new Sectors(peripherals);
  }

  /** The 17 words that an operating system gets: three numbers and seven built-in procedures. */
  public static List<Integer> systemArguments() {
    List<Integer> words = new ArrayList<>(List.of(1, ROWS, COLUMNS));
    for (Builtin procedure : Builtin.values()) {
      if (procedure != Builtin.READ && procedure != Builtin.CHOOSE) {
        words.add(0);
        words.add(procedure.address());
      }
    }
    return words;
  }

  @Override
  public Stop run(long steps) {
    if (!isRunning) {
      return boot();
    }
    Stop stop = core.run(steps);
    if (stop instanceof Stop.Failed failed) {
      Failure failure = failed.failure();
      boolean isTrap =
          failure.reason() == Failure.Reason.PROCESSOR_TRAP
              || failure.reason() == Failure.Reason.INSTRUCTION_TRAP;
      CodePosition where =
          failure.calls().isEmpty() ? new CodePosition("", -1, 1) : failure.calls().get(0);
      return restart(where.program(), isTrap ? 1 : where.line(), failure.reason().text());
    }
    if (stop instanceof Stop.Ended) {
      LoadedProgram program = core.memory.programs.loaded().get(0);
      int line = program.verified.lineAt(program.verified.code().length());
      return restart(program.shortName(), line, "terminated");
    }
    return stop;
  }

  public ProcessModel model() {
    return core.model();
  }

  private Stop boot() {
    if (sectorsRead == 0 && peripherals.drive(0).medium().isEmpty()) {
      return new Stop.Halted("there is no diskette in drive 0");
    }
    for (; sectorsRead < SECTORS; sectorsRead++) {
      if (!sectors.read(0, FIRST_SECTOR + sectorsRead, system, sectorsRead * Sectors.WORDS)) {
        return Stop.WAITING_FOR_KEY;
      }
    }
    sectorsRead = 0;
    ProgramValue value = new ProgramValue(system, 0);
    try {
      core.enter(new Launch(value.name(), value.code(), Architecture.PDP11, systemArguments()));
    } catch (InvalidCodeException damage) {
      return new Stop.Halted(
          "the diskette in drive 0 holds no system (" + damage.getMessage() + ")");
    }
    isRunning = true;
    return Stop.SLICE_USED;
  }

  private Stop restart(String program, int line, String reason) {
    Sectors.show(
        peripherals.terminal(), "\r\n" + program + " line \007" + line + " " + reason + "\r\n");
    isRunning = false;
    return Stop.SLICE_USED;
  }

  /** Address 0, where the boot sector would lie, starts the system again. */
  @Override
  public boolean start(int address) {
    if (address == 0) {
      core.memory.addresses.reset();
      isRunning = false;
      sectorsRead = 0;
    }
    return address == 0;
  }
}
