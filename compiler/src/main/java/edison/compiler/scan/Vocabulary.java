package edison.compiler.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The word symbols and operators of a language, by their spelling. Letter case never counts. */
public final class Vocabulary<S extends TokenKind> {
  private static final int ASCII = 128;

  private record Operator<S>(S symbol, String spelling) {}

  private final S name;
  private final S faulty;
  private final S end;
  private final Map<String, S> words = new HashMap<>();

  /** For each character, the operators that begin with it, the longest first. */
  private final List<List<Operator<S>>> operators = new ArrayList<>();

  /**
   * Sorts the symbols of a language.
   *
   * @param faulty stands for characters that make no symbol
   */
  public Vocabulary(S[] symbols, S name, S faulty, S end) {
    this.name = name;
    this.faulty = faulty;
    this.end = end;
    for (int first = 0; first < ASCII; first++) {
      operators.add(new ArrayList<>(0));
    }
    for (S symbol : symbols) {
      if (symbol.isWord()) {
        words.put(symbol.spelling().toLowerCase(Locale.ROOT), symbol);
      } else if (!symbol.spelling().isEmpty()) {
        addOperator(symbol);
      }
    }
  }

  private void addOperator(S operator) {
    String spelling = operator.spelling();
    List<Operator<S>> alike = operators.get(spelling.charAt(0));
    int place = 0;
    while (place < alike.size() && alike.get(place).spelling().length() > spelling.length()) {
      place++;
    }
    alike.add(place, new Operator<>(operator, spelling));
  }

  /** The word symbols, in lower case. */
  public Set<String> words() {
    return Set.copyOf(words.keySet());
  }

  /** What a word in lower case is: a word symbol or a name. */
  public S ofWord(String key) {
    return words.getOrDefault(key, name);
  }

  /** The longest operator that stands at an index, or else the faulty symbol. */
  S operatorAt(String text, int index) {
    char first = text.charAt(index);
    if (first >= ASCII) {
      return faulty;
    }
    List<Operator<S>> alike = operators.get(first);
    for (int i = 0; i < alike.size(); i++) {
      String spelling = alike.get(i).spelling();
      if (spelling.length() == 1 || text.startsWith(spelling, index)) {
        return alike.get(i).symbol();
      }
    }
    return faulty;
  }

  S faulty() {
    return faulty;
  }

  S end() {
    return end;
  }
}
