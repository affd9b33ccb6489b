package edison.compiler.alva;

import edison.compiler.source.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Sets a text beside the words that it gave, in octal, with a row for each instruction. */
final class Listing {
  private static final int WORDS_IN_A_ROW = 3;

  private Listing() {}

  static String of(SourceText source, Image image, List<Entity> symbols) {
    var listing = new StringBuilder();
    Deque<Image.Piece> pieces = new ArrayDeque<>(image.pieces());
    int lines = source.lineCount() - (source.lineSpan(source.lineCount()).length() == 0 ? 1 : 0);
    for (int line = 1; line <= lines; line++) {
      List<Image.Piece> onLine = new ArrayList<>();
      while (!pieces.isEmpty() && source.line(pieces.peek().position()) == line) {
        onLine.add(pieces.pop());
      }
      List<String> rows = rows(onLine, image);
      String text = source.text(source.lineSpan(line));
      appendRow(listing, String.valueOf(line), rows.isEmpty() ? "" : rows.get(0), text);
      rows.stream().skip(1).forEach(row -> appendRow(listing, "", row, ""));
    }
    listing.append('\n');
    symbols.stream()
        .sorted(Comparator.comparing(symbol -> symbol.name().toLowerCase(Locale.ROOT)))
        .forEach(symbol -> appendSymbol(listing, source, symbol));
    return listing.append('\n').append(image.location()).append(" bytes\n").toString();
  }

  private static List<String> rows(List<Image.Piece> pieces, Image image) {
    List<String> rows = new ArrayList<>();
    for (int index = 0; index < pieces.size(); index++) {
      Image.Piece piece = pieces.get(index);
      boolean nextHasItsAddress =
          index + 1 < pieces.size() && pieces.get(index + 1).address() == piece.address();
      if (!nextHasItsAddress) {
        addRows(rows, piece, image);
      }
    }
    return rows;
  }

  private static void addRows(List<String> rows, Image.Piece piece, Image image) {
    int address = piece.address();
    int end = address + piece.bytes();
    do {
      var row = new StringBuilder("%06o ".formatted(address));
      for (int count = 0; count < WORDS_IN_A_ROW && address < end; count++, address += 2) {
        row.append(" %06o".formatted(image.wordAt(address)));
      }
      rows.add(row.toString());
    } while (address < end);
  }

  private static void appendSymbol(StringBuilder listing, SourceText source, Entity symbol) {
    String line = String.valueOf(source.line(symbol.span().start()));
    String value =
        "%06o  %s".formatted(symbol.value(), symbol.sort().name().toLowerCase(Locale.ROOT));
    appendRow(listing, line, value, symbol.name());
  }

  private static void appendRow(StringBuilder listing, String line, String words, String text) {
    listing.append("%5s  %-28s  %s".formatted(line, words, text).stripTrailing()).append('\n');
  }
}
