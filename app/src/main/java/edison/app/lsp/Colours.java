package edison.app.lsp;

import edison.compiler.editing.Lexer;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens: the pieces of the lexer, with each name coloured by what it stands for. */
final class Colours {
  /** The types of token, by the protocol's names for them. */
  private enum Colour {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    TYPE,
    PROPERTY,
    VARIABLE,
    PARAMETER,
    FUNCTION,
    CLASS
  }

  private static final List<String> MODIFIERS =
      List.of(SemanticTokenModifiers.Readonly, SemanticTokenModifiers.DefaultLibrary);
  private static final int CONSTANT = 1;
  private static final int STANDARD = 2;

  private final Document document;
  private final Map<Integer, Declaration> names = new HashMap<>();
  private final List<Integer> numbers = new ArrayList<>();
  private Position previous = new Position(0, 0);

  private Colours(Document document) {
    this.document = document;
    document
        .analysis()
        .compilation()
        .names()
        .occurrences()
        .forEach(name -> names.put(name.span().start(), name.declaration()));
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Colour.values()).map(colour -> colour.name().toLowerCase(Locale.ROOT)).toList(),
        MODIFIERS);
  }

  static SemanticTokens of(Document document) {
    Colours colours = new Colours(document);
    String text = document.source().text();
    new Lexer(document.analysis().language().syntax())
        .scan(text, text.length(), (kind, start, end) -> colours.take(kind, new Span(start, end)));
    return new SemanticTokens(colours.numbers);
  }

  private void take(Lexer.Kind kind, Span piece) {
    Declaration name = names.get(piece.start());
    if (name != null && kind != Lexer.Kind.KEYWORD) {
      int constant = name.kind() == Declaration.Kind.CONSTANT ? CONSTANT : 0;
      add(piece, colourOf(name), constant | (name.place().isEmpty() ? STANDARD : 0));
      return;
    }
    switch (kind) {
      case KEYWORD -> add(piece, Colour.KEYWORD, 0);
      case COMMENT -> add(piece, Colour.COMMENT, 0);
      case STRING -> add(piece, Colour.STRING, 0);
      case NUMERAL -> add(piece, Colour.NUMBER, 0);
      case STANDARD_NAME -> add(piece, Colour.FUNCTION, STANDARD);
      case NAME, BRACKET, SYMBOL, SPACE -> {}
    }
  }

  /** A token is five numbers, and its place is given as the way from the token before it. */
  @SuppressWarnings("EnumOrdinal") // The legend lists the colours in their order.
  private void add(Span piece, Colour colour, int modifiers) {
    Position start = document.position(piece.start());
    int lines = start.getLine() - previous.getLine();
    int columns = start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
    Collections.addAll(numbers, lines, columns, piece.length(), colour.ordinal(), modifiers);
    previous = start;
  }

  private static Colour colourOf(Declaration name) {
    return switch (name.kind()) {
      case TYPE -> Colour.TYPE;
      case FIELD -> Colour.PROPERTY;
      case CONSTANT, VARIABLE -> Colour.VARIABLE;
      case PARAMETER -> Colour.PARAMETER;
      case PROCEDURE, FUNCTION, LABEL -> Colour.FUNCTION;
      case MODULE -> Colour.CLASS;
    };
  }
}
