package edison.disks.system;

/** The editor's keys, as a VT52 sends them. */
final class Keys {
  static final String UP = "\033A";
  static final String DOWN = "\033B";
  static final String RIGHT = "\033C";
  static final String LEFT = "\033D";
  static final String DELETE = "\177";
  static final String BACKSPACE = "\b" + DELETE;
  static final String HOME = control('a');
  static final String END = control('z');
  static final String NEXT_PAGE = control('n');
  static final String PREVIOUS_PAGE = control('p');
  static final String GO_TO = control('t');
  static final String BLOCK = control('b');
  static final String CUT = control('k');
  static final String PASTE = control('u');
  static final String UNDO = control('y');
  static final String NEXT_MISTAKE = control('w');
  static final String FIND = control('f');
  static final String REPLACE = control('r');
  static final String SAVE = control('s');
  static final String SAVE_AS = control('o');
  static final String HELP = control('g');
  static final String EXIT = control('x');

  private Keys() {}

  private static String control(char letter) {
    return String.valueOf((char) (letter - 'a' + 1));
  }
}
