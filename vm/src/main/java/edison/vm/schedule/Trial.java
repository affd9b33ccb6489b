package edison.vm.schedule;

import edison.vm.steering.Steering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a process has seen and done since it began to try the guards of a {@code when}.
 *
 * @param newest the words that it has used, or null
 * @param firstScratch the first word of the frames that the guards make
 * @param hadEffect whether trying again could turn out differently even if no word changes
 * @param failed whether the guards were all false
 * @param outer the trial of the {@code when} statement around this one, or null
 */
record Trial(Reading newest, int firstScratch, boolean hadEffect, boolean failed, Trial outer) {
  /** A guard that uses more words than this is tried again on every turn. */
  private static final int MOST_READINGS = 1 << 16;

  record Reading(int position, int word, int count, Reading earlier) {}

  Trial seeing(int position, int word) {
    int count = newest == null ? 1 : newest.count() + 1;
    return count > MOST_READINGS
        ? withEffect()
        : new Trial(
            new Reading(position, word, count, newest), firstScratch, hadEffect, false, outer);
  }

  Trial withEffect() {
    return hadEffect ? this : new Trial(newest, firstScratch, true, failed, outer);
  }

  /** The outer guards may have changed while this process waited. */
  Trial failing() {
    return new Trial(
        newest, firstScratch, hadEffect, true, outer == null ? null : outer.withEffect());
  }

  /** The outer trial, which has now seen and done all that this one has; null if there is none. */
  Trial completed() {
    Trial merged = outer != null && hadEffect ? outer.withEffect() : outer;
    for (Reading at = newest; merged != null && at != null; at = at.earlier()) {
      if (at.position() < merged.firstScratch || at.position() >= firstScratch) {
        merged = merged.seeing(at.position(), at.word());
      }
    }
    return merged;
  }

  /** Whether the guards are certain to be false again. */
  boolean isHopeless(Steering steering) {
    boolean unchanged = failed && !hadEffect;
    for (Reading at = newest; unchanged && at != null; at = at.earlier()) {
      unchanged = steering.word(at.position()) == at.word();
    }
    return unchanged;
  }

  List<Integer> positions() {
    List<Integer> positions = new ArrayList<>();
    for (Reading at = newest; at != null; at = at.earlier()) {
      positions.add(at.position());
    }
    Collections.reverse(positions);
    return positions.stream().distinct().toList();
  }
}
