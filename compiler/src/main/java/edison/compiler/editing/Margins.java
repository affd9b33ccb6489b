package edison.compiler.editing;

import edison.compiler.Syntax;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The widths that the margins of a text are to get. Its user sets those of the lines that begin
 * with code, and the comments follow. Lines count from 1.
 */
final class Margins {
  static final int STEP = Indentation.STEP.length();

  /** Deeper lines stay at this width, so that the margins of a text cannot outgrow the memory. */
  private static final int WIDEST = 1000;

  private static final int UNSET = -1;

  private final SourceText source;
  private final int[] present;
  private final int[] wanted;

  /** The width of a comment that stands before a line, where it differs from the line's own. */
  private final Map<Integer, Integer> ofCommentBefore = new HashMap<>();

  /** For a line that goes on with a comment, the line on which that began. */
  private final Map<Integer, Integer> commentStarts = new HashMap<>();

  private final BitSet beginsWithComment = new BitSet();

  Margins(Syntax syntax, SourceText source) {
    this.source = source;
    present = new int[source.lineCount() + 1];
    wanted = new int[source.lineCount() + 1];
    Arrays.fill(wanted, UNSET);
    for (int line = 1; line <= source.lineCount(); line++) {
      present[line] = source.text(margin(line)).replace("\t", Indentation.STEP).length();
    }
    findComments(new Lexer(syntax));
  }

  private void findComments(Lexer lexer) {
    int state = Lexer.OUTSIDE_COMMENTS;
    int column = UNSET;
    for (int line = 1; line <= source.lineCount(); line++) {
      List<Integer> columns = new ArrayList<>();
      boolean isInside = state != Lexer.OUTSIDE_COMMENTS;
      state =
          lexer.scanLine(
              source.text(source.lineSpan(line)),
              state,
              (kind, start, end) -> {
                if (kind == Lexer.Kind.COMMENT) {
                  columns.add(start);
                }
              });
      int first = margin(line).length();
      beginsWithComment.set(line, columns.contains(first));
      // A remark at the end of a line may go on below itself.
      if (isInside || (beginsWithComment.get(line) && first == column)) {
        commentStarts.put(line, commentStarts.getOrDefault(line - 1, line - 1));
      }
      column = columns.isEmpty() ? UNSET : columns.get(columns.size() - 1);
    }
  }

  void set(int line, int width) {
    wanted[line] = Math.max(0, Math.min(width, WIDEST));
  }

  /** Sets a line that closes a block, while the comments before it belong inside. */
  void setClosing(int line, int width) {
    set(line, width);
    ofCommentBefore.put(line, wanted[line] + STEP);
  }

  /** Keeps a line at its distance from an earlier one. */
  void moveWith(int line, int earlier) {
    set(line, of(earlier) + present[line] - present[earlier]);
  }

  /** How much further right a line now stands than an earlier one. */
  int offset(int line, int earlier) {
    return present[line] - present[earlier];
  }

  /** The width that a line is to get, which is its present one until another is set. */
  int of(int line) {
    return wanted[line] == UNSET ? present[line] : wanted[line];
  }

  /** The edits for a range of lines. Blank ones stay as they are. */
  List<TextEdit> edits(int first, int last) {
    placeComments();
    List<TextEdit> edits = new ArrayList<>();
    for (int line = first; line <= last; line++) {
      Span margin = margin(line);
      String blanks = " ".repeat(of(line));
      if (margin.end() < source.lineSpan(line).end() && !source.text(margin).equals(blanks)) {
        edits.add(new TextEdit(margin, blanks));
      }
    }
    return edits;
  }

  /** A comment stands where the code after it does, and its further lines move with it. */
  private void placeComments() {
    int next = 0;
    for (int line = source.lineCount(); line >= 1; line--) {
      if (commentStarts.containsKey(line)) {
        continue;
      }
      if (wanted[line] != UNSET) {
        next = ofCommentBefore.getOrDefault(line, wanted[line]);
      } else if (beginsWithComment.get(line)) {
        set(line, next);
      }
    }
    commentStarts.forEach(this::moveWith);
  }

  private Span margin(int line) {
    Span whole = source.lineSpan(line);
    int end = whole.start();
    while (end < whole.end() && " \t".indexOf(source.text().charAt(end)) >= 0) {
      end++;
    }
    return new Span(whole.start(), end);
  }
}
