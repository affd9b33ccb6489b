package edison.vm.code;

import java.util.List;
import java.util.Optional;

/**
 * What a program declares about the machine that it needs. Wide code opens with {@link
 * WideOpcode#HEADER}, which names one of these; code without that is Edison's.
 */
public enum Header {
  SUPERPASCAL(Integer.SIZE, Integers.CHECKED_32, Processes.TASKS, Standstill.DEADLOCK),
  CONCURRENT_PASCAL(Integer.SIZE, Integers.CHECKED_16, Processes.TASKS, Standstill.END),
  OCCAM(Integer.SIZE, Integers.WRAPPING_32, Processes.TASKS, Standstill.DEADLOCK),
  EDISON(Short.SIZE, Integers.CHECKED_16, Processes.COBEGIN, Standstill.DEADLOCK);

  /** What becomes of a result that is too large. */
  public enum Integers {
    CHECKED_16(Short.SIZE),
    CHECKED_32(Integer.SIZE),
    /** No sum or product of two words needs more than 64 bits, so none fails. */
    WRAPPING_32(Long.SIZE);

    private final int bits;

    Integers(int bits) {
      this.bits = bits;
    }

    /** How many bits a result may need before arithmetic fails. */
    public int bits() {
      return bits;
    }
  }

  /** The process model. */
  public enum Processes {
    /** Processes share out the free store, and wait for guards. */
    COBEGIN,
    /** A process has a stack that grows, and waits for a channel, a monitor or the clock. */
    TASKS
  }

  /** What it means that every process waits. */
  public enum Standstill {
    DEADLOCK,
    END
  }

  private final int wordBits;
  private final Integers integers;
  private final Processes processes;
  private final Standstill standstill;

  Header(int wordBits, Integers integers, Processes processes, Standstill standstill) {
    this.wordBits = wordBits;
    this.integers = integers;
    this.processes = processes;
    this.standstill = standstill;
  }

  /** The header that wide code names by a number. */
  static Optional<Header> ofNumber(int number) {
    return number >= 0 && number < EDISON.number()
        ? Optional.of(List.of(values()).get(number))
        : Optional.empty();
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the encoding.
  public int number() {
    return ordinal();
  }

  /** How many bits of a word are in use. */
  public int wordBits() {
    return wordBits;
  }

  public Integers integers() {
    return integers;
  }

  public Processes processes() {
    return processes;
  }

  public Standstill standstill() {
    return standstill;
  }
}
