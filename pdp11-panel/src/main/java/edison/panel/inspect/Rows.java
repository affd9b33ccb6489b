package edison.panel.inspect;

import edison.panel.inspect.Row.Piece;
import edison.panel.machine.Snapshot;
import edison.panel.swing.Ink;
import edison.vm.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Writes the parts of a snapshot in octal. */
final class Rows {
  private static final Pattern SPACES = Pattern.compile(" {2,}");

  private Rows() {}

  /** The registers in two columns, with those marked that differ from the earlier ones. */
  static List<Row> ofRegisters(List<Machine.Register> now, List<Machine.Register> earlier) {
    int height = (now.size() + 1) / 2;
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      List<Piece> pieces = new ArrayList<>();
      for (int index = row; index < now.size(); index += height) {
        Machine.Register register = now.get(index);
        int nameWidth =
            longestName(index < height ? now.subList(0, height) : now.subList(height, now.size()));
        String name = register.name() + " ".repeat(nameWidth + 1 - register.name().length());
        boolean changed = index < earlier.size() && !earlier.get(index).equals(register);
        pieces.add(Piece.quiet(index == row ? name : "  " + name));
        pieces.add(new Piece(octal(register.word()), changed ? Ink.CHANGED : Ink.FIGURE, false));
      }
      rows.add(new Row(pieces));
    }
    return rows;
  }

  private static int longestName(List<Machine.Register> registers) {
    return registers.stream().mapToInt(register -> register.name().length()).max().orElse(0);
  }

  /** A listing's wide columns are closed up for want of room; the last, the effect, stands out. */
  static List<Row> ofInstructions(List<Machine.Line> lines) {
    List<Row> rows = new ArrayList<>();
    for (Machine.Line line : lines) {
      boolean next = rows.isEmpty();
      List<Piece> pieces = new ArrayList<>();
      String[] columns = SPACES.split(line.text(), -1);
      pieces.add(new Piece(octal(line.address()), Ink.QUIET, next));
      for (int index = 0; index < columns.length; index++) {
        Ink ink = index == columns.length - 1 ? Ink.FIGURE : Ink.QUIET;
        pieces.add(new Piece(" " + columns[index], ink, next));
      }
      rows.add(new Row(pieces));
    }
    return rows;
  }

  /** Each row has its address, its words, and their low bytes as Edison's characters. */
  static List<Row> ofStore(List<Snapshot.Word> words, int perRow, OptionalInt marked) {
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first < words.size(); first += perRow) {
      List<Piece> pieces = new ArrayList<>();
      StringBuilder characters = new StringBuilder("  ");
      pieces.add(Piece.quiet(octal(words.get(first).address()) + " "));
      for (Snapshot.Word word : words.subList(first, Math.min(words.size(), first + perRow))) {
        int value = word.value().orElse(0);
        String figure = word.value().isPresent() ? inSixPlaces(value) : "------";
        boolean isMarked = marked.equals(OptionalInt.of(word.address()));
        pieces.add(Piece.quiet(" "));
        pieces.add(new Piece(figure, value == 0 ? Ink.QUIET : Ink.FIGURE, isMarked));
        characters.append(value >= ' ' && value <= '~' ? (char) value : '.');
      }
      pieces.add(Piece.quiet(characters.toString()));
      rows.add(new Row(pieces));
    }
    return rows;
  }

  /** The words of the sibling languages have 32 bits, and would push the columns out of line. */
  private static String inSixPlaces(int word) {
    String digits = octal(word);
    return digits.length() == 6 ? digits : "…" + digits.substring(digits.length() - 5);
  }

  /** Six digits. A formatter would take longer than drawing them. */
  static String octal(int word) {
    String digits = Integer.toOctalString(word);
    return "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }
}
