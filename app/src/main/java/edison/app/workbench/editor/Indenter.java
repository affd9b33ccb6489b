package edison.app.workbench.editor;

import edison.compiler.editing.Indentation;
import edison.compiler.source.TextEdit;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Indents a new line, and lines up a word such as {@code end} once it has been typed. */
final class Indenter {
  private static final List<Character> WORD_ENDS = List.of(' ', ';', '.');

  private final CodeArea area;

  private Indenter(CodeArea area) {
    this.area = area;
  }

  static void install(CodeArea area) {
    Indenter indenter = new Indenter(area);
    indenter.bind(KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), indenter::breakLine);
    for (char sign : WORD_ENDS) {
      indenter.bind(
          KeyStroke.getKeyStroke(sign), () -> area.replaceSelection(String.valueOf(sign)));
    }
  }

  private void bind(KeyStroke key, Runnable typing) {
    Runnable edit =
        () -> {
          alignWord();
          typing.run();
        };
    area.getInputMap().put(key, key);
    area.getActionMap().put(key, new KeyAction(edit));
  }

  private void breakLine() {
    area.beginAtomicEdit();
    try {
      area.replaceSelection("");
      TextEdit edit = indentation().breakAt(area.getCaretPosition());
      make(edit);
      area.setCaretPosition(edit.span().start() + edit.text().length());
    } finally {
      area.endAtomicEdit();
    }
  }

  private void alignWord() {
    if (area.getSelectionStart() == area.getSelectionEnd()) {
      indentation().alignWordEndingAt(area.getCaretPosition()).ifPresent(this::make);
    }
  }

  private Indentation indentation() {
    return new Indentation(area.syntax(), area.getText());
  }

  private void make(TextEdit edit) {
    area.replaceRange(edit.text(), edit.span().start(), edit.span().end());
  }

  private static final class KeyAction extends AbstractAction {
    private static final long serialVersionUID = 1L;

    private final transient Runnable edit;

    KeyAction(Runnable edit) {
      this.edit = edit;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      edit.run();
    }
  }
}
