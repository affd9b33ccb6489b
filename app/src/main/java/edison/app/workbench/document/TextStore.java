package edison.app.workbench.document;

import java.io.IOException;

/** Where a text lives: a file of the host, or one on a diskette. */
public interface TextStore {
  /** The name on the tab. Its ending picks the language. */
  String name();

  /** Tells this store from every other, also after a restart, in words fit for a tool tip. */
  String location();

  /** The text, with every line end as a line feed. */
  String read() throws IOException;

  /** Replaces the text, wholly or not at all. The exception's message is shown to the user. */
  void write(String text) throws IOException;

  /** A number that is quick to get and changes when the content does, or when it vanishes. */
  long stamp();

  /** Whether a write is known to be refused. */
  default boolean isReadOnly() {
    return false;
  }

  /** How the text is encoded, for the status bar. */
  default String format() {
    return "1982 text";
  }
}
