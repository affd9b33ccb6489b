package edison.app.workbench.drives;

import edison.vm.device.Terminal;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.LongSupplier;

/**
 * Stands on the line between one machine and its terminal, and follows the dialogue of 1982, which
 * every system keeps to. Its phase depends only on the keys that the machine has taken and on what
 * it has said since the last of them; never on the screen. It belongs to the machine's thread.
 */
final class SystemDialogue implements Terminal {
  /** Where the dialogue stands, if the machine now asks for a key. */
  enum Phase {
    /** Nothing has shown that the machine runs a system. */
    NO_SYSTEM,
    /** The question of start-up and of {@code insert}: which diskettes are blank? */
    QUESTION,
    /** The pause after an answer that calls a diskette blank. */
    CONFIRMATION,
    /** The system waits for a command, of which a part may have been typed. */
    PROMPT,
    /** A command is under way. */
    COMMAND
  }

  private static final String PROMPT = "\nCommand = ";
  private static final String QUESTION = "b if both disks are blank";
  private static final String PAUSE = "push RETURN to continue\r\n";

  /** More than the longest of the phrases. */
  private static final int REMEMBERED = 80;

  private final Terminal terminal;
  private final LongSupplier transfers;
  private final StringBuilder said = new StringBuilder();
  private final Queue<Integer> ownKeys = new ArrayDeque<>();
  private TypedLine line = new TypedLine();
  private Phase afterLastKey = Phase.NO_SYSTEM;
  private long transfersAtLastKey;
  private boolean keepsCatalogs;
  private OptionalInt newlyBlank = OptionalInt.empty();

  /** {@code transfers} counts the sectors that the machine has read or written. */
  SystemDialogue(Terminal terminal, LongSupplier transfers) {
    this.terminal = terminal;
    this.transfers = transfers;
  }

  Phase phase() {
    if (hasJustSaid(QUESTION) || hasJustSaid(QUESTION + "\r\n")) {
      return Phase.QUESTION;
    } else if (hasJustSaid(PROMPT) && afterLastKey != Phase.NO_SYSTEM) {
      return Phase.PROMPT;
    } else if (afterLastKey == Phase.QUESTION && hasJustSaid(PAUSE)) {
      return Phase.CONFIRMATION;
    }
    boolean hasGoneOn = afterLastKey == Phase.QUESTION && !said.isEmpty();
    return hasGoneOn ? Phase.COMMAND : afterLastKey;
  }

  /** Whether the system has invited the user to change the diskette in this drive. */
  boolean asksForDiskette(int drive) {
    return phase() == Phase.QUESTION
        || phase() == Phase.CONFIRMATION
        || hasJustSaid("insert blank disk in drive " + drive + "\r\n" + PAUSE);
  }

  /**
   * Whether a system at its prompt has catalogs in its store. That of 1982 reads them as soon as
   * its question is answered, and keeps them. Ours reads none then, since it reads them afresh for
   * each command. Both make up the catalog of a blank diskette in the store.
   */
  boolean keepsCatalogs() {
    return keepsCatalogs
        || (afterLastKey == Phase.QUESTION && transfers.getAsLong() != transfersAtLastKey);
  }

  /**
   * A drive that was called blank since the last command, and whose catalog the next will write.
   */
  OptionalInt newlyBlank() {
    return newlyBlank;
  }

  /** What has been typed at the present prompt. */
  TypedLine line() {
    return hasJustSaid(PROMPT) ? new TypedLine() : line;
  }

  /** Gives the machine keys before any of the user's. It echoes them as it does those. */
  void type(String keys) {
    keys.chars().forEach(ownKeys::add);
  }

  /** Takes back what a machine has not read of {@link #type}. */
  void dropKeys() {
    ownKeys.clear();
  }

  @Override
  public boolean hasKey() {
    return !ownKeys.isEmpty() || terminal.hasKey();
  }

  @Override
  public int takeKey() {
    int key = ownKeys.isEmpty() ? terminal.takeKey() : ownKeys.remove();
    keepsCatalogs = keepsCatalogs();
    afterLastKey = follow(key);
    transfersAtLastKey = transfers.getAsLong();
    said.setLength(0);
    return key;
  }

  @Override
  public void display(int character) {
    if (said.length() == 2 * REMEMBERED) {
      said.delete(0, REMEMBERED);
    }
    said.append((char) character);
    terminal.display(character);
  }

  private Phase follow(int key) {
    return switch (phase()) {
      case NO_SYSTEM -> Phase.NO_SYSTEM;
      case QUESTION -> answer(key);
      case PROMPT -> edit(key);
      case CONFIRMATION, COMMAND -> Phase.COMMAND;
    };
  }

  /** A key that is no answer gets no echo, and so leaves the question standing. */
  private Phase answer(int key) {
    newlyBlank =
        switch (key) {
          case '0' -> OptionalInt.of(1);
          case '1', 'b', 'B' -> OptionalInt.of(0);
          default -> OptionalInt.empty();
        };
    keepsCatalogs = newlyBlank.isPresent();
    return Phase.QUESTION;
  }

  /** The system skips an empty line without a new prompt. */
  private Phase edit(int key) {
    line = line();
    if (key != '\r') {
      line.edit(key);
      return Phase.PROMPT;
    } else if (line.isBlank()) {
      line = new TypedLine();
      return Phase.PROMPT;
    }
    newlyBlank = OptionalInt.empty();
    return Phase.COMMAND;
  }

  private boolean hasJustSaid(String phrase) {
    int start = said.length() - phrase.length();
    return start >= 0 && said.indexOf(phrase, start) == start;
  }
}
