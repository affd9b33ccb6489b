package edison.app.workbench.editor;

import edison.app.workbench.analysis.Indentation;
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
      int caret = area.getCaretPosition();
      String text = area.getText();
      int line = area.lineAt(caret);
      String before = text.substring(area.lineSpan(line).start(), caret);
      String after = text.substring(caret, area.lineSpan(line).end());
      int start = caret - (before.length() - before.stripTrailing().length());
      int end = caret + after.length() - after.stripLeading().length();
      String indent =
          before.isBlank()
              ? text.substring(start, end)
              : new Indentation(area.syntax(), text).forBreakAt(caret);
      area.replaceRange("\n" + indent, start, end);
      area.setCaretPosition(start + 1 + indent.length());
    } finally {
      area.endAtomicEdit();
    }
  }

  private void alignWord() {
    if (area.getSelectionStart() != area.getSelectionEnd()) {
      return;
    }
    int caret = area.getCaretPosition();
    Indentation indentation = new Indentation(area.syntax(), area.getText());
    String present = indentation.ofLineAt(caret);
    int start = indentation.lineStart(caret);
    indentation
        .forWordEndingAt(caret)
        .filter(wanted -> wanted.length() < present.length())
        .ifPresent(wanted -> area.replaceRange(wanted, start, start + present.length()));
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
