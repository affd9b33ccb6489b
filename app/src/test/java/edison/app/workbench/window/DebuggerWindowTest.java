package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.workbench.EventThread;
import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.scene.Scene;
import edison.app.workbench.scene.SceneCanvas;
import edison.vm.debug.DebugView;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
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
                .anyMatch(row -> row.endsWith("writes free[1] = false")));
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
    select("Counter-example", "writes free[4] = false");
    JLabel step = user.find("Last step", JLabel.class);
    eventually(() -> assertThat(events()).endsWith("free[4] = false"));
    user.choose("Debug", "Manual Scheduling");
    select("Processes", "philosopher(4, 5) | 2");
    while (!EventThread.get(
        () -> user.rows("Processes").contains("philosopher(4, 5) |  | ended"))) {
      String before = EventThread.get(step::getText);
      user.press(KeyEvent.VK_F8);
      eventually(
          () -> assertThat(step.getText()).isNotEqualTo(before).contains("philosopher(4, 5)"));
    }
    user.choose("Debug", "Manual Scheduling");
    user.press(KeyEvent.VK_F6);
    user.awaitStatus("Finished");
    assertThat(user.terminal().strip()).startsWith("── deadlock.edison ──\n4 eats").hasLineCount(6);
  }

  @Test
  void aVisitorIsLostByHand() {
    user.choose("File", "Open Example", "race.edison");
    user.goToLine(20);
    user.press(KeyEvent.VK_F4);
    user.choose("Debug", "Manual Scheduling");

    moveUntil(0, "reads visitors = 0");
    moveUntil(1, "reads visitors = 0");
    moveUntil(0, "writes visitors = 1");
    moveUntil(1, "writes visitors = 1");
    eventually(
        () -> assertThat(user.rows("Common Variables")).containsExactly("visitors: int = 1"));
    eventually(
        () ->
            assertThat(user.rows("Trace"))
                .filteredOn(row -> row.endsWith("writes visitors = 1"))
                .hasSize(2));

    user.press(KeyEvent.VK_F6);
    user.awaitStatus("Finished");
    assertThat(user.terminal().lines()).map(String::strip).contains("5");
  }

  @Test
  void aStarvationIsOpenedAndGoesRoundUntilTheTextIsChanged() {
    user.write(".edison", ExplainingTest.STARVING);
    user.choose("Debug", "Explore Every Schedule");
    user.awaitStatus(": starvation");
    DebugControl debugging = user.window.desk().debugging();
    user.await(
        "the cycle", () -> debugging.snapshot().flatMap(shown -> shown.view().cycle()).isPresent());
    DebugView opened = EventThread.get(() -> debugging.snapshot().orElseThrow().view());

    user.choose("Debug", "Play the Cycle");
    user.await(
        "the second round",
        () ->
            debugging.snapshot().orElseThrow().view().moment()
                > opened.cycle().orElseThrow().to() + 1);

    JLabel verdict = user.find("Verdict", JLabel.class);
    assertThat(verdict.isEnabled()).isTrue();
    JTextArea area = user.find("Editor", JTextArea.class);
    EventThread.run(() -> area.append(" "));
    assertThat(verdict.isEnabled()).isFalse();
  }

  @Test
  void aMessageIsFollowedThroughTheChart() throws IOException {
    user.write(
        ".occ",
        """
        CHAN up, down :
        PAR
          VAR x :
          down ? x
          VAR y :
          SEQ
            up ? y
            down ! y + 1
          up ! 7""");
    user.choose("Debug", "Debug");
    SceneCanvas chart = user.find("Chart", SceneCanvas.class);
    user.find("Last step", JLabel.class);
    user.press(KeyEvent.VK_F6);
    user.awaitStatus("Finished");
    JLabel step = user.find("Last step", JLabel.class);
    user.await("the last message", () -> labelOf(chart, "down ! 8").isPresent());

    click(chart, "down ! 8");
    eventually(() -> assertThat(events()).contains(" 8 ", "on down"));
    for (int back = 0; !EventThread.get(this::events).contains("on up"); back++) {
      assertThat(back).isLessThan(5);
      String before = EventThread.get(step::getText);
      user.press(KeyEvent.VK_F7, User.SHIFT);
      eventually(() -> assertThat(step.getText()).isNotEqualTo(before));
    }
    // The data goes from the lowest lane to the highest.
    assertThat(EventThread.get(() -> labelOf(chart, "up ! 7")).orElseThrow().y())
        .isGreaterThan(EventThread.get(() -> labelOf(chart, "down ! 8")).orElseThrow().y());

    Path file = home.resolve("chart.svg");
    user.prompts.files.add(file);
    EventThread.run(user.find("Export Chart as SVG", AbstractButton.class)::doClick);
    assertThat(Files.readString(file)).contains(">up ! 7</text>");
  }

  private static Optional<Scene.Label> labelOf(SceneCanvas canvas, String text) {
    return canvas.scene().labels().stream().filter(label -> label.text().equals(text)).findFirst();
  }

  private void click(SceneCanvas canvas, String text) {
    double x = EventThread.get(() -> labelOf(canvas, text).orElseThrow().x() * canvas.zoom());
    user.click(canvas, x / canvas.getWidth(), 0.1);
  }

  private String events() {
    return user.components()
        .filter(each -> "What it did".equals(each.getName()))
        .map(label -> ((JLabel) label).getText())
        .findFirst()
        .orElse("");
  }

  private void moveUntil(int row, String words) {
    JTable processes = user.find("Processes", JTable.class);
    JLabel step = user.find("Last step", JLabel.class);
    user.await("the processes", () -> processes.getRowCount() > 1);
    EventThread.run(() -> processes.setRowSelectionInterval(row, row));
    do {
      String before = EventThread.get(step::getText);
      user.press(KeyEvent.VK_F7);
      eventually(() -> assertThat(step.getText()).isNotEqualTo(before));
    } while (!EventThread.get(this::events).endsWith(words));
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
