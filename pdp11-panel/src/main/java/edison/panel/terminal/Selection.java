package edison.panel.terminal;

import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** The text between two places. Lines keep their numbers, so it stays put as the text scrolls. */
record Selection(Place anchor, Place lead) {
  static final Selection NONE = at(new Place(0, 0));

  private static final Comparator<Place> READING_ORDER =
      Comparator.comparingLong(Place::line).thenComparingInt(Place::column);

  /** The gap before a character. */
  record Place(long line, int column) {}

  static Selection at(Place place) {
    return new Selection(place, place);
  }

  static Selection ofLines(long first, long last) {
    return new Selection(new Place(first, 0), new Place(last, Integer.MAX_VALUE));
  }

  /** The run of characters other than spaces around a place in the line {@code text}. */
  static Selection ofWord(Place place, String text) {
    int column = Math.min(place.column(), text.length());
    int end = text.indexOf(' ', column);
    return new Selection(
        new Place(place.line(), text.lastIndexOf(' ', column - 1) + 1),
        new Place(place.line(), end < 0 ? text.length() : end));
  }

  Selection extendedTo(Place place) {
    return new Selection(anchor, place);
  }

  boolean isEmpty() {
    return anchor.equals(lead);
  }

  boolean touches(long line) {
    return !isEmpty() && line >= start().line() && line <= end().line();
  }

  int firstColumn(long line) {
    return line == start().line() ? start().column() : 0;
  }

  int endColumn(long line) {
    return line == end().line() ? end().column() : Integer.MAX_VALUE;
  }

  /** The selected part of some lines, the first of which has the number {@code firstLine}. */
  String textIn(List<String> lines, long firstLine) {
    StringJoiner text = new StringJoiner("\n");
    for (int index = 0; index < lines.size(); index++) {
      long number = firstLine + index;
      if (touches(number)) {
        String line = lines.get(index);
        int end = Math.min(endColumn(number), line.length());
        text.add(line.substring(Math.min(firstColumn(number), end), end));
      }
    }
    return text.toString();
  }

  private Place start() {
    return READING_ORDER.compare(anchor, lead) <= 0 ? anchor : lead;
  }

  private Place end() {
    return READING_ORDER.compare(anchor, lead) <= 0 ? lead : anchor;
  }
}
