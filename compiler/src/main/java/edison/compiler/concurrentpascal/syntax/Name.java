package edison.compiler.concurrentpascal.syntax;

import edison.compiler.source.Span;
import java.util.Locale;

/** An identifier as it is written. */
public record Name(String spelling, Span span) {
  /** What is the same for all the spellings of one name. */
  public String key() {
    return spelling.toUpperCase(Locale.ROOT);
  }
}
