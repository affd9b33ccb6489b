package edison.vm.stepping;

import edison.vm.core.process.ProcessTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The order in which processes moved, and the input that they read. */
public final class Schedule {
  /** Above the number of every process. */
  private static final int ALTERNATIVE = 1 << 21;

  /** A schedule file gives nine digits to it. */
  private static final int LONGEST_STRETCH = 999_999_999;

  private final List<Stretch> stretches;
  private final String input;
  private final long[] ends;

  /** Some moves in a row with the same {@link #turn}. */
  public record Stretch(int turn, int moves) {}

  /** The input has a character for each byte. */
  public Schedule(List<Stretch> stretches, String input) {
    this.stretches = List.copyOf(stretches);
    this.input = input;
    ends = new long[stretches.size()];
    long end = 0;
    for (int index = 0; index < ends.length; index++) {
      end += stretches.get(index).moves();
      ends[index] = end;
    }
  }

  public List<Stretch> stretches() {
    return stretches;
  }

  public String input() {
    return input;
  }

  public long length() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** A move that has several ways to go is named by its process and, in higher bits, its way. */
  public static int turn(int process, int alternative) {
    return process + alternative * ALTERNATIVE;
  }

  public static int processOf(int turn) {
    return turn % ALTERNATIVE;
  }

  public static int alternativeOf(int turn) {
    return turn / ALTERNATIVE;
  }

  /** The turn of a move, counted from 0, or {@link ProcessTable.NONE} behind the last. */
  public int turnAt(long move) {
    int found = Arrays.binarySearch(ends, move);
    int index = found >= 0 ? found + 1 : -found - 1;
    return index < ends.length ? stretches.get(index).turn() : ProcessTable.NONE;
  }

  /** Collects moves one by one. */
  public static final class Builder {
    private final List<Stretch> stretches = new ArrayList<>();

    public void add(int turn) {
      int last = stretches.size() - 1;
      if (last >= 0
          && stretches.get(last).turn() == turn
          && stretches.get(last).moves() < LONGEST_STRETCH) {
        stretches.set(last, new Stretch(turn, stretches.get(last).moves() + 1));
      } else {
        stretches.add(new Stretch(turn, 1));
      }
    }

    public Schedule build(String input) {
      return new Schedule(stretches, input);
    }
  }
}
