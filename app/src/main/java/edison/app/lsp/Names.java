package edison.app.lsp;

import edison.compiler.editing.Analysis;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What is known of the name at a position, and which names may be written there. */
final class Names {
  private Names() {}

  /** The editor shows the diagnostics of a place by itself. */
  static Optional<Hover> hover(Document document, Position position) {
    return document
        .analysis()
        .nameAt(document.index(position))
        .map(
            name ->
                new Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, name.declaration().description()),
                    document.range(name.span())));
  }

  static List<Location> declaration(Document document, Position position) {
    return document
        .analysis()
        .declarationAt(document.index(position))
        .flatMap(Declaration::place)
        .map(document::location)
        .stream()
        .toList();
  }

  static List<Location> uses(Document document, Position position, boolean withDeclaration) {
    List<Location> leftOut = withDeclaration ? List.of() : declaration(document, position);
    return document.analysis().occurrencesAt(document.index(position)).stream()
        .map(document::location)
        .filter(place -> !leftOut.contains(place))
        .toList();
  }

  /** The uses of a name, or else the words of a block. */
  static List<DocumentHighlight> highlights(Document document, Position position) {
    int index = document.index(position);
    List<Span> uses = document.analysis().occurrencesAt(index);
    List<Span> places = uses.isEmpty() ? document.analysis().matchingWordsAt(index) : uses;
    return places.stream().map(place -> new DocumentHighlight(document.range(place))).toList();
  }

  static List<CompletionItem> completions(Document document, Position position) {
    Span typed = document.analysis().wordBefore(document.index(position));
    List<CompletionItem> items = new ArrayList<>();
    for (Analysis.Candidate candidate : document.analysis().candidatesAt(typed.start())) {
      CompletionItem item = new CompletionItem(candidate.word());
      item.setKind(candidate.declaration().map(Names::kindOf).orElse(CompletionItemKind.Keyword));
      candidate.declaration().ifPresent(name -> item.setDetail(name.description()));
      item.setTextEdit(Either.forLeft(new TextEdit(document.range(typed), candidate.word())));
      items.add(item);
    }
    return items;
  }

  private static CompletionItemKind kindOf(Declaration name) {
    return switch (name.kind()) {
      case CONSTANT -> CompletionItemKind.Constant;
      case TYPE -> CompletionItemKind.Struct;
      case FIELD -> CompletionItemKind.Field;
      case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
      case PROCEDURE, FUNCTION, LABEL -> CompletionItemKind.Function;
      case MODULE -> CompletionItemKind.Module;
    };
  }
}
