package edison.compiler.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The word symbols and operators of a language, by their spelling. Letter case never counts. */
public final class Vocabulary<S extends Enum<S> & TokenKind> {
  private static final int ASCII = 128;

  /** An operator, and the next shorter one that begins with the same character, or null. */
  record Operator<S>(S symbol, String spelling, int length, Operator<S> shorter) {
    Operator(S symbol, String spelling, Operator<S> shorter) {
      this(symbol, spelling, spelling.length(), shorter);
    }
  }

  private final S name;
  private final S faulty;
  private final S end;
  private final Map<String, S> words = new HashMap<>();

  /** For each character, the longest operator that begins with it, or null. */
  private final List<Operator<S>> operators = new ArrayList<>(Collections.nCopies(ASCII, null));

  /**
   * Sorts the symbols of a language.
   *
   * @param faulty stands for characters that make no symbol
   */
  public Vocabulary(S[] symbols, S name, S faulty, S end) {
    this.name = name;
    this.faulty = faulty;
    this.end = end;

    for (S symbol : symbols) {
      if (symbol.isWord()) {
        words.put(symbol.spelling().toLowerCase(Locale.ROOT), symbol);
      } else if (!symbol.spelling().isEmpty()) {
        char first = symbol.spelling().charAt(0);
        operators.set(first, adding(symbol, operators.get(first)));
      }
    }
  }

  private Operator<S> adding(S symbol, Operator<S> alike) {
    return alike == null || alike.length() < symbol.spelling().length()
        ? new Operator<>(symbol, symbol.spelling(), alike)
        : new Operator<>(alike.symbol(), alike.spelling(), adding(symbol, alike.shorter()));
  }

  /** The word symbols, in lower case. */
  public Set<String> words() {
    return Set.copyOf(words.keySet());
  }

  /** What a word in lower case is: a word symbol or a name. */
  public S ofWord(String key) {
    return words.getOrDefault(key, name);
  }

  /** The longest operator that begins with a character, or null. */
  Operator<S> longestFrom(char first) {
    return first < ASCII ? operators.get(first) : null;
  }

  S faulty() {
    return faulty;
  }

  S end() {
    return end;
  }
}
