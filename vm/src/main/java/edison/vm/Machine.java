package edison.vm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A processor with its store and devices. It has no thread of its own and never blocks, so one host
 * thread drives it in slices and may look at it or change it between them.
 *
 * <p>Addresses are unsigned byte addresses, and words are given as 0 to 65535.
 */
public interface Machine {
  /** Executes at most {@code steps} instructions; {@code run(1)} is a single step. */
  Stop run(long steps);

  /** The number of instructions executed so far. */
  long steps();

  /** The whole seconds on the simulated clock, where the program's language has one. */
  default long seconds() {
    return 0;
  }

  /**
   * How long a host with a person at its terminal should sleep, unless a key comes, before it runs
   * the machine again. That is more than 0 after a slice that ended early, with {@link
   * Stop.SliceUsed}, because the program only waits while time passes. A host that does not sleep
   * lets that time pass at once.
   *
   * @param hostNanos the host's own time, as {@link System#nanoTime} gives it
   */
  default long restNanos(long hostNanos) {
    return 0;
  }

  /** The whole simulated seconds spent in waiting since anything was last read or written. */
  default long quietSeconds() {
    return 0;
  }

  /** The memory management, if the processor has any. */
  default Optional<Mapping> mapping() {
    return Optional.empty();
  }

  /** Where the running process stands, then the calls that led there; empty if unknown. */
  default List<CodePosition> trace() {
    return List.of();
  }

  /** The word at an address, read without side effects; empty where nothing answers. */
  OptionalInt examine(int address);

  /** Stores a word as the program would; false where nothing answers. */
  boolean deposit(int address, int word);

  /** The processor's own registers, in the order in which a display lists them. */
  List<Register> registers();

  /**
   * The next {@code count} instructions in the order of the store, or fewer where the code ends.
   */
  List<Line> upcoming(int count);

  /** What the address and data lines carry at this moment; cheap enough to sample often. */
  Bus bus();

  /**
   * Resets the devices and makes {@code address} the next instruction, as the START switch does.
   *
   * @return false if this processor cannot start there
   */
  boolean start(int address);

  /** A register and the word in it. */
  record Register(String name, int word) {}

  /** A disassembled instruction. */
  record Line(int address, String text) {}

  /** An address, and the word that goes to or from it. */
  record Bus(int address, int data) {}
}
