package edison.panel.machine;

import java.util.ArrayDeque;
import java.util.Deque;

/** Keys that wait to be read. A paste stays one string, however long it is. */
final class KeyQueue {
  private final Deque<String> texts = new ArrayDeque<>();
  private int taken;

  void add(String keys) {
    if (!keys.isEmpty()) {
      texts.addLast(keys);
    }
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  char take() {
    String first = texts.getFirst();
    char key = first.charAt(taken++);
    if (taken == first.length()) {
      texts.removeFirst();
      taken = 0;
    }
    return key;
  }

  void clear() {
    texts.clear();
    taken = 0;
  }
}
