package edison.app.workbench.scene;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import javax.swing.UIManager;

/** The styles of a scene's labels. A text's width grows in proportion when a scene is enlarged. */
public enum Lettering {
  PLAIN(Font.PLAIN, 12),
  BOLD(Font.BOLD, 12),
  SMALL(Font.PLAIN, 11);

  private static final FontRenderContext FRACTIONAL = new FontRenderContext(null, true, true);
  private static final String ELLIPSIS = "…";

  private final int style;
  private final float size;

  Lettering(int style, float size) {
    this.style = style;
    this.size = size;
  }

  public double width(String text) {
    return font().getStringBounds(text, FRACTIONAL).getWidth();
  }

  /** The text, or as much of its beginning as fits before an ellipsis. */
  public String fit(String text, double room) {
    double whole = width(text);
    if (whole <= room) {
      return text;
    }
    int kept = (int) (text.codePointCount(0, text.length()) * Math.max(0, room) / whole);
    String cut;
    do {
      cut = text.substring(0, text.offsetByCodePoints(0, kept)).stripTrailing() + ELLIPSIS;
    } while (kept-- > 0 && width(cut) > room);
    return cut;
  }

  Font font() {
    return UIManager.getFont("Label.font").deriveFont(style, size);
  }

  /** How far the baseline lies below the middle of the letters. */
  double drop() {
    return 0.35 * size;
  }
}
