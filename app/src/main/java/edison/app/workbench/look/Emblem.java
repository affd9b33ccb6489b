package edison.app.workbench.look;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Color;
import java.awt.Component;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Icon;

/**
 * The program's icon: an E whose arms are three processes, each with a lamp, of which one runs. It
 * is drawn on a grid of 32 by 32, and is the same in every theme.
 */
public final class Emblem {
  private static final double GRID = 32;
  private static final Color PURPLE = new Color(0x7a2c59);
  private static final Color NIGHT = new Color(0x2a1422);
  private static final Color IVORY = new Color(0xf4f1ea);
  private static final Color LIT = new Color(0xff5a3c);
  private static final Color UNLIT = new Color(0xa8607a);

  private Emblem() {}

  /** The sizes from which a window system picks. */
  public static List<BufferedImage> images() {
    return Stream.of(16, 32, 64, 128).map(Emblem::image).toList();
  }

  public static BufferedImage image(int pixels) {
    var image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    draw(pen, pixels);
    pen.dispose();
    return image;
  }

  private static void draw(Graphics2D pen, int pixels) {
    pen.scale(pixels / GRID, pixels / GRID);
    pen.setPaint(new GradientPaint(0, 0, PURPLE, 0, (float) GRID, NIGHT));
    pen.fill(new RoundRectangle2D.Double(1, 1, 30, 30, 13, 13));
    pen.setColor(IVORY);
    pen.fill(new RoundRectangle2D.Double(6, 6, 4, 20, 4, 4));
    drawProcess(pen, 6, 14, UNLIT);
    drawProcess(pen, 14, 10, LIT);
    drawProcess(pen, 22, 14, UNLIT);
  }

  /** An icon that follows the zoom, and is sharp on any screen. */
  public static Icon icon(int size) {
    return new FlatAbstractIcon(size, size, null) {
      @Override
      protected void paintIcon(Component owner, Graphics2D pen) {
        draw(pen, size);
      }
    };
  }

  private static void drawProcess(Graphics2D pen, int top, int length, Color lamp) {
    pen.setColor(IVORY);
    pen.fill(new RoundRectangle2D.Double(6, top, length, 4, 4, 4));
    pen.setColor(lamp);
    pen.fill(new Ellipse2D.Double(8 + length, top, 4, 4));
  }
}
