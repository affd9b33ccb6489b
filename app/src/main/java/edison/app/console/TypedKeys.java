package edison.app.console;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/**
 * The keys on their way from the thread that reads them to the thread that runs the machine. From
 * the menu's key on they are the menu's, until that is closed.
 */
final class TypedKeys {
  private static final char CONTROL_C = '\003';
  private static final char CONTROL_BRACKET = '\035';
  private static final char CONTROL_UNDERSCORE = '\037';

  private final Queue<Character> keys = new ArrayDeque<>();
  private final Queue<Character> menuKeys = new ArrayDeque<>();
  private boolean hasMenu;
  private boolean controlCLeaves = true;
  private boolean isInMenu;
  private char previous;
  private boolean isLeft;

  /** Whether a key has come or gone since the last sleep; one that lies unread wakes nobody. */
  private boolean hasNews;

  synchronized void offerMenu() {
    hasMenu = true;
  }

  /** For a system that has its own use for two of them. */
  synchronized void passControlC() {
    controlCLeaves = false;
  }

  /** Control-] is hard to type on many keyboards, and habit reaches for control-C. */
  synchronized void add(String typed) {
    for (int i = 0; i < typed.length() && !isLeft; i++) {
      char key = typed.charAt(i);
      if (key == CONTROL_BRACKET || (key == CONTROL_C && previous == CONTROL_C && controlCLeaves)) {
        isLeft = true;
      } else if (hasMenu && (key == AnsiKeyboard.F4 || key == CONTROL_UNDERSCORE)) {
        isInMenu = true;
      } else if (isInMenu) {
        menuKeys.add(key);
      } else if (key <= '\177') {
        keys.add(key);
      }
      previous = key;
    }
    hasNews = true;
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
    hasNews = true;
    return keys.remove();
  }

  /** Sleeps until something is typed; false if the user leaves instead. */
  synchronized boolean await() {
    while (!hasNews && !isLeft) {
      sleep(Long.MAX_VALUE);
    }
    hasNews = false;
    return !isLeft || hasKey();
  }

  /** Sleeps for at most so long, and less if something is typed. */
  synchronized void rest(long nanos) {
    if (!hasNews && !isLeft) {
      sleep(nanos);
    }
    hasNews = false;
  }

  synchronized boolean isInMenu() {
    return isInMenu && !isLeft;
  }

  /** Waits for a key of the menu's; RETURN once the user has left. */
  synchronized char takeForMenu() {
    while (menuKeys.isEmpty() && !isLeft) {
      sleep(Long.MAX_VALUE);
    }
    return menuKeys.isEmpty() ? '\r' : menuKeys.remove();
  }

  synchronized void dropMenuKeys() {
    menuKeys.clear();
  }

  /** What was typed beyond the menu's end is the machine's. */
  synchronized void closeMenu() {
    isInMenu = false;
    menuKeys.stream().filter(key -> key <= '\177').forEach(keys::add);
    menuKeys.clear();
    hasNews = true;
  }

  private void sleep(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      isLeft = true;
    }
  }
}
