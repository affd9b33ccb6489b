package edison.app.session.drives;

/** How a host file's bytes become the words of a file on a diskette, and back. */
public enum FileKind {
  /** A character to a word. */
  TEXT,

  /** Two bytes to a word, unchanged. */
  CODE
}
