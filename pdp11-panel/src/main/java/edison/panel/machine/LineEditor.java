package edison.panel.machine;

import edison.vm.vt52.Vt52;

/** Shows typing and lets it be corrected, as a host's terminal does for a program that reads. */
final class LineEditor {
  private static final char CONTROL_D = 4;
  private static final char CONTROL_U = 21;
  private static final char END_MARK = 25;
  private static final char ESCAPE = 27;
  private static final char DELETE = 127;

  private final Vt52 screen;
  private final KeyQueue finished;
  private final StringBuilder line = new StringBuilder();
  private boolean inEscapeSequence;

  LineEditor(Vt52 screen, KeyQueue finished) {
    this.screen = screen;
    this.finished = finished;
  }

  void take(char key) {
    if (inEscapeSequence && key >= 'A' && key <= 'R') {
      // An arrow or function key, which means nothing here.
      inEscapeSequence = false;
      return;
    }
    inEscapeSequence = key == ESCAPE;
    switch (key) {
      case '\r', '\n' -> {
        screen.receive('\n');
        finish('\n');
      }
      case CONTROL_D -> finish(END_MARK);
      case '\b', DELETE -> shortenTo(line.length() - 1);
      case CONTROL_U -> shortenTo(0);
      default -> append(key);
    }
  }

  void clear() {
    line.setLength(0);
  }

  private void append(char key) {
    if (key >= ' ' || key == '\t') {
      line.append(key);
      screen.receive(key == '\t' ? ' ' : key);
    }
  }

  private void shortenTo(int length) {
    while (line.length() > Math.max(0, length)) {
      line.setLength(line.length() - 1);
      screen.rubOut();
    }
  }

  private void finish(char last) {
    finished.add(line.append(last).toString());
    clear();
  }
}
