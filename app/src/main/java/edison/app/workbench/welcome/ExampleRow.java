package edison.app.workbench.welcome;

import com.formdev.flatlaf.ui.FlatUIUtils;
import edison.app.workbench.look.PlainText;
import edison.app.workbench.look.Presentation;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.manual.Course;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import javax.swing.JButton;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/**
 * A button with an example's name and its line. It draws both itself, as a pair of styled labels
 * for each example would delay the first window.
 */
final class ExampleRow extends JButton {
  private static final long serialVersionUID = 1L;
  private static final int HEIGHT_OF_ROW = 22;
  private static final int WIDTH_OF_NAMES = 156;
  private static final int INSET = 6;

  private final String line;

  ExampleRow(Course.Example example, Runnable open) {
    super(example.file());
    line = example.line();
    Widgets.named(example.file(), this);
    setToolTipText(PlainText.of(line));
    setBorderPainted(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    addActionListener(event -> open.run());
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(0, Presentation.scale(HEIGHT_OF_ROW));
  }

  @Override
  protected void processFocusEvent(FocusEvent event) {
    super.processFocusEvent(event);
    if (isFocusOwner()) {
      scrollRectToVisible(new Rectangle(getSize()));
    }
  }

  @Override
  protected void paintComponent(Graphics g) {
    int inset = Presentation.scale(INSET);
    if (isFocusOwner() || getModel().isRollover()) {
      g.setColor(
          UIManager.getColor(isFocusOwner() ? "List.selectionBackground" : "Panel.background"));
      g.fillRoundRect(0, 0, getWidth(), getHeight(), inset, inset);
    }
    g.setFont(UIManager.getFont("Label.font"));
    int left = Presentation.scale(WIDTH_OF_NAMES);
    draw(g, getText(), "Component.linkColor", inset, left - inset);
    draw(g, line, "Workbench.quietForeground", left, getWidth());
  }

  private void draw(Graphics g, String words, String colourKey, int left, int right) {
    FontMetrics metrics = getFontMetrics(g.getFont());
    String fitting = BasicGraphicsUtils.getClippedString(this, metrics, words, right - left);
    g.setColor(UIManager.getColor(colourKey));
    FlatUIUtils.drawString(
        this, g, fitting, left, (getHeight() + metrics.getAscent() - metrics.getDescent()) / 2);
  }
}
