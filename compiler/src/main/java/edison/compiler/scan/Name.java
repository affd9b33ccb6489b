package edison.compiler.scan;

import edison.compiler.diagnostic.Wording;
import edison.compiler.source.Span;
import java.util.Locale;

/**
 * A name where it is written.
 *
 * @param key the name in lower case; empty where a syntax error took its place
 */
public record Name(String text, String key, Span span) {
  public Name(String text, Span span) {
    this(text, text.toLowerCase(Locale.ROOT), span);
  }

  public static Name of(Token<?> word) {
    return new Name(word.text(), word.key(), word.span());
  }

  public static Name missing(int position) {
    return new Name("", "", new Span(position, position));
  }

  public boolean isMissing() {
    return key.isEmpty();
  }

  /** The name as messages show it. */
  public String quoted() {
    return Wording.quoted(text);
  }

  /** No two names start at one place. */
  @Override
  public int hashCode() {
    return span.start();
  }
}
