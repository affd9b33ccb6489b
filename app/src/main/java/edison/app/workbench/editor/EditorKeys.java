package edison.app.workbench.editor;

import edison.app.workbench.look.Command;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Set;
import javax.swing.Action;
import javax.swing.InputMap;
import javax.swing.KeyStroke;
import javax.swing.text.DefaultEditorKit;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextAreaEditorKit;
import org.fife.ui.rtextarea.RTextAreaEditorKit;

/** Sees to it that a key changes the text only as in every editor, or as a menu says. */
final class EditorKeys {
  /** What the library binds to keys of its own choice, where a slip of the finger finds it. */
  private static final Set<String> UNBOUND =
      Set.of(
          RTextAreaEditorKit.rtaDeleteLineAction,
          RTextAreaEditorKit.rtaDeleteRestOfLineAction,
          RTextAreaEditorKit.rtaJoinLinesAction,
          RTextAreaEditorKit.rtaDumbCompleteWordAction,
          RTextAreaEditorKit.clipboardHistoryAction,
          RTextAreaEditorKit.rtaNextBookmarkAction,
          RTextAreaEditorKit.rtaPrevBookmarkAction,
          RTextAreaEditorKit.rtaPrevOccurrenceAction,
          RSyntaxTextAreaEditorKit.rstaToggleCommentAction,
          RSyntaxTextAreaEditorKit.rstaPossiblyInsertTemplateAction);

  private EditorKeys() {}

  static void install(CodeArea area) {
    InputMap keys = area.getInputMap();
    for (KeyStroke key : keys.allKeys()) {
      if (keys.get(key) instanceof String action && UNBOUND.contains(action)) {
        keys.put(key, "none");
      }
    }
    String deleteWord = DefaultEditorKit.deleteNextWordAction;
    keys.put(KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, Command.MENU), deleteWord);
    for (Action action : new DefaultEditorKit().getActions()) {
      if (deleteWord.equals(action.getValue(Action.NAME))) {
        area.getActionMap().put(deleteWord, action);
      }
    }
  }

  /**
   * Whether this is the character that comes with a shortcut, as the slash does with Ctrl+/. AltGr,
   * which does type, comes as Ctrl and Alt together.
   */
  static boolean isEchoOfShortcut(KeyEvent key) {
    boolean altTypes = key.isControlDown() || Command.MENU == InputEvent.META_DOWN_MASK;
    return key.getID() == KeyEvent.KEY_TYPED
        && !key.isAltGraphDown()
        && (key.isMetaDown() || (key.isAltDown() ? !altTypes : key.isControlDown()));
  }
}
