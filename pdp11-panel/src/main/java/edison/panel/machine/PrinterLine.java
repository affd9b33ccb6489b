package edison.panel.machine;

import edison.vm.device.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;

/** A line printer. {@link #print} is the machine's side; the other methods are for any thread. */
public final class PrinterLine implements Printer {
  public static final int COLUMNS = 132;

  /** Several times the largest text that a diskette holds; older lines are forgotten. */
  public static final int MOST_LINES = 20_000;

  private final Executor machineThread;
  private final Deque<String> finished = new ArrayDeque<>();
  private final StringBuilder line = new StringBuilder();
  private int column;
  private long forgotten;
  private boolean changed;
  private volatile Printout printout = new Printout(List.of(""), 0);

  PrinterLine(Executor machineThread) {
    this.machineThread = machineThread;
  }

  /** The paper as it was at the last snapshot. */
  public Printout printout() {
    return printout;
  }

  /** Tears off the paper. */
  public void clear() {
    machineThread.execute(
        () -> {
          endLine();
          forgotten += finished.size();
          finished.clear();
          changed = true;
        });
  }

  @Override
  public void print(int code) {
    char character = (char) (code & 0x7F);
    changed = true;
    switch (character) {
      case '\n' -> endLine();
      case '\r' -> column = 0;
      case '\b' -> column = Math.max(0, column - 1);
      case '\t' -> column = Math.min(COLUMNS, (column / 8 + 1) * 8);
      case '\f' -> endPage();
      default -> strike(character);
    }
  }

  void publish() {
    if (changed) {
      changed = false;
      List<String> lines = new ArrayList<>(finished);
      lines.add(line.toString());
      printout = new Printout(lines, forgotten);
    }
  }

  private void strike(char character) {
    if (Character.isISOControl(character)) {
      return;
    }
    if (column == COLUMNS) {
      endLine();
    }
    while (line.length() <= column) {
      line.append(' ');
    }
    if (character != ' ') {
      line.setCharAt(column, character);
    }
    column++;
  }

  private void endPage() {
    if (!line.isEmpty()) {
      endLine();
    }
    line.append(Printout.PAGE_BREAK);
    endLine();
  }

  private void endLine() {
    if (finished.size() == MOST_LINES) {
      finished.removeFirst();
      forgotten++;
    }
    finished.addLast(line.toString());
    line.setLength(0);
    column = 0;
  }
}
