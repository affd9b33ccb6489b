package edison.app.workbench.debugview;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Boxes on a plane: it finds room for more of them, and ways for arrows between them. */
final class Arrangement {
  /** Between two boxes that an arrow joins. */
  static final double ARROW_ROOM = 15;

  private static final double GAP = 5;
  private static final int STRIDE = 4;
  private static final int REACH = 45;

  /** As bad as lying this much farther from the best place. */
  private static final double COST_OF_CROSSING = 40;

  private static final double[] BENDS = {0, 22, -22, 48, -48, 80, -80, 130, -130};
  private static final int SAMPLES = 32;

  /** The nearest first. */
  private static final List<Point2D> OFFSETS =
      IntStream.rangeClosed(-REACH, REACH)
          .boxed()
          .flatMap(
              x ->
                  IntStream.rangeClosed(-REACH, REACH)
                      .filter(y -> Math.hypot(x, y) < REACH / 3.0 || (x % 3 == 0 && y % 3 == 0))
                      .<Point2D>mapToObj(y -> new Point2D.Double(x * STRIDE, y * STRIDE)))
          .sorted(Comparator.comparingDouble(offset -> offset.distance(0, 0)))
          .toList();

  private final List<Rectangle2D> boxes = new ArrayList<>();
  private final Rectangle2D bounds = new Rectangle2D.Double();

  /** Covers the boxes and the arrows. */
  Rectangle2D bounds() {
    return bounds;
  }

  Rectangle2D put(Point2D middle, double width, double height) {
    Rectangle2D box = around(middle.getX(), middle.getY(), width, height);
    if (boxes.isEmpty()) {
      bounds.setRect(box);
    }
    bounds.add(box);
    boxes.add(box);
    return box;
  }

  /** Puts a box where it covers none, near a point and with clear ways to its neighbours. */
  Rectangle2D putNear(Point2D wish, double width, double height, List<Rectangle2D> neighbours) {
    Point2D best = new Point2D.Double(bounds.getMaxX() + ARROW_ROOM + width / 2, wish.getY());
    double least = Double.POSITIVE_INFINITY;
    for (Point2D offset : OFFSETS) {
      double cost = offset.distance(0, 0);
      if (cost >= least) {
        break;
      }
      Point2D middle = new Point2D.Double(wish.getX() + offset.getX(), wish.getY() + offset.getY());
      if (isClear(middle, width + 2 * GAP, height + 2 * GAP, boxes)
          && isClear(middle, width + 2 * ARROW_ROOM, height + 2 * ARROW_ROOM, neighbours)) {
        cost += COST_OF_CROSSING * crossings(middle, neighbours);
        if (cost < least) {
          least = cost;
          best = middle;
        }
      }
    }
    return put(best, width, height);
  }

  /**
   * A way from the rim of one box to that of another, bent as little as keeps it off the rest.
   *
   * @param hasReturn whether an arrow leads back, which must not lie on this one
   */
  QuadCurve2D route(Rectangle2D from, Rectangle2D to, boolean hasReturn) {
    QuadCurve2D best = bent(from, to, 0);
    long fewest = Long.MAX_VALUE;
    for (double bend : BENDS) {
      if (fewest > 0 && (bend > 0 || !hasReturn)) {
        QuadCurve2D way = bent(from, to, bend);
        long hits = hits(way, from, to);
        if (hits < fewest) {
          fewest = hits;
          best = way;
        }
      }
    }
    double start = rim(best, from, 0, 1);
    double end = rim(best, to, 1, 0);
    QuadCurve2D way = new QuadCurve2D.Double();
    way.setCurve(blossom(best, start, start), blossom(best, start, end), blossom(best, end, end));
    IntStream.rangeClosed(1, 3).forEach(part -> bounds.add(blossom(way, part / 4.0, part / 4.0)));
    return way;
  }

  private static boolean isClear(
      Point2D middle, double width, double height, List<Rectangle2D> others) {
    Rectangle2D box = around(middle.getX(), middle.getY(), width, height);
    for (Rectangle2D other : others) {
      if (other.intersects(box)) {
        return false;
      }
    }
    return true;
  }

  private int crossings(Point2D middle, List<Rectangle2D> neighbours) {
    int count = 0;
    for (Rectangle2D neighbour : neighbours) {
      Line2D way = new Line2D.Double(middle, middleOf(neighbour));
      for (Rectangle2D box : boxes) {
        count += box.intersectsLine(way) && !box.equals(neighbour) ? 1 : 0;
      }
    }
    return count;
  }

  private long hits(QuadCurve2D way, Rectangle2D from, Rectangle2D to) {
    Rectangle2D reach = grown(way.getBounds2D(), GAP);
    List<Rectangle2D> near =
        boxes.stream()
            .filter(box -> box.intersects(reach) && !box.equals(from) && !box.equals(to))
            .map(box -> grown(box, 2))
            .toList();
    long hits = 0;
    for (int sample = 1; sample < SAMPLES && !near.isEmpty(); sample++) {
      Point2D point = blossom(way, (double) sample / SAMPLES, (double) sample / SAMPLES);
      for (Rectangle2D box : near) {
        hits += box.contains(point) ? 1 : 0;
      }
    }
    return hits;
  }

  private static QuadCurve2D bent(Rectangle2D from, Rectangle2D to, double bend) {
    Point2D start = middleOf(from);
    Point2D end = middleOf(to);
    double share = bend / start.distance(end);
    QuadCurve2D way = new QuadCurve2D.Double();
    way.setCurve(
        start,
        new Point2D.Double(
            (start.getX() + end.getX()) / 2 + (end.getY() - start.getY()) * share,
            (start.getY() + end.getY()) / 2 - (end.getX() - start.getX()) * share),
        end);
    return way;
  }

  /** By bisection, the parameter at which a curve leaves a box. */
  private static double rim(QuadCurve2D way, Rectangle2D box, double within, double without) {
    Rectangle2D padded = grown(box, 1);
    double inside = within;
    double outside = without;
    while (Math.abs(inside - outside) > 0.001) {
      double middle = (inside + outside) / 2;
      if (padded.contains(blossom(way, middle, middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  /** The control point of the part between two parameters; if they are equal, the curve's point. */
  private static Point2D blossom(QuadCurve2D way, double s, double t) {
    double first = (1 - s) * (1 - t);
    double last = s * t;
    double control = 1 - first - last;
    return new Point2D.Double(
        first * way.getX1() + control * way.getCtrlX() + last * way.getX2(),
        first * way.getY1() + control * way.getCtrlY() + last * way.getY2());
  }

  private static Point2D middleOf(Rectangle2D box) {
    return new Point2D.Double(box.getCenterX(), box.getCenterY());
  }

  private static Rectangle2D grown(Rectangle2D box, double margin) {
    return around(
        box.getCenterX(),
        box.getCenterY(),
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  private static Rectangle2D around(double x, double y, double width, double height) {
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }
}
