package edison.app.io;

import java.util.List;

/**
 * Keeps what a message quotes from giving orders to the terminal: a control character is shown as a
 * question mark. Tabs and line ends lay out the message, so they stay, unless they are in a name.
 *
 * @param names the names that a message may quote
 */
record Printable(List<String> names) {
  String of(String text) {
    String shown = text;
    for (String name : names) {
      if (!name.isBlank() && (name.indexOf('\n') >= 0 || name.indexOf('\t') >= 0)) {
        shown = shown.replace(name, name.replace('\n', '?').replace('\t', '?'));
      }
    }
    char[] characters = shown.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char character = characters[i];
      if (Character.isISOControl(character)
          && character != '\n'
          && character != '\t'
          && !shown.startsWith("\r\n", i)) {
        characters[i] = '?';
      }
    }
    return new String(characters);
  }
}
