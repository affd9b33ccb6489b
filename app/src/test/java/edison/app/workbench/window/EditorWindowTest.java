package edison.app.workbench.window;

import static edison.app.workbench.EventThread.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.workbench.EventThread;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.look.Zoom;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.MenuSelectionManager;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class EditorWindowTest {
  private static final String COUNTER =
      """
      proc main
      var counter: int
        proc advance(amount: int)
        begin
          counter := counter + amount
        end
      begin
        advance(2)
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
  void theTintFollowsTheCaretsLineToAnotherZoom() {
    user.write(".edison", COUNTER);
    user.goToLine(6);
    RSyntaxTextArea area = user.find("Editor", RSyntaxTextArea.class);
    EventThread.run(
        () -> {
          try {
            user.window.appearance().setZoom(new Zoom(150));
            user.window.frame().validate();
            assertTinted(area, 6);
          } finally {
            Zoom.NORMAL.install();
          }
        });
  }

  private static void assertTinted(RSyntaxTextArea area, int line) {
    BufferedImage picture =
        new BufferedImage(area.getWidth(), area.getHeight(), BufferedImage.TYPE_INT_RGB);
    area.paint(picture.getGraphics());
    int bottom = area.getInsets().top + line * area.getLineHeight() - 1;
    assertThat(picture.getRGB(area.getWidth() - 8, bottom))
        .isEqualTo(area.getCurrentLineHighlightColor().getRGB());
  }

  @Test
  void typingIndentsAndLinesUpTheEnd() {
    user.write(".edison", "");
    user.type("proc main\nbegin\nif true do\nskip\nend\nend\n");
    assertThat(text()).isEqualTo("proc main\nbegin\n  if true do\n    skip\n  end\nend\n");
  }

  @Test
  void findReplaceAndUndo() {
    user.write(".edison", COUNTER);
    user.choose("Edit", "Replace…");
    user.type("counter");
    JLabel matches = user.find("Matches", JLabel.class);
    eventually(() -> assertThat(matches.getText()).isEqualTo("3 matches"));
    RSyntaxTextArea area = user.find("Editor", RSyntaxTextArea.class);
    EventThread.run(() -> assertMarked(area, COUNTER.lastIndexOf("counter") + 2));
    JTextField replacement = user.find("Replace with", JTextField.class);
    EventThread.run(() -> replacement.setText("counter2"));
    user.click(user.find("Replace All", JButton.class), 0.5, 0.5);
    assertThat(text()).isEqualTo(COUNTER.replace("counter", "counter2"));
    user.choose("Edit", "Undo");
    assertThat(text()).isEqualTo(COUNTER);
  }

  @Test
  void aNameLeadsToItsDeclarationAndABlockToItsEnd() {
    user.write(".edison", COUNTER);
    user.goToLine(8);
    user.press(KeyEvent.VK_F12);
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(3));
    user.goToLine(4);
    user.choose("Go", "Matching Word");
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(6));
  }

  @Test
  void aVariableIsRenamedInOneEditUnlessItsNewNameIsTaken() {
    user.write(".edison", COUNTER);
    user.goToLine(5);
    user.prompts.texts.add("amount");
    user.choose("Edit", "Rename Symbol…");
    eventually(
        () -> assertThat(user.prompts.said.toString()).contains("In line 5, 'amount' would then"));
    assertThat(text()).isEqualTo(COUNTER);

    user.prompts.texts.add("total");
    user.press(KeyEvent.VK_F2, User.SHIFT);
    eventually(
        () ->
            assertThat(user.editor().text().text()).isEqualTo(COUNTER.replace("counter", "total")));
    user.choose("Edit", "Undo");
    assertThat(text()).isEqualTo(COUNTER);
  }

  @Test
  void backReturnsFromADeclarationAndFromAUse() {
    user.write(".edison", COUNTER);
    user.goToLine(8);
    user.choose("Go", "Declaration");
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(3));
    user.choose("Go", "Uses");
    assertThat(chooseAtCaret(1)).isEqualTo("line 8:  advance(2)");
    user.choose("Go", "Jump Back");
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(3));
    user.choose("Go", "Jump Back");
    eventually(() -> assertThat(user.editor().caretLine()).isEqualTo(8));
  }

  @Test
  void aTextIsFixedAndIndentedAgain() {
    user.write(
        ".edison",
        COUNTER
            .replace("counter := counter + amount", "counter += amount")
            .replaceAll("(?m)^ +", ""));
    user.goToLine(5);
    user.choose("Edit", "Quick Fix");
    assertThat(chooseAtCaret(0)).isEqualTo("Change to 'counter := counter + amount'");
    user.choose("Edit", "Indent Again");
    eventually(() -> assertThat(user.editor().text().text()).isEqualTo(COUNTER));
  }

  @Test
  void tabLeadsFromWhatIsSoughtToItsReplacement() {
    user.write(".edison", COUNTER);
    user.choose("Edit", "Replace…");
    JTextField wanted = user.find("Find", JTextField.class);
    JTextField replacement = user.find("Replace with", JTextField.class);
    user.await("the keyboard in the first field", wanted::isFocusOwner);
    user.type("coun");
    EventThread.run(wanted::transferFocus);
    user.await("the keyboard in the second field", replacement::isFocusOwner);
    EventThread.run(replacement::transferFocusBackward);
    user.await("the keyboard back in the first field", wanted::isFocusOwner);
  }

  @Test
  void theLastOfManyTabsStaysWholeWhenItsTextIsChanged() {
    for (int count = 0; count < 14; count++) {
      user.write(".edison", "");
    }
    JTabbedPane tabs = user.find("Open tabs", JTabbedPane.class);
    user.await("the last tab", () -> hiddenWidth(tabs) == 0);
    user.type("x");
    user.await(
        "the sign of a change", () -> tabs.getTitleAt(tabs.getSelectedIndex()).endsWith("•"));
    assertThat(EventThread.get(() -> hiddenWidth(tabs))).isZero();
  }

  private static int hiddenWidth(JTabbedPane tabs) {
    Component row =
        Stream.of(tabs.getComponents())
            .filter(JViewport.class::isInstance)
            .findFirst()
            .orElseThrow();
    Rectangle tab = tabs.getBoundsAt(tabs.getSelectedIndex());
    return tab.width - tab.intersection(row.getBounds()).width;
  }

  /** Chooses an item of the menu that opens, and gives its label. */
  private String chooseAtCaret(int row) {
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    user.await("a menu", () -> menus.getSelectedPath().length > 0);
    return EventThread.get(
        () -> {
          JMenuItem item = (JMenuItem) menus.getSelectedPath()[0].getSubElements()[row];
          menus.clearSelectedPath();
          item.doClick(0);
          return item.getText();
        });
  }

  @Test
  void theOnlyNameThatFitsIsCompleted() {
    user.write(".edison", COUNTER);
    user.goToLine(8);
    user.type("coun");
    user.type(" ");
    user.press(KeyEvent.VK_LEFT);
    user.choose("Edit", "Complete Name");
    eventually(() -> assertThat(user.editor().text().text()).contains("  counter advance(2)"));
  }

  @Test
  void hoveringOverANameTellsItsType() {
    user.write(".edison", COUNTER);
    JTextArea area = user.find("Editor", JTextArea.class);
    eventually(
        () -> assertThat(tipAt(area, COUNTER.lastIndexOf("amount") + 2)).contains("amount: int"));
  }

  @Test
  void theOutlineListsTheDeclarations() {
    user.write(".edison", COUNTER);
    user.choose("Go", "Outline");
    eventually(() -> assertThat(user.rows("Outline")).contains("main", "advance"));
  }

  @Test
  void aBlockFoldsAndGoingIntoItUnfoldsIt() {
    user.write(".edison", COUNTER);
    RSyntaxTextArea area = user.find("Editor", RSyntaxTextArea.class);
    user.await("the folds", () -> area.getFoldManager().getFoldCount() > 0);
    user.goToLine(4);
    user.choose("Edit", "Fold or Unfold");
    assertThat(EventThread.get(() -> area.getFoldManager().isLineHidden(4))).isTrue();
    user.goToLine(5);
    assertThat(EventThread.get(() -> area.getFoldManager().isLineHidden(4))).isFalse();
  }

  @Test
  void aTextOnADisketteIsSavedAndFollowedLikeAnyOther() {
    user.write(".edison", COUNTER);
    user.prompts.replies.add(Prompts.Reply.NO);
    user.prompts.texts.add("counter");
    user.choose("File", "Save to Diskette…");
    user.choose("Go", "Diskettes");
    eventually(
        () ->
            assertThat(user.rows("Files in drive 0").toString() + user.rows("Files in drive 1"))
                .contains("counter"));
    assertThat(EventThread.get(() -> user.editor().text().modified())).isFalse();
  }

  private static void assertMarked(RSyntaxTextArea area, int index) {
    BufferedImage picture =
        new BufferedImage(area.getWidth(), area.getHeight(), BufferedImage.TYPE_INT_RGB);
    area.paint(picture.getGraphics());
    try {
      Rectangle place = area.modelToView2D(index).getBounds();
      assertThat(picture.getRGB(place.x, place.y))
          .isEqualTo(area.getMarkAllHighlightColor().getRGB());
    } catch (BadLocationException problem) {
      throw new AssertionError(problem);
    }
  }

  private String text() {
    return EventThread.get(() -> user.editor().text().text());
  }

  private static String tipAt(JTextArea area, int index) {
    try {
      Rectangle place = area.modelToView2D(index).getBounds();
      return String.valueOf(
          area.getToolTipText(
              new MouseEvent(area, MouseEvent.MOUSE_MOVED, 0, 0, place.x, place.y + 2, 0, false)));
    } catch (BadLocationException problem) {
      throw new AssertionError(problem);
    }
  }
}
