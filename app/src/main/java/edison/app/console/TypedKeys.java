package edison.app.console;

import java.util.ArrayDeque;
import java.util.Queue;

/** The keys on their way from the thread that reads them to the thread that runs the machine. */
final class TypedKeys {
  private static final char CONTROL_C = '\003';
  private static final char CONTROL_BRACKET = '\035';

  private final Queue<Character> keys = new ArrayDeque<>();
  private char previous;
  private boolean isLeft;

  /** Control-] is hard to type on many keyboards, and habit reaches for control-C. */
  synchronized void add(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      char key = typed.charAt(i);
      if (key == CONTROL_BRACKET || (key == CONTROL_C && previous == CONTROL_C)) {
        isLeft = true;
      } else if (!isLeft) {
        keys.add(key);
      }
      previous = key;
    }
    notifyAll();
  }

  synchronized void leave() {
    isLeft = true;
    notifyAll();
  }

  synchronized boolean isLeft() {
    return isLeft;
  }

  synchronized boolean hasKey() {
    return !keys.isEmpty();
  }

  synchronized char take() {
    return keys.remove();
  }

  /** Sleeps until there is a key; false if the user leaves instead. */
  synchronized boolean await() {
    try {
      while (keys.isEmpty() && !isLeft) {
        wait();
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    return hasKey();
  }
}
