package edison.panel.machine;

import edison.vm.Machine;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The machine and its console at one moment.
 *
 * @param processor empty until a machine has been loaded
 * @param store the words that {@link MachineThread#showStore} asked for
 * @param driveLights for each drive, whether it has just moved a sector
 */
public record Snapshot(
    RunState state,
    Optional<Processor> processor,
    long steps,
    Switches switches,
    Lamps lamps,
    List<Machine.Register> registers,
    List<Machine.Line> upcoming,
    List<Word> store,
    List<Boolean> driveLights) {
  public Snapshot {
    registers = List.copyOf(registers);
    upcoming = List.copyOf(upcoming);
    store = List.copyOf(store);
    driveLights = List.copyOf(driveLights);
  }

  /** A word of the store; its value is empty where nothing answers. */
  public record Word(int address, OptionalInt value) {}
}
