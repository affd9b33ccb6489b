package edison.app.workbench.analysis;

import edison.app.workbench.document.OpenText;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.registry.Languages;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * One version of a text, compiled.
 *
 * @param foldable the parts of more than a line, each before those that lie within it
 */
public record Analysis(
    Language language, Compilation compilation, Blocks blocks, List<Span> foldable) {
  public static Analysis of(String name, String text) {
    Language language = Languages.forFile(name);
    Compilation compilation = language.compile(SourceText.of(name, text));
    SourceText source = compilation.source();
    Blocks blocks = new Blocks(language.syntax(), source.text(), source.text().length());
    List<Span> parts = new ArrayList<>(blocks.comments());
    blocks.closed().forEach(block -> parts.add(block.extent()));
    addExtents(compilation.names().outline(), parts);
    if (language.syntax().blocks().openers().isEmpty()) {
      addIndentedParts(source, parts);
    }
    parts.removeIf(part -> source.line(part.start()) == source.line(part.end()));
    parts.sort(Comparator.comparingInt(Span::start).thenComparingInt(part -> -part.end()));
    return new Analysis(language, compilation, blocks, List.copyOf(parts));
  }

  public SourceText source() {
    return compilation.source();
  }

  /** Whether this is the analysis of the text as it now stands. */
  public boolean describes(OpenText text) {
    return source().name().equals(text.name())
        && source().text().equals(SourceText.of(text.name(), text.text()).text());
  }

  /** The mistakes at an index, or else the declaration of the name there; a line for each. */
  public List<String> explain(int index) {
    List<String> lines = new ArrayList<>();
    for (Diagnostic diagnostic : compilation.diagnostics()) {
      if (diagnostic.span().touches(index)) {
        lines.addAll(explain(diagnostic));
      }
    }
    if (lines.isEmpty()) {
      declarationAt(index).ifPresent(declaration -> lines.add(declaration.description()));
    }
    return lines;
  }

  /** The message, then its notes and its help. */
  public List<String> explain(Diagnostic diagnostic) {
    List<String> lines = new ArrayList<>(List.of(diagnostic.message()));
    for (Diagnostic.Note note : diagnostic.notes()) {
      lines.add("line " + source().line(note.span().start()) + ": " + note.text());
    }
    diagnostic.help().ifPresent(lines::add);
    return lines;
  }

  public Optional<Declaration> declarationAt(int index) {
    return compilation.names().occurrenceAt(index).map(NameIndex.Occurrence::declaration);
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
