package edison.vm.pdp11.simh;

import static edison.vm.pdp11.simh.RandomSequence.STATUS_WORD;

import edison.vm.IdleTerminal;
import edison.vm.Mapping;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.pdp11.Pdp11;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A random sequence on our own processor. */
abstract class SequenceRun {
  static final int SP = 6;

  private static final int MOST_STEPS = 40;

  final Pdp11 machine = new Pdp11(new Peripherals(new IdleTerminal(), Printer.NONE));
  final RandomSequence sequence;
  private final Mapping store = machine.mapping().orElseThrow();

  SequenceRun(RandomSequence sequence) {
    this.sequence = sequence;
    sequence.words().forEach(store::deposit);
    for (int number = 0; number <= Pdp11.PC; number++) {
      machine.deposit(Pdp11.FIRST_REGISTER_ADDRESS + number, sequence.register(number));
    }
    machine.deposit(Pdp11.USER_STACK_ADDRESS, sequence.userStack());
    machine.deposit(STATUS_WORD, sequence.status());
  }

  private static SequenceRun of(Family family, int seed) {
    var sequence = new RandomSequence(family, seed);
    return family == Family.MAPPED
        ? new MappedSequenceRun(sequence)
        : new UnmappedSequenceRun(sequence);
  }

  static Outcome outcome(Family family, int seed, int steps) {
    SequenceRun run = of(family, seed);
    run.machine.run(steps);
    List<Integer> registers = new ArrayList<>();
    for (int number = 0; number <= Pdp11.PC; number++) {
      registers.add(run.machine.examine(Pdp11.FIRST_REGISTER_ADDRESS + number).orElseThrow());
    }
    registers.add(run.machine.examine(STATUS_WORD).orElseThrow());
    SortedMap<Integer, Integer> words = new TreeMap<>();
    for (int address = 0; address < family.storeBytes; address += 2) {
      if (run.word(address) != 0) {
        words.put(address, run.word(address));
      }
    }
    if (family == Family.MAPPED) {
      registers.add(run.machine.examine(Pdp11.USER_STACK_ADDRESS).orElseThrow());
      run.sequence.mapRegisters().forEach(address -> words.put(address, run.word(address)));
    }
    return new Outcome(registers, words);
  }

  /**
   * How far a sequence stays with what both machines have. It does not end on a trap, which SIMH
   * would take only at the beginning of its next step.
   */
  static int comparableSteps(Family family, int seed) {
    SequenceRun run = of(family, seed);
    int steps = 0;
    for (int step = 1; step <= MOST_STEPS && run.nextIsComparable(); step++) {
      if (!(run.machine.run(1) instanceof Stop.SliceUsed) || !run.vectorsAreIntact()) {
        break;
      }
      steps = run.sequence.isHandler(run.machine.register(Pdp11.PC)) ? steps : step;
    }
    return steps;
  }

  abstract boolean nextIsComparable();

  private boolean vectorsAreIntact() {
    return sequence.vectors().stream()
        .flatMap(vector -> Stream.of(vector, vector + 2))
        .allMatch(address -> word(address) == sequence.words().get(address));
  }

  /** The word at a physical address; 0 where nothing answers. */
  final int word(int address) {
    return store.examine(address).orElse(0);
  }
}
