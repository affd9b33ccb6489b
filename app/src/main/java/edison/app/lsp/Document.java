package edison.app.lsp;

import edison.compiler.Language;
import edison.compiler.editing.Analysis;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentItem;

/** One version of an open text. It is compiled when the {@link Worker} first asks about it. */
final class Document {
  private final String uri;
  private final int version;
  private final Language language;
  private final String text;
  private Optional<Analysis> analysis = Optional.empty();

  private Document(String uri, int version, Language language, String text) {
    this.uri = uri;
    this.version = version;
    this.language = language;
    this.text = text;
  }

  /** The editor's name for the language counts, since a text that is not saved has no ending. */
  static Document of(TextDocumentItem item) {
    Language language =
        Languages.named(item.getLanguageId()).orElse(Languages.forFile(item.getUri()));
    return new Document(item.getUri(), item.getVersion(), language, item.getText());
  }

  Document changedTo(int newVersion, String newText) {
    return new Document(uri, newVersion, language, newText);
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  boolean isTooLong() {
    return text.length() > SourceText.MAX_LENGTH;
  }

  /** A text that is too long is taken for an empty one, of which there is nothing to say. */
  Analysis analysis() {
    if (analysis.isEmpty()) {
      analysis = Optional.of(new Analysis(language, SourceText.of(uri, isTooLong() ? "" : text)));
    }
    return analysis.get();
  }

  SourceText source() {
    return analysis().source();
  }

  /**
   * The protocol has the same three line ends as a {@link SourceText}, and counts the same UTF-16
   * units as a string. A position outside the text stands for the nearest one inside.
   */
  int index(Position position) {
    if (position.getLine() >= source().lineCount()) {
      return source().text().length();
    }
    Span line = source().lineSpan(Math.max(0, position.getLine()) + 1);
    return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
  }

  Span span(Range range) {
    int start = index(range.getStart());
    return new Span(start, Math.max(start, index(range.getEnd())));
  }

  Position position(int index) {
    int line = source().line(index);
    return new Position(line - 1, index - source().lineSpan(line).start());
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }
}
