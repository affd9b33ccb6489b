package edison.vm.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The order in which processes moved, the choices that they made, and the input that they read. */
public final class Schedule {
  /** A schedule file gives nine digits to it. */
  private static final int LONGEST_STRETCH = 999_999_999;

  private final Grain grain;
  private final List<Stretch> stretches;
  private final String input;
  private final Ending ending;
  private final long[] ends;

  /**
   * Some moves in a row.
   *
   * @param choice the way that each of them goes, where it has several
   * @param tick the milliseconds that pass after the last of them
   */
  public record Stretch(int process, int choice, int moves, long tick) {}

  /** The input has a character for each byte. */
  public Schedule(Grain grain, List<Stretch> stretches, String input, Ending ending) {
    this.grain = grain;
    this.stretches = List.copyOf(stretches);
    this.input = input;
    this.ending = ending;
    ends = new long[stretches.size()];
    long end = 0;
    for (int index = 0; index < ends.length; index++) {
      end += stretches.get(index).moves();
      ends[index] = end;
    }
  }

  public Grain grain() {
    return grain;
  }

  public List<Stretch> stretches() {
    return stretches;
  }

  public String input() {
    return input;
  }

  public Ending ending() {
    return ending;
  }

  /** The number of moves, with one round of a cycle. */
  public long length() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** The stretch that holds a move, counted from 0. A cycle goes round for ever. */
  public Optional<Stretch> stretchAt(long move) {
    int found = Arrays.binarySearch(ends, inFirstRound(move));
    int index = found >= 0 ? found + 1 : -found - 1;
    return index < ends.length ? Optional.of(stretches.get(index)) : Optional.empty();
  }

  /** The milliseconds that pass after a move. */
  public long tickAfter(long move) {
    int found = Arrays.binarySearch(ends, inFirstRound(move) + 1);
    return found >= 0 ? stretches.get(found).tick() : 0;
  }

  private long inFirstRound(long move) {
    return move >= length() && ending instanceof Ending.Cycle cycle && cycle.start() < length()
        ? cycle.start() + (move - cycle.start()) % (length() - cycle.start())
        : move;
  }

  /** Collects moves one by one. */
  public static final class Builder {
    private final List<Stretch> stretches = new ArrayList<>();
    private long length;

    /** A stretch ends here, since a cycle begins. */
    private long boundary;

    /** Whether time has passed while a process could move; otherwise a replay sees to it. */
    private boolean needsTicks;

    public Builder copy() {
      Builder copy = new Builder();
      copy.stretches.addAll(stretches);
      copy.length = length;
      copy.boundary = boundary;
      copy.needsTicks = needsTicks;
      return copy;
    }

    public void add(int process, int choice) {
      Stretch last = length > boundary ? stretches.get(stretches.size() - 1) : null;
      if (last != null
          && last.process() == process
          && last.choice() == choice
          && last.tick() == 0
          && last.moves() < LONGEST_STRETCH) {
        stretches.set(stretches.size() - 1, new Stretch(process, choice, last.moves() + 1, 0));
      } else {
        stretches.add(new Stretch(process, choice, 1, 0));
      }
      length++;
    }

    /** Lets time pass after the last move, which it had to if nobody could move. */
    public void tick(long milliseconds, boolean hadTo) {
      Stretch last = stretches.get(stretches.size() - 1);
      stretches.set(
          stretches.size() - 1,
          new Stretch(last.process(), last.choice(), last.moves(), last.tick() + milliseconds));
      needsTicks |= !hadTo;
    }

    /** Gives the number of the next move, with which a cycle is to begin. */
    public long beginCycle() {
      boundary = length;
      return length;
    }

    public Schedule build(Grain grain, String input, Ending ending) {
      List<Stretch> kept = new ArrayList<>(stretches);
      if (!needsTicks && ending instanceof Ending.Evident) {
        kept.replaceAll(some -> new Stretch(some.process(), some.choice(), some.moves(), 0));
      }
      return new Schedule(grain, kept, input, ending);
    }
  }
}
