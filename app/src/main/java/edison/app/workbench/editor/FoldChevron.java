package edison.app.workbench.editor;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import org.fife.ui.rtextarea.FoldIndicatorIcon;

/** The sign of a fold in the gutter. The library's own does not follow the zoom. */
final class FoldChevron extends FoldIndicatorIcon {
  private static final int SIZE = 10;

  FoldChevron(boolean collapsed) {
    super(collapsed);
  }

  @Override
  public int getIconWidth() {
    return UIScale.scale(SIZE);
  }

  @Override
  public int getIconHeight() {
    return UIScale.scale(SIZE);
  }

  @Override
  public void paintIcon(Component gutter, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    FlatUIUtils.setRenderingHints(g);
    g.translate(x, y);
    UIScale.scaleGraphics(g);
    if (isCollapsed()) {
      g.rotate(-Math.PI / 2, SIZE / 2.0, SIZE / 2.0);
    }
    g.setColor(gutter.getForeground());
    g.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(FlatUIUtils.createPath(false, 1.5, 3.5, 5, 7, 8.5, 3.5));
    g.dispose();
  }
}
