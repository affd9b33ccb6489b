package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.look.Presentation;
import edison.vm.vt52.Vt52;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JToolBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class FirstMinuteWindowTest {
  @TempDir private Path home;

  @Test
  void theSystemBootsInTheMachineLayoutWithItsWholeScreenInSight() {
    try (User user = User.newcomer(home)) {
      EventThread.run(() -> user.window.frame().setSize(1280, 720));
      user.click(user.find("Boot the 1982 system", JButton.class), 0.5, 0.5);
      user.awaitTerminal("both disks are standard");
      user.type("s");
      user.awaitTerminal("Command =");
      user.type("list\n0\n");
      user.awaitTerminal("pages available");

      user.find("Files in drive 0", JTable.class);
      user.find("Files in drive 1", JTable.class);
      JPanel panel = user.find("Front panel", JPanel.class);
      JPanel screen = user.find("Terminal", JPanel.class);
      eventually(
          () -> {
            int lines = user.window.desk().operator().machine().terminal().screen().lines().size();
            Rectangle seen = screen.getVisibleRect();
            assertThat(lines).isGreaterThan(Vt52.ROWS);
            assertThat(seen.height).isEqualTo(Vt52.ROWS * screen.getHeight() / lines);
            assertThat(seen.y + seen.height).isEqualTo(screen.getHeight());
            assertThat(panel.getWidth()).isGreaterThan(520);
          });

      user.choose("Go", "Front Panel");
      user.type("1750");
      JPanel switches = user.find("Switches", JPanel.class);
      eventually(
          () ->
              assertThat(switches.getAccessibleContext().getAccessibleDescription())
                  .isEqualTo("001750"));
      user.press(KeyEvent.VK_F1);
      JComboBox<?> contents = user.find("Contents", JComboBox.class);
      eventually(() -> assertThat(contents.getSelectedItem()).asString().startsWith("Front panel"));
    }
  }

  @Test
  void presentationEnlargesTheTextAloneAndKeepsItsLineInSight() {
    try (User user = new User(home)) {
      user.write(".edison", "\n".repeat(200));
      user.goToLine(150);
      JTextArea text = user.find("Editor", JTextArea.class);
      JToolBar tools = user.find("Tool bar", JToolBar.class);
      int letters = EventThread.get(() -> text.getFont().getSize());
      Dimension bar = EventThread.get(tools::getPreferredSize);
      user.choose("View", "Presentation Mode");
      eventually(
          () -> {
            int line = text.getFontMetrics(text.getFont()).getHeight();
            assertThat(text.getFont().getSize()).isGreaterThan(letters * 4 / 3);
            assertThat(text.getVisibleRect().contains(0, 149.5 * line)).isTrue();
            assertThat(tools.getPreferredSize()).isEqualTo(bar);
          });

      EventThread.run(() -> user.window.frame().setSize(700, 500));
      JComponent last = user.find("Presentation Mode", JComponent.class);
      eventually(
          () ->
              assertThat(last.getBounds().getMaxX())
                  .isLessThanOrEqualTo(tools.getWidth())
                  .isLessThan(700));
    } finally {
      EventThread.run(() -> Presentation.set(false));
    }
  }
}
