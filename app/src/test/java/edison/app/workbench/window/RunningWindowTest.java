package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.panel.machine.Processor;
import edison.panel.machine.RunState;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDisplay
class RunningWindowTest {
  private static final String ECHO_ONE =
      """
      proc main(proc read(var c: char); proc write(c: char))
      var c: char
      begin
      write('?'); read(c);
      write(c); write(k); write('!')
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
  void oneKeyRunsTheFirstExample() {
    user.press(KeyEvent.VK_F5);
    user.awaitTerminal("Hello, world!");
    user.awaitStatus("Finished hello.edison");
    user.await(
        "the keyboard to be back in the editor",
        () -> "Editor".equals(user.window.frame().getMostRecentFocusOwner().getName()));
  }

  @ParameterizedTest
  @EnumSource(Processor.class)
  void aProgramIsTypedMendedRunAndAnswered(Processor processor) {
    user.choose("Run", "Processor", processor.label());
    user.press(KeyEvent.VK_N, User.MENU);
    user.choose("Edit", "Select All");
    user.type(ECHO_ONE);
    user.choose("Go", "Problems");
    user.await("the mistake", () -> user.rows("Problems").toString().contains("line 5"));
    user.press(KeyEvent.VK_5, User.MENU);
    user.press(KeyEvent.VK_DOWN);
    user.press(KeyEvent.VK_ENTER);
    user.press(KeyEvent.VK_DELETE);
    user.type("c");
    eventually(() -> assertThat(user.rows("Problems")).isEmpty());
    user.press(KeyEvent.VK_F5);
    user.awaitStatus("waiting for a key");
    user.type("x\n");
    user.awaitTerminal("?x\nxx!");
    assertThat(user.window.desk().operator().machine().snapshot().processor()).contains(processor);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skip", "write('x')"})
  void aRunawayIsPausedResumedAndStopped(String statement) {
    user.write(
        ".edison", "proc main(proc write(c: char)) begin while true do " + statement + " end end");
    user.press(KeyEvent.VK_F5);
    user.choose("Run", "Pause");
    user.awaitStatus("Paused");
    user.choose("Run", "Resume");
    user.awaitStatus("Running");
    user.press(KeyEvent.VK_F5, User.SHIFT);
    user.awaitStatus("Stopped");
    eventually(() -> assertThat(user.window.desk().operator().state()).isEqualTo(RunState.STOPPED));
  }

  @Test
  void aFileIsDraggedWithoutBeingSelectedFirst() {
    user.choose("Go", "Diskettes");
    JTable files = user.find("Files in drive 1", JTable.class);
    user.await("the catalog", () -> files.getRowCount() > 2 && files.getWidth() > 0);
    List<Integer> dragged = new CopyOnWriteArrayList<>();
    EventThread.run(
        () -> {
          files.setTransferHandler(
              new TransferHandler("name") {
                private static final long serialVersionUID = 1;

                @Override
                public void exportAsDrag(JComponent source, InputEvent press, int action) {
                  Arrays.stream(files.getSelectedRows()).forEach(dragged::add);
                }
              });
          files.dispatchEvent(mouseOnRow(files, MouseEvent.MOUSE_PRESSED, 2));
          files.dispatchEvent(mouseOnRow(files, MouseEvent.MOUSE_DRAGGED, 0));
        });
    assertThat(dragged).containsExactly(2);
  }

  private static MouseEvent mouseOnRow(JTable table, int id, int row) {
    int y = (int) table.getCellRect(row, 0, true).getCenterY();
    return new MouseEvent(
        table, id, 0, InputEvent.BUTTON1_DOWN_MASK, 20, y, 1, false, MouseEvent.BUTTON1);
  }

  @Test
  void aFailureIsShownAtItsLine() {
    user.write(".edison", "proc main\nvar x: int\nbegin x := 0;\n  x := 1 div x\nend");
    user.press(KeyEvent.VK_F5);
    user.awaitTerminal("untitled.edison:4: range limit exceeded");
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(4));
  }

  @ParameterizedTest
  @EnumSource(Processor.class)
  void theSystemBootsAndTakesACommand(Processor processor) {
    user.choose("Run", "Processor", processor.label());
    user.choose("Run", "Boot System");
    user.awaitTerminal("both disks are standard");
    user.type("s");
    user.awaitTerminal("Command =");
    user.type("list\n0\n");
    user.awaitTerminal("compile");
  }

  @Test
  void aFileIsCopiedToTheOtherDrive() {
    user.choose("Go", "Diskettes");
    JTable system = user.find("Files in drive 0", JTable.class);
    user.await("the catalog", () -> system.getRowCount() > 0);
    user.click(system, 0.2, 0.01);
    String name = EventThread.get(() -> user.rows("Files in drive 0").get(system.getSelectedRow()));
    user.choose("Diskette", "Copy to the Other Drive");
    eventually(
        () ->
            assertThat(user.rows("Files in drive 1"))
                .anyMatch(row -> row.startsWith(name.split(" ", 2)[0])));
  }

  @Test
  void aProgramIsToggledInAndRun() {
    user.choose("Run", "Blank PDP-11");
    user.choose("Go", "Front Panel");
    // MOVB #'*, @#177566; HALT
    user.type("1000l112737d52d177566d0d1000ls");
    user.awaitTerminal("*");
    user.awaitStatus("halted");
  }

  @Test
  void theListingSetsTextAndBothCodesSideBySide() {
    user.choose("Run", "Listing");
    eventually(
        () ->
            assertThat(user.rows("Listing"))
                .anyMatch(row -> row.matches(" +13  write\\(nl\\) \\|.+\\|.+")));
  }
}
