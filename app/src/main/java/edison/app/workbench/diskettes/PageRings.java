package edison.app.workbench.diskettes;

import edison.vm.diskette.Geometry;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.util.OptionalInt;

/**
 * Where the pages lie in the picture of a diskette whose radius is 1. They run clockwise and from
 * the rim inwards as the real ones do, but in ten rings, since 77 would be too thin to point at.
 */
final class PageRings {
  static final int PAGES_IN_A_RING = 25;
  static final double INNERMOST = 0.36;

  private static final int RINGS = (Geometry.LAST_PAGE + 1) / PAGES_IN_A_RING;
  private static final double OUTERMOST = 0.96;
  private static final double RING_WIDTH = (OUTERMOST - INNERMOST) / RINGS;
  private static final double DEGREES = 360.0 / PAGES_IN_A_RING;

  private PageRings() {}

  static Shape outline(int page) {
    int ring = page / PAGES_IN_A_RING;
    double outer = OUTERMOST - ring * RING_WIDTH;
    double start = 90 - (page % PAGES_IN_A_RING) * DEGREES;
    Path2D outline = new Path2D.Double(arc(outer, start, -DEGREES));
    outline.append(arc(outer - RING_WIDTH, start - DEGREES, DEGREES), true);
    outline.closePath();
    return outline;
  }

  static OptionalInt pageAt(double x, double y) {
    double ring = (OUTERMOST - Math.hypot(x, y)) / RING_WIDTH;
    double clockwise = (Math.toDegrees(Math.atan2(x, -y)) + 360) % 360;
    return ring < 0 || ring >= RINGS
        ? OptionalInt.empty()
        : OptionalInt.of(((int) ring) * PAGES_IN_A_RING + (int) (clockwise / DEGREES));
  }

  private static Arc2D arc(double radius, double start, double extent) {
    return new Arc2D.Double(-radius, -radius, 2 * radius, 2 * radius, start, extent, Arc2D.OPEN);
  }
}
