package edison.compiler.editing;

import edison.compiler.Compilation;
import edison.compiler.Syntax;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A part of more than a line, which an editor may fold away.
 *
 * @param depth the number of folds around it
 */
public record Fold(Span span, int depth) {
  /** The comments, blocks and declarations of a text. */
  static List<Fold> allOf(Syntax syntax, Compilation compilation, Blocks blocks) {
    SourceText source = compilation.source();
    List<Span> parts = new ArrayList<>(blocks.comments());
    blocks.closed().forEach(block -> parts.add(block.extent()));
    addExtents(compilation.names().outline(), parts);
    if (syntax.blocks().openers().isEmpty()) {
      addIndentedParts(source, parts);
    }
    parts.removeIf(part -> source.line(part.start()) == source.line(part.end()));
    parts.sort(Comparator.comparingInt(Span::start).thenComparingInt(part -> -part.end()));
    return nested(source, parts);
  }

  /** Leaves out a part that starts on the first line of the one around it, or outlasts that. */
  private static List<Fold> nested(SourceText source, List<Span> parts) {
    List<Fold> folds = new ArrayList<>();
    Deque<Span> around = new ArrayDeque<>();
    for (Span part : parts) {
      while (!around.isEmpty() && around.element().end() - 1 <= part.start()) {
        around.pop();
      }
      if (around.isEmpty()
          || (source.line(around.element().start()) < source.line(part.start())
              && part.end() <= around.element().end())) {
        folds.add(new Fold(part, around.size()));
        around.push(part);
      }
    }
    return List.copyOf(folds);
  }

  private static void addExtents(List<OutlineItem> items, List<Span> parts) {
    for (OutlineItem item : items) {
      parts.add(item.extent());
      addExtents(item.children(), parts);
    }
  }

  // Where indentation alone makes blocks, a line heads all that is indented below it.
  private static void addIndentedParts(SourceText source, List<Span> parts) {
    record Head(int start, int depth) {}
    Deque<Head> heads = new ArrayDeque<>();
    int end = 0;
    for (int line = 1; line <= source.lineCount(); line++) {
      Span span = source.lineSpan(line);
      int depth = span.length() - source.text(span).stripLeading().length();
      if (depth < span.length()) {
        while (!heads.isEmpty() && heads.element().depth() >= depth) {
          parts.add(new Span(heads.pop().start(), end));
        }
        heads.push(new Head(span.start() + depth, depth));
        end = span.end();
      }
    }
    for (Head head : heads) {
      parts.add(new Span(head.start(), end));
    }
  }
}
