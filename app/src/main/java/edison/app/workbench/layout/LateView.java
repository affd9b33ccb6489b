package edison.app.workbench.layout;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Holds the place of a view, and builds it only once that place has been seen. */
public final class LateView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Supplier<? extends JComponent> builder;

  public LateView(Supplier<? extends JComponent> builder) {
    super(new BorderLayout());
    this.builder = builder;
  }

  /** The view, built now if it has not been. */
  public Component view() {
    if (getComponentCount() == 0) {
      add(builder.get());
      revalidate();
      repaint();
    }
    return getComponent(0);
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    if (getComponentCount() == 0) {
      SwingUtilities.invokeLater(this::view);
    }
  }
}
