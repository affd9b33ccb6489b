package edison.app.workbench.analysis;

import edison.compiler.Syntax;
import edison.compiler.editing.Lexer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a line should start, judged from the text before it. */
public record Indentation(Syntax syntax, String text) {
  public static final String STEP = "  ";

  /** The white space for a line that is broken off at an index. */
  public String forBreakAt(int index) {
    int line = lineStart(index);
    Blocks blocks = new Blocks(syntax, text, index);
    Optional<Blocks.Block> open = blocks.innermostOpen();
    if (open.isPresent() && open.get().extent().end() > line) {
      return ofLineAt(open.get().extent().start()) + STEP;
    }
    List<Blocks.Block> closed = blocks.closed();
    if (!closed.isEmpty() && closed.get(closed.size() - 1).extent().end() > line) {
      int opener = closed.get(closed.size() - 1).extent().start();
      // In "begin if a do" a block was opened on the same line as the one just closed.
      boolean sharesLine = open.isPresent() && open.get().extent().end() > lineStart(opener);
      return ofLineAt(opener) + (sharesLine ? STEP : "");
    }
    String own = ofLineAt(index);
    return own.substring(0, Math.min(own.length(), index - line));
  }

  /** The white space for a line that holds, up to an index, only a word such as {@code end}. */
  public Optional<String> forWordEndingAt(int index) {
    int line = lineStart(index);
    String word = new Lexer(syntax).spelling(text.substring(line, index).stripLeading());
    if (!syntax.blocks().closers().contains(word) && !syntax.blocks().middles().contains(word)) {
      return Optional.empty();
    }
    Blocks blocks = new Blocks(syntax, text, index);
    return Stream.concat(blocks.innermostOpen().stream(), blocks.closed().stream())
        .map(Blocks.Block::extent)
        .filter(extent -> extent.end() == index)
        .findFirst()
        .map(extent -> ofLineAt(extent.start()));
  }

  /** The white space with which the line around an index starts. */
  public String ofLineAt(int index) {
    int start = lineStart(index);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  public int lineStart(int index) {
    return text.lastIndexOf('\n', index - 1) + 1;
  }
}
