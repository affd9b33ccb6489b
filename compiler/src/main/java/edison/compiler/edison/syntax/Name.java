package edison.compiler.edison.syntax;

import edison.compiler.source.Span;

/**
 * A name where it is written.
 *
 * @param key the name in lower case; empty where a syntax error took its place
 */
public record Name(String text, String key, Span span) {
  static Name missing(int position) {
    return new Name("", "", new Span(position, position));
  }

  public boolean isMissing() {
    return key.isEmpty();
  }

  /** The name as messages show it. */
  public String quoted() {
    return Wording.quoted(text);
  }
}
