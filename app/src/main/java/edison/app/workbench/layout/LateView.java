package edison.app.workbench.layout;

import edison.app.workbench.look.Once;
import java.awt.BorderLayout;
import java.awt.Graphics;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/**
 * Holds the place of a view, and builds it only once that place has been seen. Places in different
 * layouts may share a view, which stands in the one that last asked for it.
 */
public final class LateView extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient Once<JComponent> view;

  public LateView(Once<JComponent> view) {
    super(new BorderLayout());
    this.view = view;
  }

  /** Puts the view here, and builds it now if it has not been. */
  public void fill() {
    if (getComponentCount() == 0) {
      add(view.get());
      revalidate();
      repaint();
    }
  }

  /** Fetches the view from its other place, but does not build it. */
  public void reclaim() {
    view.ifMade(made -> fill());
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    if (getComponentCount() == 0) {
      SwingUtilities.invokeLater(this::fillIfShowing);
    }
  }

  private void fillIfShowing() {
    if (isShowing()) {
      fill();
    }
  }
}
