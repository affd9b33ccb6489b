package edison.app.workbench.document;

import edison.compiler.source.LineEnd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The line ends of a file, so that saving puts back what loading took away. In a file that mixes
 * them, the lines before and after the edited part keep theirs, and the rest take the commonest.
 */
final class LineEnds {
  private final List<String> lines = new ArrayList<>();
  private final List<LineEnd> ends = new ArrayList<>();
  private final LineEnd commonest;

  LineEnds(String original) {
    int start = 0;
    while (true) {
      int end = endOfLine(original, start);
      lines.add(original.substring(start, end));
      if (end == original.length()) {
        break;
      }
      LineEnd kind = kindAt(original, end);
      ends.add(kind);
      start = end + kind.characters().length();
    }
    commonest =
        Collections.max(
            List.of(LineEnd.values()),
            Comparator.comparing(kind -> Collections.frequency(ends, kind)));
  }

  /** An edited text, with its line feeds turned into this file's line ends. */
  String restore(String text) {
    List<String> edited = new LineEnds(text).lines;
    int shift = lines.size() - edited.size();
    int head = 0;
    while (head < ends.size() && head < edited.size() && edited.get(head).equals(lines.get(head))) {
      head++;
    }
    int tail = edited.size();
    while (tail > 0
        && tail + shift > 0
        && edited.get(tail - 1).equals(lines.get(tail + shift - 1))) {
      tail--;
    }
    StringBuilder result = new StringBuilder(edited.get(0));
    for (int i = 0; i < edited.size() - 1; i++) {
      LineEnd end = i < head ? ends.get(i) : i >= tail ? ends.get(i + shift) : commonest;
      // A line feed straight after a lone carriage return would read as one line end.
      boolean joins =
          end == LineEnd.LF && !result.isEmpty() && result.charAt(result.length() - 1) == '\r';
      result.append(joins ? LineEnd.CR.characters() : end.characters()).append(edited.get(i + 1));
    }
    return result.toString();
  }

  private static int endOfLine(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static LineEnd kindAt(String text, int index) {
    if (text.charAt(index) == '\n') {
      return LineEnd.LF;
    }
    return text.startsWith("\r\n", index) ? LineEnd.CRLF : LineEnd.CR;
  }
}
