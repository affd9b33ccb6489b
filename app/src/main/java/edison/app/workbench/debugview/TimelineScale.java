package edison.app.workbench.debugview;

/**
 * Where the moments and lanes of a timeline lie, in pixels at normal zoom.
 *
 * @param stepWidth how far apart two moments are
 */
record TimelineScale(long first, long last, double stepWidth) {
  static final int LANE_HEIGHT = 20;
  static final int MARGIN = 8;

  /** A step stays wide enough to click on; a longer history scrolls. */
  private static final double NARROWEST_STEP = 4;

  private static final double WIDEST_STEP = 22;

  /** Spreads the timeline over a width, as far as its steps allow. */
  static TimelineScale fitting(long first, long last, int width) {
    double even = (width - 2.0 * MARGIN) / Math.max(1, last - first);
    return new TimelineScale(first, last, Math.max(NARROWEST_STEP, Math.min(WIDEST_STEP, even)));
  }

  int width() {
    return (int) x(last) + MARGIN;
  }

  static int height(int lanes) {
    return lanes * LANE_HEIGHT + MARGIN;
  }

  double x(long moment) {
    return MARGIN + (moment - first) * stepWidth;
  }

  /** The middle of a row, counted from 0. */
  static double y(int row) {
    return MARGIN / 2.0 + (row + 0.5) * LANE_HEIGHT;
  }

  /** The nearest moment that the timeline holds. */
  long momentAt(double x) {
    long moment = first + Math.round((x - MARGIN) / stepWidth);
    return Math.max(first, Math.min(moment, last));
  }
}
