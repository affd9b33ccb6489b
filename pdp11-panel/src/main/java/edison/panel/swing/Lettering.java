package edison.panel.swing;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import javax.swing.UIManager;

/** Fonts and distances that follow the look and feel's label font, and so its zoom. */
public final class Lettering {
  private static final float USUAL_SIZE = 13;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  private Lettering() {}

  public static Font label() {
    return UIManager.getFont("Label.font");
  }

  /** The family that the key {@code Machine.fontFamily} names, or the host's monospaced one. */
  public static Font monospaced() {
    String family = UIManager.getString("Machine.fontFamily");
    return new Font(family == null ? Font.MONOSPACED : family, Font.PLAIN, label().getSize());
  }

  /** A distance that is given for the usual size of text. */
  public static int scaled(int distance) {
    return Math.round(distance * label().getSize2D() / USUAL_SIZE);
  }

  /** The width of a text as {@link #smooth} graphics draw it, whatever the screen's scale. */
  public static float width(Font font, String text) {
    return (float) font.getStringBounds(text, EXACT).getWidth();
  }

  /** A copy of the graphics that draws without jagged edges; the caller disposes of it. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return g;
  }
}
