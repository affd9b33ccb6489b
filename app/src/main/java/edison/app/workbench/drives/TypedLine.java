package edison.app.workbench.drives;

/** The line at a system's prompt, as the line editor of 1982 makes it of the keys. */
final class TypedLine {
  private static final int LONGEST = 78;
  private static final int TAB_STEP = 5;
  private static final String LEFT = "\b";
  private static final char DELETE = 127;

  private final StringBuilder text = new StringBuilder();
  private int cursor;

  void edit(int key) {
    if (key >= ' ' && key < DELETE && text.length() < LONGEST) {
      text.insert(cursor++, (char) key);
    } else if (key == DELETE && cursor < text.length()) {
      text.deleteCharAt(cursor);
    } else if (key == '\b') {
      cursor = Math.max(0, cursor - 1);
    } else if (key == '\t') {
      cursor = Math.min(text.length(), cursor + TAB_STEP);
    }
  }

  boolean isBlank() {
    return text.toString().isBlank();
  }

  String keysToErase() {
    return LEFT.repeat(cursor) + String.valueOf(DELETE).repeat(text.length());
  }

  /** The keys that make this line, and leave the cursor where it is. */
  String keysToRetype() {
    return text + LEFT.repeat(text.length() - cursor);
  }
}
