package edison.vm.debug;

import edison.vm.core.memory.Words;
import edison.vm.stepping.Stepper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The latest moments of a run, numbered from its start, and the machine's state in each. */
final class History {
  static final int MOST_MOMENTS = 100_000;

  /** About 64 MB. */
  private static final long MOST_WORDS = 16 << 20;

  /** What an entry and its moment take themselves. */
  private static final int ENTRY_WORDS = 48;

  /** An event with its texts. */
  private static final int EVENT_WORDS = 32;

  private static final int[] NO_WORDS = {};

  // Entries are never compared, and a wrapper would cost an object for each.
  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(Moment moment, int[] deltas, int partCount, int weight) {}

  private final Stepper stepper;
  private final List<Entry> entries = new ArrayList<>();
  private final List<int[]> parts = new ArrayList<>();
  private final Words buffer = new Words();
  private final Words differences = new Words();
  private long first;
  private int cursor = -1;
  private long weight;
  private boolean rewritten;

  History(Stepper stepper) {
    this.stepper = stepper;
  }

  long first() {
    return first;
  }

  long now() {
    return first + cursor;
  }

  long last() {
    return first + entries.size() - 1;
  }

  Moment at(long number) {
    return entries.get((int) (number - first)).moment();
  }

  /** Adds the machine's state as the moment after this one, which must be the last. */
  void add(Moment moment) {
    add(moment, cursor < 0 || entries.get(cursor).partCount() != stepper.state().partCount());
  }

  /** As {@link #add}, when the machine cannot know which parts have changed. */
  void addWhole(Moment moment) {
    add(moment, true);
  }

  private void add(Moment moment, boolean comparesAll) {
    differences.clear();
    int count = stepper.state().partCount();
    for (int part = 0; part < count; part++) {
      if (part == parts.size()) {
        parts.add(NO_WORDS);
      }
      if (comparesAll || stepper.state().mayHaveChanged(part)) {
        buffer.clear();
        stepper.state().save(part, buffer);
        int[] before = parts.get(part);
        if (!Arrays.equals(before, 0, before.length, buffer.array(), 0, buffer.length())) {
          Deltas.describe(part, before, buffer, differences);
        }
      }
    }
    stepper.state().forgetChanges();
    int[] deltas = Arrays.copyOf(differences.array(), differences.length());
    Deltas.apply(deltas, parts, true);
    Standings earlier = cursor < 0 ? Standings.NONE : at(now()).standings();
    int added =
        ENTRY_WORDS
            + deltas.length
            + EVENT_WORDS * moment.events().size()
            + moment.bookmark().weight()
            + moment.standings().weightBeyond(earlier);
    entries.add(new Entry(moment, deltas, count, added));
    cursor++;
    weight += added;
    if (entries.size() > MOST_MOMENTS || weight > MOST_WORDS) {
      // A tenth at a time, so that forgetting costs little for each moment.
      forgetOldest(Math.min(cursor, entries.size() / 10 + 1));
    }
  }

  void forgetPast() {
    forgetOldest(cursor);
  }

  private void forgetOldest(int count) {
    remove(entries.subList(0, count));
    first += count;
    cursor -= count;
  }

  /** Whether a recorded future has ever been given up for another. */
  boolean isRewritten() {
    return rewritten;
  }

  void forgetFuture() {
    rewritten |= now() < last();
    remove(entries.subList(cursor + 1, entries.size()));
  }

  private void remove(List<Entry> some) {
    for (Entry entry : some) {
      weight -= entry.weight();
    }
    some.clear();
  }

  /** Puts the machine into the state of a moment from {@link #first} to {@link #last}. */
  void goTo(long number) {
    while (now() < number) {
      Deltas.apply(entries.get(++cursor).deltas(), parts, true);
    }
    while (now() > number) {
      Deltas.apply(entries.get(cursor--).deltas(), parts, false);
    }
    for (int part = 0; part < entries.get(cursor).partCount(); part++) {
      buffer.clear();
      buffer.addAll(parts.get(part), 0, parts.get(part).length);
      stepper.state().restore(part, buffer);
    }
    stepper.state().forgetChanges();
  }
}
