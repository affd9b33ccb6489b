package edison.vm.text;

import edison.vm.device.Terminal;
import java.util.Arrays;

/** The input, with the bytes that have been looked at and not yet read. */
public final class Lookahead {
  /** There is no such byte: the input has ended. */
  public static final int END = -1;

  /** The byte has not been typed yet. */
  public static final int NOT_YET = -2;

  private final Terminal terminal;
  private int[] bytes = new int[32];
  private int count;

  public Lookahead(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The byte that has so many unread ones before it. */
  public int peek(int distance) {
    while (count <= distance) {
      if (!terminal.hasKey()) {
        return terminal.isExhausted() ? END : NOT_YET;
      }
      if (count == bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * count);
      }
      bytes[count++] = terminal.takeKey();
    }
    return bytes[distance];
  }

  /** Reads the next byte, if there is one. */
  public int take() {
    int next = peek(0);
    skip(next >= 0 ? 1 : 0);
    return next;
  }

  /** Passes over bytes that have been looked at. */
  void skip(int passed) {
    count -= passed;
    System.arraycopy(bytes, passed, bytes, 0, count);
  }

  /** All of its state. */
  public int[] unread() {
    return Arrays.copyOf(bytes, count);
  }

  public void setUnread(int[] unread) {
    count = unread.length;
    bytes = Arrays.copyOf(unread, Math.max(count, bytes.length));
  }
}
