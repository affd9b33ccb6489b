package edison.compiler.editing;

import edison.compiler.Syntax;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Splits a text of any language into the pieces that are coloured alike, a line at a time. */
public final class Lexer {
  /** The state at the start of a text. Any other tells the open comment and how deep it nests. */
  public static final int OUTSIDE_COMMENTS = 0;

  /** The kinds of piece. */
  public enum Kind {
    KEYWORD,
    STANDARD_NAME,
    NAME,
    NUMERAL,
    STRING,
    COMMENT,
    BRACKET,
    SYMBOL,
    SPACE
  }

  /** Takes the pieces, which follow each other without gaps. */
  public interface Sink {
    void piece(Kind kind, int start, int end);
  }

  private final Syntax syntax;

  public Lexer(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Scans a text up to an index. Line feeds belong to no piece. */
  public void scan(String text, int limit, Sink sink) {
    int state = OUTSIDE_COMMENTS;
    int start = 0;
    while (start < limit) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? limit : Math.min(feed, limit);
      int base = start;
      Sink shifted = (kind, from, to) -> sink.piece(kind, base + from, base + to);
      state = scanLine(text.substring(start, end), state, shifted);
      start = end + 1;
    }
  }

  /** Scans a line without its line feed, and gives the state in which the next one starts. */
  public int scanLine(String line, int state, Sink sink) {
    return new Line(line, sink).scan(state);
  }

  /** A word as the language's lists spell it. */
  public String spelling(String word) {
    return syntax.caseSensitive() ? word : word.toLowerCase(Locale.ROOT);
  }

  private final class Line {
    private final String text;
    private final Sink sink;
    private int next;

    Line(String text, Sink sink) {
      this.text = text;
      this.sink = sink;
    }

    int scan(int initialState) {
      int kinds = syntax.comments().size();
      int state = initialState;
      if (state != OUTSIDE_COMMENTS) {
        state = comment(0, state % kinds, state / kinds);
      }
      while (next < text.length()) {
        int start = next;
        int opened = openComment();
        if (opened >= 0) {
          state = comment(start, opened, 1);
        } else {
          Kind kind = piece();
          sink.piece(kind, start, next);
        }
      }
      return state;
    }

    private int openComment() {
      for (int kind = 0; kind < syntax.comments().size(); kind++) {
        if (skip(syntax.comments().get(kind).open())) {
          return kind;
        }
      }
      return -1;
    }

    private int comment(int start, int kind, int initialDepth) {
      Syntax.Comment comment = syntax.comments().get(kind);
      int depth = initialDepth;
      while (depth > 0 && next < text.length()) {
        if (skip(comment.close())) {
          depth--;
        } else if (comment.nests() && skip(comment.open())) {
          depth++;
        } else {
          next++;
        }
      }
      if (next > start) {
        sink.piece(Kind.COMMENT, start, next);
      }
      boolean closed = depth == 0 || comment.close().equals("\n");
      return closed ? OUTSIDE_COMMENTS : depth * syntax.comments().size() + kind;
    }

    private Kind piece() {
      int start = next;
      char first = text.charAt(next++);
      if (Character.isLetter(first)) {
        return word(start);
      }
      if (Character.isDigit(first)) {
        skipWhile(Character::isDigit);
        return Kind.NUMERAL;
      }
      if (syntax.numeralPrefixes().indexOf(first) >= 0) {
        skipWhile(c -> Character.digit(c, 16) >= 0);
        return Kind.NUMERAL;
      }
      if (Character.isWhitespace(first)) {
        skipWhile(Character::isWhitespace);
        return Kind.SPACE;
      }
      for (Syntax.Quote quote : syntax.strings()) {
        if (quote.mark() == first) {
          return string(quote);
        }
      }
      skipWhile(c -> Character.isLowSurrogate((char) c));
      return "()[]".indexOf(first) >= 0 ? Kind.BRACKET : Kind.SYMBOL;
    }

    private Kind word(int start) {
      skipWhile(c -> syntax.spelling().continuesName(c));
      String word = spelling(text.substring(start, next));
      if (syntax.keywords().contains(word)) {
        return Kind.KEYWORD;
      }
      return syntax.standardNames().contains(word) ? Kind.STANDARD_NAME : Kind.NAME;
    }

    private Kind string(Syntax.Quote quote) {
      while (next < text.length() && !skip(String.valueOf(quote.mark()))) {
        skip(quote.escape());
        next = Math.min(next + 1, text.length());
      }
      return Kind.STRING;
    }

    private boolean skip(String mark) {
      boolean found = text.startsWith(mark, next);
      if (found) {
        next += mark.length();
      }
      return found;
    }

    private void skipWhile(IntPredicate belongs) {
      while (next < text.length() && belongs.test(text.charAt(next))) {
        next++;
      }
    }
  }
}
