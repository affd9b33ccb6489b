package edison.compiler.occam.syntax;

import edison.compiler.source.Span;
import java.util.Locale;

/** A name at one place in the text. */
public record Name(String spelling, Span span) {
  /** What is compared: letter case does not matter. */
  public String key() {
    return spelling.toLowerCase(Locale.ROOT);
  }
}
