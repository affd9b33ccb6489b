package edison.compiler.editing;

import edison.compiler.Syntax;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns lines into comments, and back. Whatever a line holds, none of it is left as code. */
public final class CommentToggle {
  private final Lexer lexer;
  private final Syntax.Comment comment;
  private final String text;

  private CommentToggle(Syntax syntax, String text) {
    this.lexer = new Lexer(syntax);
    this.comment = syntax.comments().get(0);
    this.text = text;
  }

  /**
   * The edits that comment out the lines of a selection, or that uncomment them if all are
   * comments. Blank lines stay as they are, and a comment of several lines is taken whole.
   */
  public static List<TextEdit> edits(Syntax syntax, String text, Span selection) {
    CommentToggle toggle = new CommentToggle(syntax, text);
    List<Span> lines = toggle.linesOf(selection);
    return lines.isEmpty()
        ? List.of()
        : toggle
            .uncommentEach(lines)
            .or(() -> toggle.uncommentWhole(lines.get(0).to(lines.get(lines.size() - 1))))
            .orElseGet(() -> toggle.commentEach(lines));
  }

  /** The lines without the white space at their ends. */
  private List<Span> linesOf(Span selection) {
    int last = Math.max(selection.start(), selection.end() - 1);
    List<Span> lines = new ArrayList<>();
    int state = Lexer.OUTSIDE_COMMENTS;
    int start = 0;
    while (start <= text.length() && (start <= last || state != Lexer.OUTSIDE_COMMENTS)) {
      if (start <= selection.start() && state == Lexer.OUTSIDE_COMMENTS) {
        lines.clear();
      }
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      String line = text.substring(start, end);
      if (!line.isBlank()) {
        int first = end - line.stripLeading().length();
        lines.add(new Span(first, first + line.strip().length()));
      }
      state = lexer.scanLine(line, state, (kind, from, to) -> {});
      start = end + 1;
    }
    return lines;
  }

  private List<TextEdit> commentEach(List<Span> lines) {
    return lines.stream().map(line -> new TextEdit(line, commented(at(line)))).toList();
  }

  private Optional<List<TextEdit>> uncommentEach(List<Span> lines) {
    List<TextEdit> edits = new ArrayList<>();
    for (Span line : lines) {
      uncommented(at(line)).ifPresent(code -> edits.add(new TextEdit(line, code)));
    }
    return edits.size() == lines.size() ? Optional.of(edits) : Optional.empty();
  }

  private Optional<List<TextEdit>> uncommentWhole(Span lines) {
    return endsWithLine()
        ? Optional.empty()
        : uncommented(at(lines)).map(code -> List.of(new TextEdit(lines, code)));
  }

  private String commented(String code) {
    if (endsWithLine()) {
      return comment.open() + " " + code;
    }
    if (comment.nests()) {
      return nested(code);
    }
    // A mark within the line ends the comment, so another begins at once.
    return comment.open()
        + code.replace(comment.close(), comment.close() + comment.open())
        + comment.close();
  }

  /** A bracket that has no partner in the line, as in a string, is given one at the line's end. */
  private String nested(String code) {
    int depth = 0;
    int least = 0;
    for (int index = 0; index < code.length(); index++) {
      if (code.startsWith(comment.open(), index)) {
        depth++;
      } else if (code.startsWith(comment.close(), index)) {
        depth--;
        least = Math.min(least, depth);
      }
    }
    return comment.open().repeat(1 - least)
        + (" " + code + " ")
        + comment.close().repeat(1 - least + depth);
  }

  private Optional<String> uncommented(String part) {
    if (!part.startsWith(comment.open())) {
      return Optional.empty();
    }
    String rest = part.substring(comment.open().length());
    if (endsWithLine()) {
      return Optional.of(rest.startsWith(" ") ? rest.substring(1) : rest);
    }
    if (!rest.endsWith(comment.close())) {
      return Optional.empty();
    }
    String inside = rest.substring(0, rest.length() - comment.close().length());
    if (!comment.nests()) {
      return Optional.of(inside.replace(comment.close() + comment.open(), comment.close()))
          .filter(code -> commented(code).equals(part));
    }
    int first = part.indexOf(' ') + 1;
    String padded = part.substring(first, Math.max(first, part.lastIndexOf(' ')));
    if (nested(padded).equals(part)) {
      return Optional.of(padded);
    }
    boolean balanced = nested(inside).equals(comment.open() + " " + inside + " " + comment.close());
    return balanced ? Optional.of(inside.strip()) : Optional.empty();
  }

  private boolean endsWithLine() {
    return comment.close().equals("\n");
  }

  private String at(Span span) {
    return text.substring(span.start(), span.end());
  }
}
