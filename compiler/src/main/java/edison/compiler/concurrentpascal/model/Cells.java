package edison.compiler.concurrentpascal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * What the words of a value hold, from first to last. UNIV sees a value as the bytes that it had in
 * the PDP 11/45, and this machine spreads those over words in more than one way.
 *
 * @param runs stretches of like words; cut short just past {@link #MAX_RUNS}
 */
public record Cells(List<Run> runs) {
  /** Enough for any page of 512 bytes. A conversion has a loop for each run. */
  public static final int MAX_RUNS = 256;

  /** Those loops count in the program's own integers. */
  public static final int MAX_BYTES = Short.MAX_VALUE;

  static final Cells NONE = new Cells(List.of());

  /** What one word holds. */
  public enum Kind {
    /** A character of a string. */
    CHARACTER(1),
    /** Any other value of an enumeration type, with its sign. */
    ORDINAL(2),
    /** Sixteen members of a set. */
    MEMBERS(2),
    HALF_REAL(4);

    private final int bytes;

    Kind(int bytes) {
      this.bytes = bytes;
    }

    public int bytes() {
      return bytes;
    }
  }

  /** Words of one kind in a row. */
  public record Run(Kind kind, int words) {}

  public Cells {
    runs = List.copyOf(runs.subList(0, Math.min(runs.size(), MAX_RUNS + 1)));
  }

  static Cells of(Kind kind, int words) {
    return words == 0 ? NONE : new Cells(List.of(new Run(kind, words)));
  }

  Cells plus(Cells next) {
    if (runs.size() > MAX_RUNS) {
      return this;
    }
    List<Run> both = new ArrayList<>(runs);
    next.appendTo(both);
    return new Cells(both);
  }

  Cells times(int count) {
    if (runs.size() == 1) {
      return of(runs.get(0).kind(), count * runs.get(0).words());
    }
    List<Run> all = new ArrayList<>();
    for (int i = 0; i < count && all.size() <= MAX_RUNS; i++) {
      appendTo(all);
    }
    return new Cells(all);
  }

  private void appendTo(List<Run> earlier) {
    for (Run run : runs) {
      int last = earlier.size() - 1;
      if (last >= 0 && earlier.get(last).kind() == run.kind()) {
        earlier.set(last, new Run(run.kind(), earlier.get(last).words() + run.words()));
      } else {
        earlier.add(run);
      }
    }
  }

  /** Whether a value can be passed as the other, as it is or by a conversion within the limits. */
  public boolean canBecome(Cells other) {
    return runs.size() <= MAX_RUNS
        && other.runs.size() <= MAX_RUNS
        && (equals(other) || bytes() <= MAX_BYTES);
  }

  public int words() {
    return runs.stream().mapToInt(Run::words).sum();
  }

  public int bytes() {
    return runs.stream().mapToInt(run -> run.words() * run.kind().bytes()).sum();
  }
}
