package edison.disks.system;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.vt52.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random keys must do to the file and the screen what they do to a plain list of lines. */
class EditorModelTest {
  private static final int WINDOW_ROWS = 22;
  private static final int SHOWN_COLUMNS = 79;
  private static final int MAX_LINE = 240;

  private final List<String> lines = new ArrayList<>();
  private final List<String> cut = new ArrayList<>();
  private final StringBuilder keys = new StringBuilder();
  private int row;
  private int column;

  @ParameterizedTest
  @CsvSource({
    "CORE, 1",
    "CORE, 2",
    "CORE, 3",
    "CORE, 4",
    "CORE, 5",
    "CORE, 6",
    "CORE, 7",
    "CORE, 8",
    "PDP11, 9"
  })
  void agreesWithAListOfLines(Processor processor, long seed) throws IOException {
    Random random = new Random(seed);
    for (int i = random.nextInt(120); i > 0; i--) {
      lines.add((i + "-").repeat(random.nextInt(30)));
    }
    lines.add("");
    var computer = new Computer(processor).withText("text", String.join("\n", lines));
    for (int i = 1; i <= 600; i++) {
      act(random);
      if (i % 60 == 0) {
        save();
      }
    }

    computer.type("edit text\n" + keys);

    assertThat(computer.text("text")).isEqualTo(String.join("\n", lines));
    assertThat(computer.drive(1).check()).isEmpty();
    assertShowsTheText(computer.screen());
  }

  @ParameterizedTest
  @CsvSource({"CORE, 11", "CORE, 12", "CORE, 13", "CORE, 14", "CORE, 15", "PDP11, 16"})
  void undoGoesBackThroughEarlierTextsToTheFirst(Processor processor, long seed)
      throws IOException {
    Random random = new Random(seed);
    for (int i = 0; i < 40; i++) {
      lines.add("line " + i);
    }
    lines.add("");
    String original = String.join("\n", lines);
    for (int i = 0; i < 150; i++) {
      act(random);
    }
    // Each split is a step.
    String halfWay = String.join("\n", lines).stripTrailing();
    split();
    int steps = 1;
    for (; steps < 20; steps++) {
      jump(random.nextInt(lines.size()), random);
      split();
    }

    assertThat(after(processor, original, Keys.UNDO.repeat(steps)).stripTrailing())
        .isEqualTo(halfWay);
    assertThat(after(processor, original, Keys.UNDO.repeat(200))).isEqualTo(original);
  }

  private String after(Processor processor, String text, String lastKeys) throws IOException {
    var computer = new Computer(processor).withText("text", text);
    computer.type("edit text\n" + keys + lastKeys + Keys.SAVE);
    return computer.text("text");
  }

  private void assertShowsTheText(Screen screen) {
    int top = row - screen.cursorRow();
    for (int i = 0; i < WINDOW_ROWS; i++) {
      String line = top + i < lines.size() ? lines.get(top + i) : "";
      boolean isShifted = top + i == row && column >= SHOWN_COLUMNS;
      if (!isShifted) {
        assertThat(screen.rows().get(i))
            .isEqualTo(
                line.length() > SHOWN_COLUMNS ? line.substring(0, SHOWN_COLUMNS) + ">" : line);
      }
    }
  }

  private void act(Random random) {
    switch (random.nextInt(12)) {
      case 0 -> goTo(Keys.HOME, row, 0);
      case 1 -> goTo(Keys.END, row, line().length());
      case 2 -> goTo(Keys.HOME + Keys.UP, Math.max(0, row - 1), 0);
      case 3 -> jump(random.nextInt(lines.size()), random);
      case 4 -> split();
      case 5 -> delete();
      case 6 -> rubOut();
      case 7 -> cutLines(1 + random.nextInt(3));
      case 8 -> paste();
      default -> insert((char) ('a' + random.nextInt(26)));
    }
  }

  private String line() {
    return lines.get(row);
  }

  private void goTo(String typed, int newRow, int newColumn) {
    keys.append(typed);
    row = newRow;
    column = newColumn;
  }

  private void jump(int target, Random random) {
    int steps = random.nextInt(lines.get(target).length() + 1);
    goTo(Keys.GO_TO + (target + 1) + "\n" + Keys.RIGHT.repeat(steps), target, steps);
  }

  private void insert(char letter) {
    keys.append(letter);
    if (line().length() < MAX_LINE) {
      lines.set(row, line().substring(0, column) + letter + line().substring(column));
      column++;
    }
  }

  private void split() {
    lines.add(row + 1, line().substring(column));
    lines.set(row, line().substring(0, column));
    goTo("\n", row + 1, 0);
  }

  private void delete() {
    keys.append(Keys.DELETE);
    if (column < line().length()) {
      lines.set(row, line().substring(0, column) + line().substring(column + 1));
    } else if (row + 1 < lines.size() && column + lines.get(row + 1).length() <= MAX_LINE) {
      lines.set(row, line() + lines.remove(row + 1));
    }
  }

  private void rubOut() {
    if (column > 0) {
      goTo(Keys.LEFT, row, column - 1);
      delete();
    } else if (row > 0) {
      goTo("\b", row - 1, lines.get(row - 1).length());
      delete();
    }
  }

  private void cutLines(int count) {
    if (row + count < lines.size()) {
      cut.clear();
      cut.addAll(lines.subList(row, row + count));
      lines.subList(row, row + count).clear();
      goTo(Keys.HOME + Keys.CUT.repeat(count), row, 0);
    }
  }

  private void paste() {
    lines.addAll(row, cut);
    goTo(Keys.PASTE, row + cut.size(), cut.isEmpty() ? column : 0);
  }

  private void save() {
    keys.append(Keys.SAVE);
    if (!lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }
}
