package edison.app.workbench.debugview;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Places for processes along a closed track, so that a pipeline or a ring of them has only short
 * arrows. A few sit round an ellipse; more wind up and down a grid, which wastes no room.
 *
 * @param across the least distance between the middles of two columns
 * @param down that between two rows, with room for what lies between neighbours
 */
record Seating(double across, double down) {
  static final int MOST_ROUND_AN_ELLIPSE = 8;

  /** A larger pane spreads the places, but long arrows are no easier to follow. */
  private static final double MOST_SPREAD = 1.5;

  /** The places fill as much of the room as suits them, and overflow it if they must. */
  List<Point2D> places(int count, double width, double height) {
    return count <= MOST_ROUND_AN_ELLIPSE
        ? roundAnEllipse(count, width, height)
        : alongAGrid(count, width, height);
  }

  private List<Point2D> roundAnEllipse(int count, double width, double height) {
    double growth = Math.max(1, count / 5.0);
    double least = (count < 5 ? 0.85 : 1.05) * across * growth;
    double wide = Math.max(least, Math.min(1.3 * MOST_SPREAD * least, width / 2));
    double high = down * growth * Math.max(1, Math.min(MOST_SPREAD, height / 2 / down / growth));
    // Two sit side by side; otherwise the first is at the top.
    double start = count == 2 ? Math.PI : -Math.PI / 2;
    List<Point2D> places = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double angle = start + 2 * Math.PI * index / count;
      places.add(new Point2D.Double(wide * Math.cos(angle), high * Math.sin(angle)));
    }
    return places;
  }

  /** An even number of columns ends the winding at the top, where the last row leads back. */
  private List<Point2D> alongAGrid(int count, double width, double height) {
    int columns = 2;
    for (int more = 4; more < count; more += 2) {
      if (fit(count, more, width, height) > fit(count, columns, width, height)) {
        columns = more;
      }
    }
    int rows = rows(count, columns);
    double x = across * Math.max(1, Math.min(MOST_SPREAD, width / (columns - 1) / across));
    double y = down * Math.max(1, Math.min(MOST_SPREAD, height / (rows + 0.5) / down));
    List<Point2D> places = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        places.add(new Point2D.Double(column * x, y * (column % 2 == 0 ? row : rows - 1 - row)));
      }
    }
    int rest = count - places.size();
    for (int index = 0; index < rest; index++) {
      double share = rest == 1 ? 0.5 : 1 - index / (rest - 1.0);
      places.add(new Point2D.Double(share * (columns - 1) * x, -y));
    }
    return places;
  }

  private double fit(int count, int columns, double width, double height) {
    return Math.min(
        (width + across) / (columns * across), height / ((rows(count, columns) + 0.5) * down));
  }

  private static int rows(int count, int columns) {
    return (count - 1) / columns;
  }
}
