package edison.vm.device;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The receiver of the console's DL11. A key stays in the host until it is read, so none is overrun.
 * On a {@link LineDiscipline#PACED} line it does not even show until the program waits for it,
 * since many programs throw away what comes sooner.
 */
final class Keyboard extends Controller {
  private static final int VECTOR = 060;
  private static final int PRIORITY = 4;

  /** A program that looks this often, so many times in a row, does nothing but wait for a key. */
  private static final int LONGEST_POLLING_ROUND = 32;

  private static final int POLLS_OF_A_WAIT = 16;

  /** How long a key is held for a program that is never seen to wait: a person's, a script's. */
  private static final int LIVE_PATIENCE = EventQueue.INSTRUCTIONS_PER_SECOND / 10;

  private static final int SCRIPT_PATIENCE = 50 * EventQueue.INSTRUCTIONS_PER_SECOND;

  /** Control C, G, O, P, Q, S and backslash, which systems heed while they are busy. */
  private static final String ATTENTION_KEYS = "\003\007\017\020\021\023\034";

  /** What a person has typed, taken from the host only to find an attention key among it. */
  private final Deque<Integer> typedAhead = new ArrayDeque<>();

  private int lastKey;
  private long lastKeyAt;
  private boolean offered;
  private long lastPoll = -1;
  private int pollsInARow;

  Keyboard(Backplane backplane) {
    super(backplane, IoPage.KEYBOARD_STATUS, IoPage.KEYBOARD_DATA, VECTOR, PRIORITY);
  }

  @Override
  public int peek(int register) {
    return register == IoPage.KEYBOARD_DATA
        ? lastKey
        : (showsKey() ? IoPage.READY : 0) | enableBit();
  }

  @Override
  public int read(int register) {
    if (register == IoPage.KEYBOARD_DATA && showsKey()) {
      takeKey();
    }
    int word = peek(register);
    if (register == IoPage.KEYBOARD_STATUS && (word & IoPage.READY) == 0) {
      notePoll();
    }
    return word;
  }

  @Override
  public void write(int register, int word) {
    if (register == IoPage.KEYBOARD_STATUS) {
      setEnable(word, true);
    }
  }

  @Override
  public void reset() {
    super.reset();
    offered = false;
    lastPoll = -1;
  }

  /** The request stands for the next key, whenever that comes. */
  @Override
  boolean interrupts() {
    if (isPaced() && terminal().isLive()) {
      lookForAttentionKey();
    }
    return showsKey();
  }

  /** Lets the next key show, if there is one and the program listens; tells whether that is new. */
  boolean offer() {
    if (!isPaced() || offered || !(isEnabled() || wasPolled()) || !hasKey()) {
      return false;
    }
    offered = true;
    backplane.activity().noteChange();
    return true;
  }

  void offerIfOverdue() {
    long now = backplane.events().now();
    if (terminal().isLive()
        ? now - lastKeyAt > LIVE_PATIENCE
        : now - backplane.activity().lastTransfer() > SCRIPT_PATIENCE) {
      offer();
    }
  }

  private void takeKey() {
    lastKey = typedAhead.isEmpty() ? terminal().takeKey() : typedAhead.remove();
    lastKeyAt = backplane.events().now();
    offered = false;
    backplane.activity().noteTransfer();
    request();
  }

  private void notePoll() {
    backplane.activity().noteKeyboardPoll();
    if (!isPaced()) {
      return;
    }
    long round = backplane.events().now() - lastPoll;
    boolean follows = wasPolled() && round <= LONGEST_POLLING_ROUND;
    pollsInARow = follows ? Math.min(pollsInARow + 1, POLLS_OF_A_WAIT) : 0;
    lastPoll = backplane.events().now();
    if (pollsInARow == POLLS_OF_A_WAIT) {
      backplane.activity().noteWaiting(round);
      offer();
    } else {
      offerIfOverdue();
    }
  }

  private void lookForAttentionKey() {
    while (!offered && terminal().hasKey()) {
      int key = terminal().takeKey();
      if (ATTENTION_KEYS.indexOf(key) >= 0) {
        typedAhead.addFirst(key);
        offer();
      } else {
        typedAhead.addLast(key);
      }
    }
  }

  /** Whether the program has looked for a key since it last did anything else. */
  private boolean wasPolled() {
    return lastPoll > backplane.activity().lastTransfer();
  }

  private boolean showsKey() {
    return (offered || !isPaced()) && hasKey();
  }

  private boolean hasKey() {
    return !typedAhead.isEmpty() || terminal().hasKey();
  }

  private boolean isPaced() {
    return backplane.peripherals().lineDiscipline() == LineDiscipline.PACED;
  }

  private Terminal terminal() {
    return backplane.peripherals().terminal();
  }
}
