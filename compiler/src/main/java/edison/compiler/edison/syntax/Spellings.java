package edison.compiler.edison.syntax;

import java.util.Locale;

/** Remembers recent words, so that scanning one again neither copies nor lowers it. */
final class Spellings {
  private static final int SLOTS = 1 << 9;

  /** A word as it is written, in lower case, and the symbol that it is. */
  record Word(String text, String key, Symbol symbol) {
    /** What a token that is no name has. */
    static final Word NONE = new Word("", "", Symbol.FAULTY);
  }

  private final Word[] recent = new Word[SLOTS];

  /** The word between two indexes; {@code hash} may be any function of its characters. */
  Word of(String text, int start, int end, int hash) {
    int slot = hash & (SLOTS - 1);
    Word word = recent[slot];
    if (word == null
        || word.text().length() != end - start
        || !text.startsWith(word.text(), start)) {
      String written = text.substring(start, end);
      String key = written.toLowerCase(Locale.ROOT);
      word = new Word(written, key, Symbol.ofWord(key));
      recent[slot] = word;
    }
    return word;
  }
}
