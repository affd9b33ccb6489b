package edison.vm.stepping;

import edison.vm.core.RegisterCore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a process has seen and done since it began to try the guards of a {@code when}.
 *
 * @param newest the words that it has used, or null
 * @param firstScratch the first word of the frames that the guards make
 * @param hadEffect whether trying again could turn out differently even if no word changes
 * @param failed whether the guards were all false
 * @param outer that of the {@code when} statement around this one, or null
 */
record ReadSet(Reading newest, int firstScratch, boolean hadEffect, boolean failed, ReadSet outer) {
  /** A guard that uses more words than this is tried again on every turn. */
  private static final int MOST_READINGS = 1 << 16;

  /** The word that a use found at a position, and the one that it left there. */
  record Reading(int position, int word, int left, int count, Reading earlier) {}

  ReadSet using(int position, int word, int left) {
    int count = newest == null ? 1 : newest.count() + 1;
    return count > MOST_READINGS
        ? withEffect()
        : new ReadSet(
            new Reading(position, word, left, count, newest),
            firstScratch,
            hadEffect,
            false,
            outer);
  }

  ReadSet withEffect() {
    return hadEffect ? this : new ReadSet(newest, firstScratch, true, failed, outer);
  }

  /** The outer guards may have changed while this process waited. */
  ReadSet failing() {
    ReadSet net = hasWritten() ? netEffect() : this;
    return new ReadSet(
        net.newest, firstScratch, net.hadEffect, true, outer == null ? null : outer.withEffect());
  }

  private boolean hasWritten() {
    Reading at = newest;
    while (at != null && at.word() == at.left()) {
      at = at.earlier();
    }
    return at != null;
  }

  /**
   * Guards that leave each word as they found it have had no effect, whatever they wrote between.
   */
  private ReadSet netEffect() {
    Map<Integer, Integer> found = new LinkedHashMap<>();
    Map<Integer, Integer> left = new HashMap<>();
    boolean wasDisturbed = false;
    for (Reading reading : inOrder()) {
      found.putIfAbsent(reading.position(), reading.word());
      Integer expected = left.put(reading.position(), reading.left());
      wasDisturbed |= expected != null && expected != reading.word();
    }
    ReadSet net =
        new ReadSet(
            null, firstScratch, hadEffect || wasDisturbed || !found.equals(left), false, outer);
    for (Map.Entry<Integer, Integer> word : found.entrySet()) {
      net = net.using(word.getKey(), word.getValue(), word.getValue());
    }
    return net;
  }

  /** The outer set, which has now seen and done all that this one has; null if there is none. */
  ReadSet completed() {
    if (outer == null) {
      return null;
    }
    ReadSet merged = hadEffect ? outer.withEffect() : outer;
    for (Reading at : inOrder()) {
      if (at.position() < merged.firstScratch || at.position() >= firstScratch) {
        merged = merged.using(at.position(), at.word(), at.left());
      }
    }
    return merged;
  }

  /** Whether the guards are certain to be false again. */
  boolean isStillFalse(RegisterCore core) {
    boolean unchanged = failed && !hadEffect;
    for (Reading at = newest; unchanged && at != null; at = at.earlier()) {
      unchanged = core.wordAt(at.position()) == at.word();
    }
    return unchanged;
  }

  List<Integer> positions() {
    return inOrder().stream().map(Reading::position).distinct().toList();
  }

  private List<Reading> inOrder() {
    List<Reading> readings = new ArrayList<>();
    for (Reading at = newest; at != null; at = at.earlier()) {
      readings.add(at);
    }
    Collections.reverse(readings);
    return readings;
  }
}
