package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.workbench.EventThread;
import edison.app.workbench.document.LineMark;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class DebuggerWindowTest {
  private static final String COUNTING =
      """
      proc main(proc write(c: char))
      var count: int
      begin count := 1;
        write('a');
        count := 2;
        write('b');
        count := 3
      end""";

  @TempDir private Path home;
  private User user;

  @BeforeEach
  void openWindow() {
    user = new User(home);
  }

  @AfterEach
  void closeWindow() {
    user.close();
  }

  @Test
  void aBreakpointHoldsTheProgramAndAStepBackUndoesVariablesAndOutput() {
    user.write(".edison", COUNTING);
    JComponent margin = user.find("Breakpoints", JComponent.class);
    JTextArea area = user.find("Editor", JTextArea.class);
    user.await("the layout", () -> margin.getHeight() > 0);
    user.click(
        margin,
        0.5,
        EventThread.get(
            () -> 6.7 * area.getFontMetrics(area.getFont()).getHeight() / margin.getHeight()));
    user.press(
        SystemInfo.isMacOS ? KeyEvent.VK_R : KeyEvent.VK_F5,
        SystemInfo.isMacOS ? User.MENU | User.SHIFT : User.MENU);
    eventually(() -> assertThat(user.rows("Processes")).containsExactly("program | 7 | running"));
    eventually(() -> assertThat(user.rows("Variables")).contains("count: int = 2"));
    user.awaitTerminal("ab");
    user.press(KeyEvent.VK_F7, User.SHIFT);
    user.press(KeyEvent.VK_F7, User.SHIFT);
    eventually(() -> assertThat(user.rows("Variables")).contains("count: int = 1"));
    eventually(() -> assertThat(user.terminal().strip()).isEqualTo("a"));
    eventually(
        () -> assertThat(user.editor().marks()).extracting(LineMark::line).containsExactly(5));
  }

  @Test
  void aCounterExampleIsReplayedAndWalkedOnTheChart() {
    user.choose("File", "Open Example", "deadlock.edison");
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus(": deadlock");
    eventually(
        () ->
            assertThat(user.rows("Processes"))
                .filteredOn(row -> row.matches(".*waits for free\\[right].*free\\[\\d] = false"))
                .hasSize(5));
    eventually(
        () ->
            assertThat(user.rows("Counter-example"))
                .anyMatch(row -> row.endsWith("free[1] := false")));
    user.choose("Go", "Chart");
    JPanel chart = user.find("Chart", JPanel.class);
    user.click(chart, 0, 0.1);
    user.await("the keyboard", chart::isFocusOwner);
    user.press(KeyEvent.VK_HOME);
    JLabel step = user.find("Last step", JLabel.class);
    eventually(() -> assertThat(step.getText()).isEqualTo("At the start"));
    user.press(KeyEvent.VK_RIGHT);
    eventually(() -> assertThat(step.getText()).startsWith("Step 1: program"));
    user.press(KeyEvent.VK_F6);
    user.awaitTerminal("5 processes wait");
  }

  @Test
  void theUserSchedulesAWayOutOfTheDeadlockAsTheTutorialDoes() {
    user.choose("File", "Open Example", "deadlock.edison");
    user.choose("Debug", "Explore Every Schedule");
    select("Counter-example", "free[4] := false");
    JLabel step = user.find("Last step", JLabel.class);
    eventually(() -> assertThat(step.getText()).endsWith("free[4] := false"));
    user.choose("Debug", "Manual Scheduling");
    select("Processes", "4 | 2");
    while (!EventThread.get(() -> user.rows("Processes").contains("4 |  | ended"))) {
      String before = EventThread.get(step::getText);
      user.press(KeyEvent.VK_F8);
      eventually(
          () -> assertThat(step.getText()).isNotEqualTo(before).contains("philosopher(4, 5)"));
    }
    user.choose("Debug", "Manual Scheduling");
    user.press(KeyEvent.VK_F6);
    user.awaitStatus("Finished");
    assertThat(user.terminal().strip()).startsWith("4 eats").hasLineCount(5);
  }

  private void select(String name, String words) {
    JTable table = user.find(name, JTable.class);
    user.await(words, () -> user.rows(name).toString().contains(words));
    EventThread.run(
        () -> {
          int row =
              IntStream.range(0, table.getRowCount())
                  .filter(index -> user.rows(name).get(index).contains(words))
                  .findFirst()
                  .orElseThrow();
          table.setRowSelectionInterval(row, row);
        });
  }
}
