package edison.compiler.occam.syntax;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.scan.Token;
import edison.compiler.source.Blanks;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Joins broken lines and arranges them by their indentation. A line that is indented wrongly is
 * reported and then put below the nearest line further left, so that the rest can be checked.
 */
final class Layout {
  private static final int STEP = 2;

  private final SourceText source;
  private final Diagnostics diagnostics;
  private final List<Line> outermost = new ArrayList<>();

  /** The latest line, then those that it is below. */
  private final Deque<Line> open = new ArrayDeque<>();

  private Layout(SourceText source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  static List<Line> outermostLines(
      SourceText source, OccamScanner scanner, Diagnostics diagnostics) {
    var layout = new Layout(source, diagnostics);

    for (int number = 1; number <= source.lineCount() && !diagnostics.isFull(); number++) {
      List<Token<Symbol>> tokens = scanner.line(source.lineSpan(number));
      if (!tokens.isEmpty() && !layout.add(source.lineSpan(number).start(), tokens)) {
        return List.of();
      }
    }
    return layout.outermost;
  }

  /** Returns false if the text nests too deeply to go on with. */
  private boolean add(int lineStart, List<Token<Symbol>> tokens) {
    int indent = indentation(new Span(lineStart, tokens.get(0).span().start()));
    if (!open.isEmpty() && (isLoneColon(tokens) || continues(open.peek(), indent, tokens.get(0)))) {
      open.peek().append(tokens);
      return true;
    }
    while (!open.isEmpty() && open.peek().indent() >= indent) {
      open.pop();
    }
    var line = new Line(indent, tokens);
    if (open.size() > Limits.MAX_NESTING) {
      String particulars = "more than " + Limits.MAX_NESTING + " levels of indentation";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, line.span(), particulars));
      return false;
    }
    List<Line> siblings = open.isEmpty() ? outermost : open.peek().children();
    checkIndent(line, siblings);
    siblings.add(line);
    open.push(line);
    return true;
  }

  /** A tab is refused, and then taken for one step, which is what it most likely meant. */
  private int indentation(Span margin) {
    int tabs = (int) source.text(margin).chars().filter(c -> c == '\t').count();
    if (tabs > 0) {
      diagnostics.report(
          Diagnostic.error(ErrorClass.INCORRECT_INDENTATION, margin, "a tab has no fixed width")
              .withHelp("indent by two spaces for each level")
              .withReplacement(source.text(margin).replace("\t", " ".repeat(STEP))));
    }
    int unseen = (int) source.text(margin).chars().filter(Blanks::hasNoWidth).count();
    return margin.length() - unseen + tabs * (STEP - 1);
  }

  private void checkIndent(Line line, List<Line> siblings) {
    int expected = open.isEmpty() ? 0 : open.peek().indent() + STEP;
    boolean repeated =
        !siblings.isEmpty() && siblings.get(siblings.size() - 1).indent() == line.indent();
    if (line.indent() != expected && !repeated) {
      String particulars = "this line is indented by " + line.indent() + ", not by " + expected;
      diagnostics.report(
          Diagnostic.error(ErrorClass.INCORRECT_INDENTATION, line.first().span(), particulars)
              .withHelp(
                  open.isEmpty()
                      ? "a program starts in the first column"
                      : "what belongs to a line is indented exactly two spaces more"));
    }
  }

  /** It closes a declaration as if it stood at the end of the line before. */
  private static boolean isLoneColon(List<Token<Symbol>> tokens) {
    return tokens.size() == 1 && tokens.get(0).is(Symbol.COLON);
  }

  private static boolean continues(Line line, int indent, Token<Symbol> next) {
    if (line.hasOpenBrackets()) {
      return indent > line.indent() || (indent == line.indent() && next.symbol().nesting() < 0);
    }
    return indent > line.indent()
        && switch (line.last().symbol()) {
          case COMMA, SEMICOLON, AMPERSAND -> true;
          case STRING -> next.is(Symbol.STRING);
          case EQUAL -> !line.first().is(Symbol.PROC);
          default -> Operator.of(line.last().symbol()).isPresent();
        };
  }
}
