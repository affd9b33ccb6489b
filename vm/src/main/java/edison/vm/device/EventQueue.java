package edison.vm.device;

import java.util.ArrayList;
import java.util.List;

/**
 * Simulated time, and what the devices will do in it. Time is counted in instructions and never
 * read from the host, so a run can be repeated.
 */
public final class EventQueue {
  /** An 11/23 takes about five microseconds for an instruction; this divides by 60. */
  public static final int INSTRUCTIONS_PER_SECOND = 199_980;

  /** The frequency of the mains, which drives the line clock. */
  public static final int TICKS_PER_SECOND = 60;

  public static final int INSTRUCTIONS_PER_TICK = INSTRUCTIONS_PER_SECOND / TICKS_PER_SECOND;

  /** The end of a device's work, or a tick. */
  interface Event {
    void occur();

    /** Whether it would come even if the program had asked for nothing. */
    boolean isPeriodic();
  }

  private record Entry(long time, Event event) {}

  /** Earliest first; a device has at most one. */
  private final List<Entry> entries = new ArrayList<>();

  private final boolean isTimed;
  private long instructions;
  private long skipped;

  private EventQueue(boolean isTimed) {
    this.isTimed = isTimed;
  }

  /** For a processor that counts its instructions here. */
  public static EventQueue timed() {
    return new EventQueue(true);
  }

  /** For a processor that knows no time: an event occurs as it is scheduled. */
  static EventQueue immediate() {
    return new EventQueue(false);
  }

  public void count(int executed) {
    instructions += executed;
  }

  public long instructions() {
    return instructions;
  }

  /** The instructions executed, and those that would have filled the time spent waiting. */
  public long now() {
    return instructions + skipped;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Whether a device is still doing what it was told to. */
  public boolean hasWork() {
    return firstWork() >= 0;
  }

  /** The instructions that may be executed before {@link #runDue} has something to do. */
  public long untilNext() {
    return entries.isEmpty() ? Long.MAX_VALUE : entries.get(0).time() - now();
  }

  public void runDue() {
    while (untilNext() <= 0) {
      entries.remove(0).event().occur();
    }
  }

  /** Lets the time pass until the next event is due, and tells how much that was. */
  public long skipToNext() {
    long time = entries.isEmpty() ? 0 : Math.max(0, untilNext());
    skipped += time;
    return time;
  }

  /** Lets every device finish at once, as it would between two moves of an operator. */
  public void finishWork() {
    for (int index = firstWork(); index >= 0; index = firstWork()) {
      entries.remove(index).event().occur();
    }
  }

  void schedule(Event event, long delay) {
    if (!isTimed) {
      event.occur();
      return;
    }
    cancel(event);
    Entry entry = new Entry(now() + delay, event);
    int index = entries.size();
    while (index > 0 && entries.get(index - 1).time() > entry.time()) {
      index--;
    }
    entries.add(index, entry);
  }

  void cancel(Event event) {
    for (int index = 0; index < entries.size(); index++) {
      if (entries.get(index).event().equals(event)) {
        entries.remove(index);
        return;
      }
    }
  }

  private int firstWork() {
    for (int index = 0; index < entries.size(); index++) {
      if (!entries.get(index).event().isPeriodic()) {
        return index;
      }
    }
    return -1;
  }
}
