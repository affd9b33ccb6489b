package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import edison.app.workbench.EventThread;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Theme;
import edison.app.workbench.look.Zoom;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JScrollBar;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDisplay
class WindowTest {
  @TempDir private Path home;

  @AfterEach
  void restoreTheLook() {
    EventThread.run(Zoom.NORMAL::install);
  }

  @Test
  void layoutLookAndOpenFilesComeBack() throws IOException {
    Path file = Files.writeString(home.resolve("mine.edison"), "proc main begin skip end");
    try (User user = new User(home, file)) {
      user.choose("View", "Sidebar");
      user.choose("View", "Dark Theme");
      user.choose("View", "Zoom In");
    }
    EventThread.run(Zoom.NORMAL::install);
    EventThread.run(Theme.LIGHT::install);
    try (User user = new User(home)) {
      eventually(
          () -> {
            assertThat(user.editor().text().name()).isEqualTo("mine.edison");
            assertThat(FlatLaf.isLafDark()).isTrue();
            assertThat(UIScale.getZoomFactor()).isEqualTo(1.1f);
            assertThat(user.components().filter(Component::isShowing).map(Component::getName))
                .contains("Output divider")
                .doesNotContain("Sidebar divider");
          });
    }
  }

  @Test
  void anUnsavedTextKeepsTheWindowOpenUntilItIsSaved() throws IOException {
    Path file = Files.writeString(home.resolve("mine.edison"), "skip\r\n");
    try (User user = new User(home, file)) {
      user.type("x");
      user.prompts.replies.add(Prompts.Reply.CANCEL);
      assertThat(EventThread.get(user.window::quit)).isFalse();
      user.press(KeyEvent.VK_S, User.MENU);
      assertThat(file).binaryContent().asString().isEqualTo("xskip\r\n");
    }
  }

  @Test
  void panesMakeWayForAListingOnlyWhileItIsInFront() {
    try (User user = new User(home)) {
      JTabbedPane sidebar = user.find("Sidebar", JTabbedPane.class);
      user.choose("Run", "Listing");
      user.await("the pane to go", () -> !sidebar.isShowing());
      user.press(KeyEvent.VK_W, User.MENU);
      user.await("the pane to come back", sidebar::isShowing);
    }
  }

  @Test
  void closingAListingLeadsBackToItsText() {
    try (User user = new User(home)) {
      user.write(".edison", "");
      user.choose("Go", "Previous Tab");
      user.choose("Run", "Listing");
      user.await("the listing", () -> user.window.editors().inFront().isEmpty());
      user.choose("File", "Close Tab");
      assertThat(EventThread.get(() -> user.editor().text().name())).isEqualTo("hello.edison");
    }
  }

  @Test
  void theManualHasEveryPageThatTheHelpMenuNames() {
    try (User user = new User(home)) {
      Set<String> titles = new HashSet<>();
      List<String> pages =
          List.of(
              "Manual",
              "The First Half Hour",
              "Tutorial: Finding a Deadlock",
              "The Edison Language");

      for (String page : pages) {
        user.choose("Help", page);
        JComboBox<?> contents = user.find("Contents", JComboBox.class);
        titles.add(EventThread.get(() -> String.valueOf(contents.getSelectedItem())));
      }
      assertThat(titles).hasSameSizeAs(pages);
    }
  }

  @Test
  void shortcutsAreDistinctPortableAndNotTakenByTheEditor() {
    try (User user = new User(home)) {
      JTextArea area = user.find("Editor", JTextArea.class);
      List<JMenuItem> items =
          EventThread.get(
              () ->
                  menus(user)
                      .flatMap(WindowTest::items)
                      .filter(item -> item.getAccelerator() != null)
                      .toList());
      assertThat(items)
          .extracting(JMenuItem::getAccelerator)
          .doesNotHaveDuplicates()
          .noneMatch(key -> (key.getModifiers() & InputEvent.ALT_DOWN_MASK) != 0);
      assertThat(items)
          .filteredOn(item -> area.getActionForKeyStroke(item.getAccelerator()) != null)
          .extracting(JMenuItem::getText)
          .isSubsetOf("Undo", "Redo", "Cut", "Copy", "Paste", "Select All");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Files", "Diskettes", "Terminal", "Front Panel"})
  void tabsAreTurnedFromAnyView(String view) {
    try (User user = new User(home)) {
      user.write(".edison", "");
      user.choose("Go", view);
      user.await(
          "the keyboard to leave the editor",
          () -> !(user.window.frame().getMostRecentFocusOwner() instanceof JTextArea));
      user.press(KeyEvent.VK_PAGE_UP, User.MENU);
      user.await("the other text", () -> user.editor().text().name().equals("hello.edison"));
    }
  }

  @Test
  void theShortcutForReplaceWorksInTheFindField() {
    try (User user = new User(home)) {
      user.choose("Edit", "Find…");
      JTextComponent wanted = user.find("Find", JTextComponent.class);
      user.await("the field to get the keyboard", wanted::isFocusOwner);
      user.type("say");
      user.press(SystemInfo.isMacOS ? KeyEvent.VK_R : KeyEvent.VK_H, User.MENU);
      user.find("Replace with", JTextComponent.class);
      eventually(() -> assertThat(wanted.getText()).isEqualTo("say"));
    }
  }

  @Test
  void everyMenuGivesItsItemsDistinctLetters() {
    try (User user = new User(home)) {
      EventThread.run(
          () -> {
            assertThat(menus(user).map(JMenu::getMnemonic)).doesNotHaveDuplicates();
            menus(user)
                .forEach(
                    menu ->
                        assertThat(items(menu).map(item -> (char) item.getMnemonic()))
                            .as(menu.getText())
                            .doesNotHaveDuplicates());
          });
    }
  }

  @Test
  void everyControlOfEveryViewHasAnAccessibleName() {
    try (User user = new User(home)) {
      for (String view :
          List.of(
              "Files",
              "Diskettes",
              "Outline",
              "Problems",
              "Printer",
              "Terminal",
              "Front Panel",
              "Processes",
              "Who Waits",
              "Trace",
              "Chart",
              "Exploration")) {
        user.choose("Go", view);
      }
      user.choose("Edit", "Replace…");
      eventually(
          () ->
              assertThat(user.components().filter(WindowTest::isControl))
                  .hasSizeGreaterThan(30)
                  .filteredOn(
                      control ->
                          Objects.toString(control.getAccessibleContext().getAccessibleName(), "")
                              .isEmpty())
                  .isEmpty());
    }
  }

  private static boolean isControl(Component component) {
    boolean isPart =
        Stream.of(JComboBox.class, JSpinner.class, JScrollBar.class)
            .anyMatch(whole -> SwingUtilities.getAncestorOfClass(whole, component) != null);
    return !isPart
        && !(component instanceof UIResource)
        && Stream.of(
                AbstractButton.class,
                JTextComponent.class,
                JTable.class,
                JTree.class,
                JComboBox.class,
                JSpinner.class,
                JTabbedPane.class)
            .anyMatch(kind -> kind.isInstance(component));
  }

  private static Stream<JMenu> menus(User user) {
    return Arrays.stream(user.window.frame().getJMenuBar().getComponents()).map(JMenu.class::cast);
  }

  private static Stream<JMenuItem> items(JMenu menu) {
    return Arrays.stream(menu.getMenuComponents())
        .filter(JMenuItem.class::isInstance)
        .map(JMenuItem.class::cast);
  }
}
