package edison.compiler.editing;

import edison.compiler.Syntax;
import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a line should start, judged from the text before it. */
public record Indentation(Syntax syntax, String text) {
  public static final String STEP = "  ";

  /** The edit that breaks a line at an index, and drops the white space around the break. */
  public TextEdit breakAt(int index) {
    int feed = text.indexOf('\n', index);
    String before = text.substring(lineStart(index), index);
    String after = text.substring(index, feed < 0 ? text.length() : feed);
    int start = index - (before.length() - before.stripTrailing().length());
    int end = index + after.length() - after.stripLeading().length();
    String indent = before.isBlank() ? text.substring(start, end) : forBreakAt(index);
    return new TextEdit(new Span(start, end), "\n" + indent);
  }

  /** The edit that moves a word such as {@code end}, which ends at an index, left to its opener. */
  public Optional<TextEdit> alignWordEndingAt(int index) {
    Span present = new Span(lineStart(index), firstSymbolOfLineAt(index));
    return forWordEndingAt(index)
        .filter(wanted -> wanted.length() < present.length())
        .map(wanted -> new TextEdit(present, wanted));
  }

  /** For an editor that breaks a line by itself: the edits once it has, with the caret below. */
  public List<TextEdit> afterBreak(int caret) {
    int start = lineStart(caret);
    if (start == 0) {
      return List.of();
    }
    int end =
        lineStart(start - 1) + text.substring(lineStart(start - 1), start).stripTrailing().length();
    if (end == lineStart(start - 1)) {
      return List.of();
    }
    TextEdit margin = new TextEdit(new Span(start, firstSymbolOfLineAt(start)), forBreakAt(end));
    return Stream.concat(alignWordEndingAt(end).stream(), Stream.of(margin)).toList();
  }

  /** Where the line around an index starts, behind its indentation. */
  public int firstSymbolOfLineAt(int index) {
    return lineStart(index) + ofLineAt(index).length();
  }

  /** The white space for a line that is broken off at an index. */
  String forBreakAt(int index) {
    int line = lineStart(index);
    if (!syntax.offside().equals(Syntax.Offside.NONE)) {
      return forOffsideBreakAt(index);
    }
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

  /** Goes in below a construct, a guard or a condition, and out when a declaration is closed. */
  private String forOffsideBreakAt(int index) {
    Syntax.Offside words = syntax.offside();
    List<String> symbols = symbolsBefore(index);
    if (symbols.isEmpty()) {
      return ofLineAt(index);
    }
    if (symbols.get(symbols.size() - 1).equals(":")) {
      for (int end = index; end >= 0; end = endOfLineAbove(end)) {
        if (words.declarations().contains(symbolsBefore(end).get(0))) {
          return ofLineAt(end);
        }
      }
      return ofLineAt(index);
    }
    int above = endOfLineAbove(index);
    boolean isChoice =
        above >= 0 && symbolsBefore(above).stream().anyMatch(words.choices()::contains);
    return ofLineAt(index) + (isChoice || words.constructs().contains(symbols.get(0)) ? STEP : "");
  }

  /** The end of the line that the line around an index is indented below; -1 if there is none. */
  private int endOfLineAbove(int index) {
    int depth = ofLineAt(index).length();
    int end = lineStart(index) - 1;
    while (end >= 0 && (ofLineAt(end).length() >= depth || symbolsBefore(end).isEmpty())) {
      end = lineStart(end) - 1;
    }
    return end;
  }

  /** The words and signs of a line, up to an index. */
  private List<String> symbolsBefore(int index) {
    String line = text.substring(lineStart(index), index);
    Lexer lexer = new Lexer(syntax);
    List<String> symbols = new ArrayList<>();
    lexer.scanLine(
        line,
        Lexer.OUTSIDE_COMMENTS,
        (kind, start, end) -> {
          if (kind != Lexer.Kind.SPACE && kind != Lexer.Kind.COMMENT) {
            symbols.add(lexer.spelling(line.substring(start, end)));
          }
        });
    return symbols;
  }

  /** The white space for a line that holds, up to an index, only a word such as {@code end}. */
  Optional<String> forWordEndingAt(int index) {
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
  private String ofLineAt(int index) {
    int start = lineStart(index);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  private int lineStart(int index) {
    return text.lastIndexOf('\n', index - 1) + 1;
  }
}
