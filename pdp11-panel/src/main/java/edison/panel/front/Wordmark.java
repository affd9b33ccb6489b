package edison.panel.front;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** The names on the panel, in letters of circles and strokes that need no font of the host's. */
final class Wordmark {
  /** The radius of a letter's bowl. A letter stands on y = 0 and starts at x = 0. */
  private static final double BOWL = 13;

  private static final double STEM = 41;
  private static final double GAP = 10;
  private static final float WEIGHT = 5.2f;

  private Wordmark() {}

  /** Draws a word that is made of the letters of "edison pdp11". */
  static void paint(Graphics2D g, String word, double left, double baseline, double size) {
    Path2D strokes = new Path2D.Double();
    double x = 0;
    for (int i = 0; i < word.length(); i++) {
      Path2D letter = letter(word.charAt(i));
      strokes.append(letter.getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
      x += letter.getBounds2D().getMaxX() + GAP;
    }
    AffineTransform placing = AffineTransform.getTranslateInstance(left, baseline);
    placing.scale(size, size);
    BasicStroke pen = new BasicStroke(WEIGHT, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    g.fill(placing.createTransformedShape(pen.createStrokedShape(strokes)));
  }

  private static Path2D letter(char letter) {
    double wide = 2 * BOWL;
    Path2D path = new Path2D.Double();
    switch (letter) {
      case 'e' -> {
        path.moveTo(0, -BOWL);
        path.append(bowl(0, 318), true);
      }
      case 'o' -> path.append(bowl(0, 360), false);
      case 'd' -> {
        path.append(bowl(0, 360), false);
        path.append(new Line2D.Double(wide, -STEM, wide, 0), false);
      }
      case 'p' -> {
        path.append(bowl(0, 360), false);
        path.append(new Line2D.Double(0, -wide, 0, STEM - wide), false);
      }
      case 'i' -> {
        path.append(new Line2D.Double(0, -wide, 0, 0), false);
        path.append(new Line2D.Double(0, 3 - STEM, 0, 3.5 - STEM), false);
      }
      case 'n' -> {
        path.moveTo(0, 0);
        path.append(new Arc2D.Double(0, -wide, wide - 2, wide - 2, 180, -180, Arc2D.OPEN), true);
        path.lineTo(wide - 2, 0);
      }
      case 's' -> {
        path.moveTo(17, -wide);
        path.append(new Arc2D.Double(0, -wide, BOWL, BOWL, 90, 180, Arc2D.OPEN), true);
        path.append(new Arc2D.Double(6, -BOWL, BOWL, BOWL, 90, -180, Arc2D.OPEN), true);
        path.lineTo(1, 0);
      }
      case '1' -> {
        path.moveTo(1, 7 - STEM);
        path.lineTo(10, -STEM);
        path.lineTo(10, 0);
      }
      default -> throw new IllegalArgumentException("the wordmark has no letter " + letter);
    }
    return path;
  }

  private static Arc2D bowl(double start, double extent) {
    return new Arc2D.Double(0, -2 * BOWL, 2 * BOWL, 2 * BOWL, start, extent, Arc2D.OPEN);
  }
}
