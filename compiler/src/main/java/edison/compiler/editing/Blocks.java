package edison.compiler.editing;

import edison.compiler.Syntax;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The bracketing words of a text, paired without parsing it, so that mistakes do little harm. */
final class Blocks {
  /** An opening word, the words that line up with it, and the closing word if there is one yet. */
  record Block(List<Span> words) {
    Span extent() {
      return words.get(0).to(words.get(words.size() - 1));
    }
  }

  private final Deque<Block> open = new ArrayDeque<>();
  private final List<Block> closed = new ArrayList<>();
  private final List<Span> comments = new ArrayList<>();

  /** The blocks of a text up to an index. */
  Blocks(Syntax syntax, String text, int limit) {
    Lexer lexer = new Lexer(syntax);
    lexer.scan(
        text,
        limit,
        (kind, start, end) -> {
          if (kind == Lexer.Kind.KEYWORD) {
            take(syntax.blocks(), lexer.spelling(text.substring(start, end)), new Span(start, end));
          } else if (kind == Lexer.Kind.COMMENT) {
            takeComment(text, new Span(start, end));
          }
        });
  }

  /** In the order of their closing words. */
  List<Block> closed() {
    return Collections.unmodifiableList(closed);
  }

  Optional<Block> innermostOpen() {
    return Optional.ofNullable(open.peek());
  }

  /** The comments, each joined with those that only white space parts it from. */
  List<Span> comments() {
    return Collections.unmodifiableList(comments);
  }

  /** The closed block that has one of its own words at a caret. */
  Optional<Block> withWordAt(int position) {
    return closed.stream()
        .filter(block -> block.words().stream().anyMatch(word -> word.touches(position)))
        .findFirst();
  }

  private void take(Syntax.Blocks brackets, String word, Span place) {
    if (brackets.openers().contains(word)) {
      open.push(new Block(new ArrayList<>(List.of(place))));
    } else if (!open.isEmpty() && brackets.middles().contains(word)) {
      open.element().words().add(place);
    } else if (!open.isEmpty() && brackets.closers().contains(word)) {
      open.element().words().add(place);
      closed.add(open.pop());
    }
  }

  private void takeComment(String text, Span piece) {
    int last = comments.size() - 1;
    if (last >= 0 && text.substring(comments.get(last).end(), piece.start()).isBlank()) {
      comments.set(last, comments.get(last).to(piece));
    } else {
      comments.add(piece);
    }
  }
}
