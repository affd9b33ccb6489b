package edison.app.workbench.welcome;

import edison.app.workbench.look.Presentation;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Sets its parts under one another, centred, and as wide as the window allows up to a limit. */
final class Page extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int WIDEST = 1160;
  private static final int MARGIN = 24;

  Page(List<JComponent> parts) {
    super(null);
    parts.forEach(this::add);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            // Another width may give another number of columns, and so another height.
            revalidate();
          }
        });
  }

  @Override
  public void doLayout() {
    int top = margin();
    for (Component part : getComponents()) {
      part.setBounds((getWidth() - measure()) / 2, top, measure(), heightOf(part));
      top += part.getHeight() + margin();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    int parts = Stream.of(getComponents()).mapToInt(part -> heightOf(part) + margin()).sum();
    return new Dimension(getWidth(), margin() + parts);
  }

  private int heightOf(Component part) {
    return part instanceof Columns columns
        ? columns.heightFor(measure())
        : part.getPreferredSize().height;
  }

  private int measure() {
    return Math.min(Presentation.scale(WIDEST), getWidth() - 2 * margin());
  }

  private static int margin() {
    return Presentation.scale(MARGIN);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return margin();
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height - margin();
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() > getPreferredSize().height;
  }
}
