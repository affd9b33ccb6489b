package edison.vm.core.process.tasks;

import java.util.TreeSet;

/** Simulated time in milliseconds, and the tasks that wait for it. */
final class Clock {
  static final int SECOND = 1000;

  /** Looking at the clock takes time too, so a loop that polls it ends under any schedule. */
  private static final int READINGS_IN_A_MILLISECOND = 64;

  final TreeSet<Task> sleepers = new TreeSet<>(Clock::compare);

  long now;
  int readings;

  private static int compare(Task first, Task second) {
    int order = Long.compare(first.wakeTime, second.wakeTime);
    return order != 0 ? order : Integer.compare(first.number, second.number);
  }

  /** The time as a word, which wraps round. */
  int read() {
    if (++readings == READINGS_IN_A_MILLISECOND) {
      readings = 0;
      now++;
    }
    return (int) now;
  }

  /** The first moment after a time that is given as a word; not after now if that has come. */
  long momentAfter(int time) {
    int ahead = time - (int) now;
    return now + ahead + 1;
  }

  long nextSecond() {
    return (now / SECOND + 1) * SECOND;
  }

  void wakeAt(long moment, Task task) {
    task.wakeTime = moment;
    sleepers.add(task);
  }

  void forget(Task task) {
    sleepers.remove(task);
    task.wakeTime = 0;
  }

  boolean hasDueSleeper() {
    return !sleepers.isEmpty() && sleepers.first().wakeTime <= now;
  }
}
