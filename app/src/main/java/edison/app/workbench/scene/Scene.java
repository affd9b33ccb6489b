package edison.app.workbench.scene;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A drawing, in pixels at normal zoom. Later figures cover earlier ones. */
public record Scene(double width, double height, List<Figure> figures, List<Tip> tips) {
  public static final Scene EMPTY = new Builder().build(0, 0);

  public Scene {
    figures = List.copyOf(figures);
    tips = List.copyOf(tips);
  }

  /** One thing to draw. */
  public sealed interface Figure {}

  /** The inside of a shape. */
  public record Fill(Shape shape, Ink ink) implements Figure {}

  /** The outline of a shape. */
  public record Line(Shape shape, Ink ink, float thickness, boolean isDashed) implements Figure {
    static final float DASH = 4;
  }

  /** One line of text, with its middle at a point. */
  public record Label(String text, double x, double y, Lettering lettering, Ink ink)
      implements Figure {
    public Rectangle2D bounds() {
      double width = lettering.width(text);
      double height = lettering.font().getSize2D();
      return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
  }

  /** What the pointer is told over an area: all that its label had no room for. */
  public record Tip(Rectangle2D area, String text) {}

  public List<Label> labels() {
    return figures.stream().filter(Label.class::isInstance).map(Label.class::cast).toList();
  }

  public Optional<String> tipAt(Point2D point) {
    return tips.stream()
        .filter(tip -> tip.area().contains(point))
        .map(Tip::text)
        .reduce((below, above) -> above);
  }

  /** Collects figures from the bottom up. */
  public static final class Builder {
    private static final double HEAD_LENGTH = 8;
    private static final double HEAD_SPREAD = 3.6;

    private final List<Figure> figures = new ArrayList<>();
    private final List<Tip> tips = new ArrayList<>();

    public void fill(Shape shape, Ink ink) {
      figures.add(new Fill(shape, ink));
    }

    public void line(Shape shape, Ink ink, float thickness, boolean isDashed) {
      figures.add(new Line(shape, ink, thickness, isDashed));
    }

    public void box(Rectangle2D box, double arc, Ink inside, Ink outline, float thickness) {
      Shape shape =
          new RoundRectangle2D.Double(
              box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
      fill(shape, inside);
      line(shape, outline, thickness, false);
    }

    /** The head of an arrow that comes from the direction of one point and ends at another. */
    public void arrowHead(Point2D from, Point2D tip, Ink ink) {
      double angle = Math.atan2(tip.getY() - from.getY(), tip.getX() - from.getX());
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double x = tip.getX() - HEAD_LENGTH * cos;
      double y = tip.getY() - HEAD_LENGTH * sin;
      Path2D head = new Path2D.Double();
      head.moveTo(tip.getX(), tip.getY());
      head.lineTo(x - HEAD_SPREAD * sin, y + HEAD_SPREAD * cos);
      head.lineTo(x + HEAD_SPREAD * sin, y - HEAD_SPREAD * cos);
      head.closePath();
      fill(head, ink);
    }

    public void label(String text, double x, double y, Lettering lettering, Ink ink) {
      if (!text.isEmpty()) {
        figures.add(new Label(text, x, y, lettering, ink));
      }
    }

    public void tip(Rectangle2D area, String text) {
      tips.add(new Tip(area, text));
    }

    public Scene build(double width, double height) {
      return new Scene(width, height, figures, tips);
    }
  }
}
