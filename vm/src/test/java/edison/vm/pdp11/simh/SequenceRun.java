package edison.vm.pdp11.simh;

import static edison.vm.pdp11.simh.RandomSequence.STATUS_WORD;

import edison.vm.IdleTerminal;
import edison.vm.Stop;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.pdp11.Pdp11;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A random sequence on our own processor. */
final class SequenceRun {
  private static final int MOST_STEPS = 40;
  private static final int SP = 6;

  /** Nothing answers between the store and here on either machine; above, SIMH has more devices. */
  private static final int FOREIGN_DEVICES = 0167770;

  private final Pdp11 machine = new Pdp11(new Peripherals(new IdleTerminal(), Printer.NONE));

  private SequenceRun(RandomSequence sequence) {
    sequence.words().forEach(machine::deposit);
    for (int number = 0; number <= Pdp11.PC; number++) {
      machine.deposit(Pdp11.FIRST_REGISTER_ADDRESS + number, sequence.register(number));
    }
    machine.deposit(STATUS_WORD, sequence.status());
  }

  static Outcome outcome(int seed, int steps) {
    var run = new SequenceRun(new RandomSequence(seed));
    run.machine.run(steps);
    List<Integer> registers = new ArrayList<>();
    run.machine.registers().forEach(register -> registers.add(register.word()));
    SortedMap<Integer, Integer> store = new TreeMap<>();
    for (int address = 0; address < IoPage.START; address += 2) {
      if (run.word(address) != 0) {
        store.put(address, run.word(address));
      }
    }
    return new Outcome(registers, store);
  }

  /**
   * How far a sequence stays with what both machines have. It does not end on a trap, which SIMH
   * would take only at the beginning of its next step.
   */
  static int comparableSteps(int seed) {
    var run = new SequenceRun(new RandomSequence(seed));
    int steps = 0;
    for (int step = 1; step <= MOST_STEPS && run.nextIsComparable(); step++) {
      if (!(run.machine.run(1) instanceof Stop.SliceUsed) || !run.vectorsAreIntact()) {
        break;
      }
      int counter = run.machine.register(Pdp11.PC);
      boolean entersHandler = counter < RandomSequence.HANDLERS_END && counter % 8 == 0;
      steps = entersHandler ? steps : step;
    }
    return steps;
  }

  private boolean nextIsComparable() {
    int counter = machine.register(Pdp11.PC);
    int stack = machine.register(SP);
    if (counter >= IoPage.START || stack < RandomSequence.HANDLERS_END || stack >= IoPage.START) {
      return false;
    }
    int word = word(counter);
    boolean stopsOrResets = word == 0 || word == 1 || word == 5;
    boolean changesMode = (word == 2 || word == 6) && word(stack + 2) > 0377;
    boolean needsMemoryManagement = (word & 077700) == 006500 || (word & 077700) == 006600;
    int group = word >> 12 & 7;
    boolean hasSource = group != 0 && group != 7;
    return !stopsOrResets
        && !changesMode
        && !needsMemoryManagement
        && !(hasSource && mayReachDevices(word >> 6 & 077, counter))
        && !mayReachDevices(word & 077, counter);
  }

  /** Errs on the safe side: the other operand may have stepped the register or taken a word. */
  private boolean mayReachDevices(int field, int counter) {
    int mode = field >> 3;
    int[] indexes = mode < 6 ? new int[] {0} : new int[] {word(counter + 2), word(counter + 4)};
    for (int index : indexes) {
      for (int step = -4; step <= 6 && mode != 0; step++) {
        int address = (machine.register(field & 7) + index + step) & 0xFFFF;
        boolean isDeferred = mode % 2 == 1 && mode > 1;
        if (address >= FOREIGN_DEVICES || (isDeferred && word(address) >= FOREIGN_DEVICES)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean vectorsAreIntact() {
    for (int vector = 4; vector <= RandomSequence.LAST_VECTOR; vector += 4) {
      if (word(vector) != RandomSequence.HANDLERS + 2 * vector || word(vector + 2) > 0377) {
        return false;
      }
    }
    return true;
  }

  private int word(int address) {
    return machine.examine(address).orElse(0);
  }
}
