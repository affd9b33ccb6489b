package edison.compiler.occam.syntax;

import edison.compiler.scan.Token;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A line with its continuations, and the lines indented below it. */
final class Line {
  private final int indent;
  private final Token<Symbol> first;
  private final List<Token<Symbol>> tokens = new ArrayList<>();
  private final List<Line> children = new ArrayList<>();
  private Token<Symbol> last;
  private int openBrackets;

  Line(int indent, List<Token<Symbol>> tokens) {
    this.indent = indent;
    this.first = tokens.get(0);
    this.last = first;
    append(tokens);
  }

  /** Adds a continuation. A string that ends one line is one with a string that begins the next. */
  void append(List<Token<Symbol>> more) {
    int from = 0;
    Token<Symbol> next = more.get(0);
    if (!tokens.isEmpty() && last.is(Symbol.STRING) && next.is(Symbol.STRING)) {
      String joined =
          last.text().length() > Limits.MAX_STRING ? last.text() : last.text() + next.text();
      tokens.set(
          tokens.size() - 1, new Token<>(Symbol.STRING, last.span().to(next.span()), joined));
      from = 1;
    }
    for (Token<Symbol> token : more.subList(from, more.size())) {
      tokens.add(token);
      openBrackets += token.symbol().nesting();
    }
    last = tokens.get(tokens.size() - 1);
  }

  int indent() {
    return indent;
  }

  Token<Symbol> first() {
    return first;
  }

  Token<Symbol> last() {
    return last;
  }

  List<Token<Symbol>> tokens() {
    return tokens;
  }

  List<Line> children() {
    return children;
  }

  boolean hasOpenBrackets() {
    return openBrackets > 0;
  }

  /** This line or, if lines are indented below it, the last of them all. */
  Line lastBelow() {
    return children.isEmpty() ? this : children.get(children.size() - 1).lastBelow();
  }

  /** Takes away a closing colon, which belongs to a declaration and not to this line's process. */
  boolean removeColon() {
    boolean present = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(Symbol.COLON);
    if (present) {
      tokens.remove(tokens.size() - 1);
    }
    return present;
  }

  /** The text of the line itself. */
  Span span() {
    return first.span().to(tokens.isEmpty() ? first.span() : tokens.get(tokens.size() - 1).span());
  }

  /** The text of the line and of all below it. */
  Span extent() {
    return first.span().to(lastBelow().last.span());
  }
}
