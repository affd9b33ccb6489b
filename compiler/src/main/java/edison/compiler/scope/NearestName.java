package edison.compiler.scope;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was probably meant to be. */
public final class NearestName {
  /** Longer names are not compared, since the work grows with the square of the length. */
  private static final int MAX_LENGTH = 64;

  private NearestName() {}

  /** The first of the candidates with the fewest slips, at most one to three letters. */
  public static Optional<String> among(Iterable<String> candidates, String written) {
    if (written.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String wanted = written.toLowerCase(Locale.ROOT);
    Optional<String> nearest = Optional.empty();
    int fewest = Math.min(written.length() / 3, 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) < fewest && !candidate.equals(written)) {
        int slips = slips(wanted, candidate.toLowerCase(Locale.ROOT), fewest);
        if (slips < fewest) {
          fewest = slips;
          nearest = Optional.of(candidate);
        }
      }
    }
    return nearest;
  }

  /** The number of letters to add, drop, change or swap, or {@code enough} if it is no less. */
  private static int slips(String from, String to, int enough) {
    int[][] cost = new int[from.length() + 1][];
    for (int row = 0; row <= from.length(); row++) {
      cost[row] = new int[to.length() + 1];
      Arrays.fill(cost[row], enough);
      // Further from the diagonal, the difference in length alone is too many slips.
      int last = Math.min(to.length(), row + enough);
      for (int column = Math.max(0, row - enough); column <= last; column++) {
        if (row == 0 || column == 0) {
          cost[row][column] = row + column;
          continue;
        }
        int change = from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1;
        int best = Math.min(cost[row - 1][column], cost[row][column - 1]) + 1;
        best = Math.min(best, cost[row - 1][column - 1] + change);
        boolean swapped =
            row > 1
                && column > 1
                && from.charAt(row - 1) == to.charAt(column - 2)
                && from.charAt(row - 2) == to.charAt(column - 1);
        cost[row][column] = swapped ? Math.min(best, cost[row - 2][column - 2] + 1) : best;
      }
    }
    return cost[from.length()][to.length()];
  }
}
