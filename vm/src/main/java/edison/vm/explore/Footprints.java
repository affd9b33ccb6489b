package edison.vm.explore;

import edison.vm.steering.Words;
import java.util.Arrays;

/**
 * The words that the transitions out of one state use. Two uses collide if one writes and one lies
 * outside a {@code when} statement: nothing then keeps them from happening at the same time.
 */
final class Footprints {
  private static final int READ_INSIDE = 1;
  private static final int WRITE_INSIDE = 2;
  private static final int READ_OUTSIDE = 4;
  private static final int WRITE_OUTSIDE = 8;
  private static final int KINDS = 15;

  /** Enough for Edison; the store of a sibling language may be larger. */
  private static final int FIRST_WORDS = 1 << 16;

  /** For each word: the round in which it was last used, and in the low bits how. */
  private int[] marks = new int[FIRST_WORDS];

  /** The uses of the transition in hand: position and kind. */
  private final Words pending = new Words();

  private int round;
  private boolean collided;

  /** Forgets all transitions. */
  void clear() {
    round += KINDS + 1;
    if (round == 0) {
      Arrays.fill(marks, 0);
      round = KINDS + 1;
    }
    pending.clear();
    collided = false;
  }

  /** Whether a use would collide with one of an earlier transition. */
  boolean collides(int first, int count, boolean writes, boolean isInside) {
    int rivals = isInside ? READ_OUTSIDE | WRITE_OUTSIDE : KINDS;
    int opposed = rivals & (writes ? KINDS : WRITE_INSIDE | WRITE_OUTSIDE);
    for (int position = Math.max(0, first);
        position < Math.min(first + count, marks.length);
        position++) {
      if ((marks[position] & ~KINDS) == round && (marks[position] & opposed) != 0) {
        return true;
      }
    }
    return false;
  }

  void add(int first, int count, boolean writes, boolean isInside) {
    collided |= collides(first, count, writes, isInside);
    pending.add(first);
    pending.add(count);
    pending.add(
        isInside ? (writes ? WRITE_INSIDE : READ_INSIDE) : (writes ? WRITE_OUTSIDE : READ_OUTSIDE));
  }

  /** Makes the transition in hand an earlier one. */
  void commit() {
    for (int left = pending.length(); left > 0; left -= 3) {
      int first = pending.take();
      int end = first + pending.take();
      if (end > marks.length) {
        marks = Arrays.copyOf(marks, end + end / 2);
      }
      int kind = pending.take();
      for (int position = Math.max(0, first); position < end; position++) {
        marks[position] = ((marks[position] & ~KINDS) == round ? marks[position] : round) | kind;
      }
    }
    pending.clear();
  }

  boolean hasCollision() {
    return collided;
  }
}
