package edison.vm.stepping;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.core.memory.Words;
import edison.vm.device.Terminal;
import java.util.Arrays;

/** A terminal that remembers its keys and its output, so that a machine can be wound back. */
public final class RecordedTerminal implements Terminal {
  /** Of longer output, the older half is forgotten. */
  private static final int MOST_OUTPUT = 1 << 20;

  private final Terminal terminal;
  private final boolean holdsOutput;
  private final StringBuilder held = new StringBuilder();
  private final Words keys = new Words();
  private int keysTaken;
  private byte[] output = new byte[256];
  private long outputStart;
  private int outputKept;

  /** If it holds output, that waits until it is taken and released. */
  RecordedTerminal(Terminal terminal, boolean holdsOutput) {
    this.holdsOutput = holdsOutput;
    this.terminal = terminal;
  }

  @Override
  public boolean hasKey() {
    if (keysTaken == keys.length() && terminal.hasKey()) {
      keys.add(terminal.takeKey());
    }
    return keysTaken < keys.length();
  }

  @Override
  public int takeKey() {
    if (keysTaken == keys.length()) {
      keys.add(terminal.takeKey());
    }
    return keys.array()[keysTaken++];
  }

  @Override
  public boolean isExhausted() {
    return keysTaken == keys.length() && terminal.isExhausted();
  }

  @Override
  public void display(int character) {
    if (holdsOutput) {
      held.append((char) character);
    } else {
      write(character);
    }
  }

  String takeHeld() {
    if (held.isEmpty()) {
      return "";
    }
    String taken = held.toString();
    held.setLength(0);
    return taken;
  }

  void release(String characters) {
    for (int index = 0; index < characters.length(); index++) {
      write(characters.charAt(index));
    }
  }

  private void write(int character) {
    if (outputKept == MOST_OUTPUT) {
      outputKept /= 2;
      outputStart += outputKept;
      System.arraycopy(output, outputKept, output, 0, outputKept);
    } else if (outputKept == output.length) {
      output = Arrays.copyOf(output, 2 * outputKept);
    }
    output[outputKept++] = (byte) character;
    terminal.display(character);
  }

  public int keysTaken() {
    return keysTaken;
  }

  /** Makes the keys from this one on come again. */
  public void rewindKeys(int taken) {
    keysTaken = taken;
  }

  /** The keys taken so far and the next, whose presence a program can sense; a character each. */
  public String seenKeys() {
    return new String(keys.array(), 0, Math.min(keysTaken + 1, keys.length()));
  }

  public long outputLength() {
    return outputStart + outputKept;
  }

  /** What is remembered of the first {@code length} bytes of output. */
  public byte[] output(long length) {
    return Arrays.copyOf(output, (int) Math.max(0, length - outputStart));
  }

  /** What is remembered of the output from a byte on, with a character for each byte. */
  public String writtenSince(long start) {
    int first = (int) Math.max(0, start - outputStart);
    return new String(output, first, outputKept - first, ISO_8859_1);
  }

  /** What is remembered of all the output, with a character for each byte. */
  public String writtenText() {
    return outputKept == 0 ? "" : new String(output, 0, outputKept, ISO_8859_1);
  }

  /** Forgets the output behind the first {@code length} bytes. */
  public void cutOutput(long length) {
    outputStart = Math.min(outputStart, length);
    outputKept = (int) (length - outputStart);
  }
}
