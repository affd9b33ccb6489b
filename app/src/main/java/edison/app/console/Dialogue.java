package edison.app.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.io.Host;
import java.nio.charset.Charset;
import java.util.function.Consumer;

/** The host's own questions on a terminal in raw mode, while the machine stands still. */
final class Dialogue {
  private static final char ESCAPE = '\033';
  private static final char CONTROL_C = '\003';

  private final TypedKeys keys;
  private final Consumer<String> screen;
  private final Charset encoding;

  /** {@code encoding} is that of the keys, if they come a byte at a time. */
  Dialogue(TypedKeys keys, Consumer<String> screen, Charset encoding) {
    this.keys = keys;
    this.screen = screen;
    this.encoding = encoding;
  }

  void say(String line) {
    screen.accept(printable(line) + "\r\n");
  }

  /** One key, in lower case. */
  char askKey(String question) {
    screen.accept(question);
    char key = Character.toLowerCase(keys.takeForMenu());
    say(key > ' ' && key <= '~' ? String.valueOf(key) : "");
    return key;
  }

  /** A line; empty if the user thinks better of it. */
  String askLine(String question) {
    screen.accept(question);
    StringBuilder typed = new StringBuilder();
    String shown = "";
    for (char key = keys.takeForMenu(); key != '\r' && key != '\n'; key = keys.takeForMenu()) {
      if (key == ESCAPE || key == CONTROL_C) {
        say("");
        keys.dropMenuKeys();
        return "";
      } else if (key == '\b' && !shown.isEmpty()) {
        shown = shown.substring(0, shown.offsetByCodePoints(shown.length(), -1));
        typed = new StringBuilder(encoded(shown));
        screen.accept("\b \b");
      } else if (key >= ' ' && key != '\177') {
        String line = decoded(typed.append(key).toString());
        // A character of several bytes is shown when it is whole.
        if (!line.endsWith("\uFFFD")) {
          screen.accept(printable(line.substring(shown.length())));
          shown = line;
        }
      }
    }
    say("");
    return keys.isLeft() ? "" : shown;
  }

  void leave() {
    keys.leave();
  }

  private String decoded(String typed) {
    return Host.IS_WINDOWS ? typed : new String(typed.getBytes(ISO_8859_1), encoding);
  }

  private String encoded(String text) {
    return Host.IS_WINDOWS ? text : new String(text.getBytes(encoding), ISO_8859_1);
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
