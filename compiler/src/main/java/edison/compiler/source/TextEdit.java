package edison.compiler.source;

import java.util.List;

/** Puts a text in the place of a span. Edits in a list are in order, and do not overlap. */
public record TextEdit(Span span, String text) {
  /** The text after edits whose spans all refer to it as it is now. */
  public static String apply(List<TextEdit> edits, String original) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : edits) {
      result.append(original, copied, edit.span.start()).append(edit.text);
      copied = edit.span.end();
    }
    return result.append(original, copied, original.length()).toString();
  }

  /** Where an index comes to lie after the edits. */
  public static int follow(List<TextEdit> edits, int index) {
    int shift = 0;
    for (TextEdit edit : edits) {
      int start = edit.span.start();
      if (index < edit.span.end()) {
        return shift + Math.min(index, start + edit.text.length());
      }
      shift += edit.text.length() - (edit.span.end() - start);
    }
    return shift + index;
  }
}
