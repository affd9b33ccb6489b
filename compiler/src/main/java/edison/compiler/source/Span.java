package edison.compiler.source;

/** The characters of a text from index {@code start} up to, but without, index {@code end}. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no span from " + start + " to " + end);
    }
  }

  /** The span from the start of this one to the end of a later one. */
  public Span to(Span last) {
    return new Span(start, Math.max(end, last.end));
  }

  public int length() {
    return end - start;
  }

  /** Whether a caret at this index is in the span or at one of its ends. */
  public boolean touches(int index) {
    return start <= index && index <= end;
  }
}
