package edison.compiler.source;

/** The ways in which files end their lines. */
public enum LineEnd {
  LF("\n"),
  CRLF("\r\n"),
  CR("\r");

  private final String characters;

  LineEnd(String characters) {
    this.characters = characters;
  }

  public String characters() {
    return characters;
  }

  /** The most frequent line end of a text; LF if it has none. */
  static LineEnd mostFrequentIn(String text) {
    if (text.indexOf('\r') < 0) {
      return LF;
    }
    int pairs = occurrences(text, "\r\n");
    int feeds = occurrences(text, "\n") - pairs;
    int returns = occurrences(text, "\r") - pairs;
    if (pairs > 0 && pairs >= feeds && pairs >= returns) {
      return CRLF;
    }
    return returns > feeds ? CR : LF;
  }

  /** Turns every line end into a line feed. */
  static String normalize(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static int occurrences(String text, String part) {
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
      count++;
    }
    return count;
  }
}
