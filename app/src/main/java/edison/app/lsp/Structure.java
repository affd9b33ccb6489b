package edison.app.lsp;

import edison.compiler.scope.Declaration;
import edison.compiler.scope.OutlineItem;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolKind;

/** The outline of a text, and its folds. */
final class Structure {
  private Structure() {}

  static List<DocumentSymbol> outline(Document document) {
    return symbols(document, document.analysis().outline());
  }

  static List<FoldingRange> folds(Document document) {
    return document.analysis().folds().stream()
        .map(fold -> document.range(fold.span()))
        .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
        .toList();
  }

  /** Editors reject a whole outline for one symbol that has no name, or has it outside itself. */
  private static List<DocumentSymbol> symbols(Document document, List<OutlineItem> items) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (OutlineItem item : items) {
      Declaration name = item.declaration();
      Span extent = item.extent();
      Span place =
          name.place()
              .filter(own -> extent.touches(own.start()) && extent.touches(own.end()))
              .orElse(extent);
      List<DocumentSymbol> children = symbols(document, item.children());
      if (name.name().isBlank()) {
        symbols.addAll(children);
      } else {
        symbols.add(
            new DocumentSymbol(
                name.name(),
                kindOf(name),
                document.range(extent),
                document.range(place),
                name.description(),
                children));
      }
    }
    return symbols;
  }

  private static SymbolKind kindOf(Declaration name) {
    return switch (name.kind()) {
      case CONSTANT -> SymbolKind.Constant;
      case TYPE -> SymbolKind.Struct;
      case FIELD -> SymbolKind.Field;
      case VARIABLE, PARAMETER -> SymbolKind.Variable;
      case PROCEDURE, FUNCTION, LABEL -> SymbolKind.Function;
      case MODULE -> SymbolKind.Module;
    };
  }
}
