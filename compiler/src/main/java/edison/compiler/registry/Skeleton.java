package edison.compiler.registry;

import edison.compiler.editing.Syntax;
import edison.compiler.source.Blanks;

/**
 * A text with its comments and strings emptied, so that a pattern finds only code in it. Their
 * marks stay, and so does the index of every character.
 */
final class Skeleton {
  private Skeleton() {}

  static String of(String text, Syntax syntax) {
    char[] kept = text.toCharArray();
    for (int index = 0; index < kept.length; ) {
      if (kept[index] != '\n' && Blanks.isBlank(kept[index])) {
        kept[index] = ' ';
      }
      index = passOver(text, index, syntax, kept);
    }
    return new String(kept);
  }

  /** Empties the comment or string that begins at an index, and tells where to go on. */
  private static int passOver(String text, int start, Syntax syntax, char[] kept) {
    for (Syntax.Comment comment : syntax.comments()) {
      if (text.startsWith(comment.open(), start)) {
        return emptyComment(text, start + comment.open().length(), comment, kept);
      }
    }
    for (Syntax.Quote quote : syntax.strings()) {
      if (text.charAt(start) == quote.mark()) {
        return emptyString(text, start + 1, quote, kept);
      }
    }
    return start + 1;
  }

  private static int emptyComment(String text, int from, Syntax.Comment comment, char[] kept) {
    int depth = 1;
    for (int index = from; index < kept.length; index++) {
      if (text.startsWith(comment.close(), index) && --depth == 0) {
        return index + comment.close().length();
      } else if (comment.nests() && text.startsWith(comment.open(), index)) {
        depth++;
      }
      kept[index] = kept[index] == '\n' ? '\n' : ' ';
    }
    return kept.length;
  }

  /** A backslash stays with the character behind it, since other languages escape with it. */
  private static int emptyString(String text, int from, Syntax.Quote quote, char[] kept) {
    boolean escaped = false;
    for (int index = from; index < kept.length; index++) {
      char next = text.charAt(index);
      if (next == '\n' || (next == quote.mark() && !escaped)) {
        return index + 1;
      }
      escaped = !escaped && quote.escape().indexOf(next) >= 0;
      kept[index] = next == '\\' || text.charAt(index - 1) == '\\' ? next : ' ';
    }
    return kept.length;
  }
}
