package edison.app.workbench.diskettes;

import java.util.Locale;
import java.util.StringJoiner;

/** The ways to write the words of a sector. Each row starts with the number of its first word. */
enum Notation {
  OCTAL("Octal", 8),
  HEXADECIMAL("Hex", 8),
  TEXT("Text", 16);

  private final String label;
  private final int wordsInRow;

  Notation(String label, int wordsInRow) {
    this.label = label;
    this.wordsInRow = wordsInRow;
  }

  String label() {
    return label;
  }

  String write(short[] words) {
    StringJoiner rows = new StringJoiner("\n");
    for (int first = 0; first < words.length; first += wordsInRow) {
      StringBuilder row = new StringBuilder(String.format(Locale.ROOT, "%2d ", first));
      for (int index = first; index < first + wordsInRow; index++) {
        row.append(" ").append(spelling(Short.toUnsignedInt(words[index])));
      }
      rows.add(row);
    }
    return rows.toString();
  }

  private String spelling(int word) {
    return switch (this) {
      case OCTAL -> "%06o".formatted(word);
      case HEXADECIMAL -> "%04X".formatted(word);
      case TEXT -> String.valueOf(character(word));
    };
  }

  /** An Edison text has one character in a word. */
  private static char character(int word) {
    if (word == '\n') {
      return '¶';
    }
    return word >= ' ' && word <= '~' ? (char) word : '·';
  }
}
