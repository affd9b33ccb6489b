package edison.app.workbench.scene;

import edison.app.workbench.look.PlainText;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.Locale;

/** Writes a scene as SVG, in the colours of the present theme. Its labels stay text. */
public final class SvgWriter {
  /** The letter and the number of coordinates for each of {@link PathIterator}'s segment types. */
  private static final String SEGMENTS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private SvgWriter() {}

  public static String write(Scene scene) {
    StringBuilder svg =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" \
            viewBox="0 0 %1$s %2$s" font-family="Inter, Helvetica, Arial, sans-serif" \
            text-anchor="middle" xml:space="preserve">
            <rect width="%1$s" height="%2$s" fill="%3$s"/>
            """
                .formatted(number(scene.width()), number(scene.height()), colour(Ink.PAPER)));
    scene.figures().forEach(figure -> svg.append(element(figure)).append('\n'));
    return svg.append("</svg>\n").toString();
  }

  private static String element(Scene.Figure figure) {
    if (figure instanceof Scene.Fill fill) {
      return "<path d=\"%s\" fill=\"%s\"/>".formatted(path(fill.shape()), colour(fill.ink()));
    }
    if (figure instanceof Scene.Line line) {
      return "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>"
          .formatted(
              path(line.shape()),
              colour(line.ink()),
              number(line.thickness()),
              line.isDashed() ? " stroke-dasharray=\"" + number(Scene.Line.DASH) + "\"" : "");
    }
    Scene.Label label = (Scene.Label) figure;
    Font font = label.lettering().font();
    return "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>"
        .formatted(
            number(label.x()),
            number(label.y() + label.lettering().drop()),
            number(font.getSize2D()),
            font.isBold() ? " font-weight=\"bold\"" : "",
            colour(label.ink()),
            escaped(label.text()));
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] coordinates = new double[6];
    for (PathIterator rest = shape.getPathIterator(null); !rest.isDone(); rest.next()) {
      int type = rest.currentSegment(coordinates);
      path.append(SEGMENTS.charAt(type));
      for (int index = 0; index < COORDINATES[type]; index++) {
        path.append(index == 0 ? "" : " ").append(number(coordinates[index]));
      }
    }
    return path.toString();
  }

  /** XML has no way to write a control character, or half of a surrogate pair. */
  private static String escaped(String text) {
    return PlainText.inHtml(text).replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD");
  }

  private static String colour(Ink ink) {
    return String.format(Locale.ROOT, "#%06x", ink.colour().getRGB() & 0xffffff);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
