package edison.vm.schedule;

import edison.vm.steering.Steering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The order in which processes moved, and the input that they read. */
public final class Schedule {
  /** Above the number of every process. */
  private static final int ALTERNATIVE = 1 << 21;

  private final List<Stretch> stretches;
  private final String input;
  private final long[] ends;

  /** Some moves in a row of one process. */
  public record Stretch(int process, int moves) {}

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

  /** The process that makes a move, counted from 0, or {@link Steering#NONE} behind the last. */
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

  public int processAt(long move) {
    int found = Arrays.binarySearch(ends, move);
    int index = found >= 0 ? found + 1 : -found - 1;
    return index < ends.length ? stretches.get(index).process() : Steering.NONE;
  }

  /** Collects moves one by one. */
  public static final class Builder {
    private final List<Stretch> stretches = new ArrayList<>();

    public void add(int process) {
      int last = stretches.size() - 1;
      if (last >= 0 && stretches.get(last).process() == process) {
        stretches.set(last, new Stretch(process, stretches.get(last).moves() + 1));
      } else {
        stretches.add(new Stretch(process, 1));
      }
    }

    public Schedule build(String input) {
      return new Schedule(stretches, input);
    }
  }
}
