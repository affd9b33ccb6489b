package edison.vm.device;

import java.text.ParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The cards that the card reader has yet to read. It is loaded between the machine's slices. */
public final class CardHopper {
  private static final int TAB_COLUMNS = 8;

  /** So many cards Solo reads as soon as it can, and loses when it starts another system. */
  private static final int READ_AHEAD = 2;

  private final Deque<Card> cards = new ArrayDeque<>();

  /** The top of the deck, the latest first, while no more than that has been read. */
  private final Deque<Card> readAhead = new ArrayDeque<>();

  private long taken;
  private boolean isRestacking;

  CardHopper() {}

  /**
   * Adds a card for each line of a text. Small letters become capitals, and tabs spaces.
   *
   * @throws ParseException if a line does not fit a card, and then none is added. Its offset is the
   *     number of that line, from 1
   */
  public void load(String text) throws ParseException {
    List<Card> deck = new ArrayList<>();
    for (String line : text.lines().toList()) {
      deck.add(punch(line.stripTrailing(), deck.size() + 1));
    }
    if (cards.isEmpty()) {
      clear();
    }
    cards.addAll(deck);
  }

  /** Whether a reset of the bus puts back a deck of which at most two cards have been read. */
  public void setRestacking(boolean restack) {
    isRestacking = restack;
  }

  public int size() {
    return cards.size();
  }

  public void clear() {
    cards.clear();
    readAhead.clear();
    taken = 0;
  }

  Card take() {
    if (++taken <= READ_AHEAD) {
      readAhead.push(cards.element());
    }
    return cards.remove();
  }

  void noteReset() {
    if (isRestacking && taken <= READ_AHEAD) {
      readAhead.forEach(cards::push);
      readAhead.clear();
      taken = 0;
    }
  }

  private static Card punch(String line, int number) throws ParseException {
    var columns = new StringBuilder();
    for (int index = 0; index < line.length(); index++) {
      char given = line.charAt(index);
      char character = given >= 'a' && given <= 'z' ? Character.toUpperCase(given) : given;
      if (character == '\t') {
        columns.append(" ".repeat(TAB_COLUMNS - columns.length() % TAB_COLUMNS));
      } else if (Card.canPunch(character)) {
        columns.append(character);
      } else {
        String name =
            given > ' ' && given < 0177
                ? "'" + given + "'"
                : "U+%04X".formatted(line.codePointAt(index));
        throw new ParseException("line " + number + ": a card has no code for " + name, number);
      }
    }
    if (columns.length() > Card.COLUMNS) {
      throw new ParseException(
          "line %d has %d columns, and a card %d".formatted(number, columns.length(), Card.COLUMNS),
          number);
    }
    return new Card(columns.toString());
  }
}
