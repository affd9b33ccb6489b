package edison.app.workbench.look;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import javax.swing.UIManager;

/** An icon stroked in a colour of the theme, and perhaps lightly filled with it. */
final class OutlineIcon extends FlatAbstractIcon {
  private static final int SIZE = 16;
  private static final float TINT = 0.16f;
  private static final Stroke PEN =
      new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private final Shape outline;
  private final String colourKey;
  private final boolean tinted;

  OutlineIcon(String notation, String colourKey, boolean tinted) {
    super(SIZE, SIZE, null);
    this.outline = Outlines.parse(notation);
    this.colourKey = colourKey;
    this.tinted = tinted;
  }

  @Override
  protected void paintIcon(Component owner, Graphics2D g) {
    boolean enabled = owner == null || owner.isEnabled();
    Color colour = UIManager.getColor(enabled ? colourKey : "Workbench.disabledIconColor");
    if (colour == null) {
      colour = UIManager.getColor("Label.foreground");
    }
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (tinted) {
      g.setColor(ColorFunctions.fade(colour, TINT));
      g.fill(outline);
    }
    g.setColor(colour);
    g.setStroke(PEN);
    g.draw(outline);
  }
}
