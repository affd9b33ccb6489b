package edison.panel.machine;

import edison.vm.device.Terminal;
import edison.vm.vt52.Screen;
import edison.vm.vt52.Vt52;
import java.text.Normalizer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/**
 * The terminal at the end of the console line. The methods of {@link Terminal} are the machine's
 * side; the others are the user's, for any thread. Output goes straight into the screen model, so
 * the machine can never write faster than it is taken and nothing piles up.
 */
public final class TerminalLine implements Terminal {
  /** Begins and ends a line that {@link #rule} has written. */
  public static final String RULE = "──";

  /** A power of two, and enough for the last few lines. */
  private static final int REMEMBERED = 1024;

  private final char[] lately = new char[REMEMBERED];
  private final Executor machineThread;
  private final KeyQueue typed = new KeyQueue();
  private final Queue<String> sent = new ConcurrentLinkedQueue<>();
  private final KeyQueue ready = new KeyQueue();
  private final Vt52 vt52 = new Vt52(ready::add);
  private final LineEditor editor = new LineEditor(vt52, ready);
  private volatile TerminalMode mode = TerminalMode.VT52;
  private long displayed;
  private boolean muted;
  private boolean changed;
  private volatile Screen screen = vt52.screen();

  TerminalLine(Executor machineThread) {
    this.machineThread = machineThread;
  }

  /** The screen as it was at the last snapshot. */
  public Screen screen() {
    return screen;
  }

  public TerminalMode mode() {
    return mode;
  }

  /** Prepares for another program, on a fresh line. */
  public void setMode(TerminalMode newMode) {
    change(
        () -> {
          mode = newMode;
          sent.clear();
          vt52.setFlowing(mode != TerminalMode.VT52);
          vt52.startAfresh();
        });
  }

  /**
   * Types a text of any length; each key waits until the program wants it. A line end of any kind
   * is RETURN. Accents and typographic marks are made plain, and what ASCII lacks becomes {@code
   * ?}.
   */
  public void type(String text) {
    sendKeys(toAscii(text).replace("\r\n", "\r").replace('\n', '\r'));
  }

  /** Sends the codes of keys, 0 to 127, as they are. */
  public void sendKeys(String keys) {
    machineThread.execute(() -> enqueue(keys));
  }

  /**
   * Takes back the last character typed. The system moves left on BS and deletes at the cursor on
   * DEL, so there it takes both.
   */
  public void rubOut() {
    machineThread.execute(() -> enqueue(mode == TerminalMode.VT52 ? "\b\177" : "\b"));
  }

  /** Writes the host's own words on lines of their own. */
  public void note(String text) {
    change(() -> vt52.note(text));
  }

  /** Writes a line that sets one run off from another. */
  public void rule(String words) {
    note(RULE + " " + words + " " + RULE);
  }

  /** Every key that has been sent to the present program, to give to a repetition of its run. */
  public String keysSent() {
    return String.join("", sent);
  }

  /** Blanks the screen and forgets the scrollback. */
  public void clear() {
    change(vt52::clear);
  }

  @Override
  public boolean hasKey() {
    if (mode != TerminalMode.LINES) {
      return !ready.isEmpty() || !typed.isEmpty();
    }
    // Typing is shown only when it is wanted, so that pasted answers stand behind their prompts.
    while (ready.isEmpty() && !typed.isEmpty()) {
      editor.take(typed.take());
      changed = true;
    }
    return !ready.isEmpty();
  }

  @Override
  public int takeKey() {
    return ready.isEmpty() ? typed.take() : ready.take();
  }

  @Override
  public void display(int character) {
    lately[(int) displayed++ & (REMEMBERED - 1)] = (char) character;
    if (!muted) {
      vt52.receive(character);
      changed = true;
    }
  }

  /** A screen that has received only the machine's latest output, muted or not. */
  Screen latestOutput() {
    Vt52 replay = new Vt52(answer -> {});
    for (long at = Math.max(0, displayed - REMEMBERED); at < displayed; at++) {
      replay.receive(lately[(int) at & (REMEMBERED - 1)]);
    }
    return replay.screen();
  }

  boolean hasUnreadKeys() {
    return !ready.isEmpty() || !typed.isEmpty();
  }

  /** Gives the machine some keys, and keeps off the screen what it writes while it is run. */
  void unseen(String keys, Runnable run) {
    ready.add(keys);
    muted = true;
    try {
      run.run();
    } finally {
      muted = false;
      ready.clear();
    }
  }

  /** Forgets what belongs to the machine that is being replaced. */
  void disconnect() {
    dropKeys();
    displayed = 0;
  }

  void dropKeys() {
    typed.clear();
    ready.clear();
    editor.clear();
  }

  void publish() {
    if (changed) {
      changed = false;
      screen = vt52.screen();
    }
  }

  private void enqueue(String keys) {
    sent.add(keys);
    typed.add(keys);
  }

  private void change(Runnable change) {
    machineThread.execute(
        () -> {
          change.run();
          changed = true;
        });
  }

  private static String toAscii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("[\\p{M}\\p{Cf}]", "")
        .replaceAll("[‘’]", "'")
        .replaceAll("[“”]", "\"")
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("[^\\x00-\\x7F]", "?");
  }
}
