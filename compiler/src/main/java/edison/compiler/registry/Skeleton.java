package edison.compiler.registry;

import edison.compiler.Syntax;
import edison.compiler.editing.Lexer;
import edison.compiler.source.Blanks;
import java.util.Arrays;

/**
 * A text with its comments and strings emptied, so that a pattern finds only code in it. Their
 * marks stay, and so does the index of every character.
 */
final class Skeleton {
  private final String text;
  private final Syntax syntax;
  private final char[] kept;

  private Skeleton(String text, Syntax syntax) {
    this.text = text;
    this.syntax = syntax;
    this.kept = text.toCharArray();
  }

  static String of(String text, Syntax syntax) {
    var skeleton = new Skeleton(text, syntax);
    new Lexer(syntax).scan(text, text.length(), skeleton::reduce);
    return new String(skeleton.kept);
  }

  private void reduce(Lexer.Kind kind, int start, int end) {
    if (kind == Lexer.Kind.COMMENT) {
      emptyComment(start, end);
    } else if (kind == Lexer.Kind.STRING) {
      emptyString(start, end);
    } else if (Blanks.isBlank(kept[start])) {
      Arrays.fill(kept, start, end, ' ');
    }
  }

  /** A piece is one line of a comment, and so may lack either mark. */
  private void emptyComment(int start, int end) {
    String piece = text.substring(start, end);
    int from = start;
    int to = end;
    for (Syntax.Comment comment : syntax.comments()) {
      from = piece.startsWith(comment.open()) ? start + comment.open().length() : from;
      to = piece.endsWith(comment.close()) ? end - comment.close().length() : to;
    }
    Arrays.fill(kept, from, Math.max(from, to), ' ');
  }

  /** A backslash stays with the character behind it, since other languages escape with it. */
  private void emptyString(int start, int end) {
    for (int index = start + 1; index < end - 1; index++) {
      if (text.charAt(index) != '\\' && text.charAt(index - 1) != '\\') {
        kept[index] = ' ';
      }
    }
  }
}
