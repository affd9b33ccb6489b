package edison.compiler.concurrentpascal.model;

import java.util.HashSet;
import java.util.Set;

/**
 * What a type's parts add up to. Sizes stop growing just past {@link #MAX_WORDS}.
 *
 * @param words the size in this machine, where a character always takes a word
 * @param bytes the size in the PDP 11/45, which UNIV goes by
 * @param depth the number of arrays, records and system types inside one another
 * @param activeParts without those hidden inside a system type
 * @param cells how the words stand for the bytes
 */
public record Measure(int words, int bytes, int depth, Set<Active> activeParts, Cells cells) {
  /** For a type, and for all the variables of a block. */
  public static final int MAX_WORDS = 1 << 20;

  public static final int MAX_DEPTH = 100;
  public static final Measure NOTHING = new Measure(0, 0, 0, Set.of(), Cells.NONE);
  static final Measure WORD = of(Cells.Kind.ORDINAL, 1);
  private static final int MAX_BYTES_IN_WORD = 4;

  /** What makes a type active. */
  public enum Active {
    QUEUE,
    CLASS,
    MONITOR,
    PROCESS
  }

  public Measure {
    words = Math.min(words, MAX_WORDS + 1);
    bytes = Math.min(bytes, MAX_BYTES_IN_WORD * words);
    activeParts = Set.copyOf(activeParts);
  }

  static Measure of(Cells.Kind kind, int words) {
    return new Measure(words, words * kind.bytes(), 0, Set.of(), Cells.of(kind, words));
  }

  Measure with(Active part) {
    return new Measure(words, bytes, depth, Set.of(part), cells);
  }

  public Measure plus(Measure next) {
    Set<Active> both = new HashSet<>(activeParts);
    both.addAll(next.activeParts);
    return new Measure(
        words + next.words,
        bytes + next.bytes,
        Math.max(depth, next.depth),
        both,
        cells.plus(next.cells));
  }

  Measure times(int count) {
    int fitting = Math.min(count, MAX_WORDS / words + 1);
    return new Measure(fitting * words, fitting * bytes, depth, activeParts, cells.times(fitting));
  }

  Measure enclosed() {
    return new Measure(words, bytes, depth + 1, activeParts, cells);
  }
}
