package edison.vm.device;

/**
 * Something that answers on the {@link Bus}. A register is named by the low 16 bits of its address,
 * which are even, and holds a word from 0 to 65535.
 */
public interface Device {
  boolean answers(int register);

  /** Reads a register and changes nothing. */
  int peek(int register);

  /** Reads a register as a program does. */
  default int read(int register) {
    return peek(register);
  }

  void write(int register, int word);

  /** Writes one half of a register, the upper if the address is odd. */
  default void writeByte(int address, int value) {
    write(address & ~1, withByte(peek(address & ~1), address, value));
  }

  /** Does what the bus's reset signal asks. */
  void reset();

  /** A word in which the byte that an address names has been replaced. */
  static int withByte(int word, int address, int value) {
    int shift = (address & 1) << 3;
    return (word & ~(0xFF << shift)) | (value & 0xFF) << shift;
  }
}
