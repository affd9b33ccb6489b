package edison.panel.front;

import static edison.panel.front.Paints.LEGEND;
import static edison.panel.front.Paints.downwards;
import static edison.panel.front.Paints.lit;
import static edison.panel.front.Paints.shaded;
import static edison.panel.front.Paints.veil;

import edison.panel.machine.Control;
import edison.panel.machine.Lamps;
import edison.panel.machine.StatusLamp;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Draws what never moves: the bezel, the glass and everything that is printed on it. */
final class FacePainter {
  private static final Font TYPE = new Font(Font.SANS_SERIF, Font.BOLD, 100);
  private static final double CAPITAL_HEIGHT = 10;

  /** Legends are set narrow, so that they can be tall enough to read on a small panel. */
  private static final double CONDENSED = 0.84;

  private static final double BAND_ABOVE_LAMPS = 30;
  private static final double BAND_HEIGHT = 10;
  private static final double LEGEND_HEIGHT = 38;

  private final Graphics2D g;

  FacePainter(Graphics2D g) {
    this.g = g;
  }

  void paint() {
    bezel();
    masthead();
    statusRow();
    lampRow("ADDRESS", Lamps.ADDRESS_LAMPS, Plan.ADDRESS_ROW);
    lampRow("DATA", Lamps.DATA_LAMPS, Plan.DATA_ROW);
    parity();
    keyLegends();
    knobLegends(Dial.ADDRESS, "ADDRESS SELECT", 150, 280);
    knobLegends(Dial.DATA, "DATA SELECT", 304, 392);
    registerLegends();
    controlLegends();
    sheen();
  }

  private void bezel() {
    g.setPaint(downwards(0, lit(Paints.BEZEL, 0.6), Plan.HEIGHT, shaded(Paints.BEZEL, 0.1)));
    g.fill(inset(1, 30));
    g.setColor(shaded(Paints.BEZEL, 0.28));
    g.setStroke(new BasicStroke(1.5f));
    g.draw(inset(1, 30));
    g.setPaint(downwards(0, shaded(Paints.BEZEL, 0.3), Plan.HEIGHT, Color.WHITE));
    g.fill(inset(Plan.BEZEL - 5, 18));
    g.setColor(Color.BLACK);
    g.fill(inset(Plan.BEZEL, 10));
    g.setPaint(downwards(0, lit(Paints.FACE, 0.025), Plan.HEIGHT, Paints.FACE));
    g.fill(inset(Plan.BEZEL + 2, 8));
  }

  private void masthead() {
    double top = 46;
    double height = 66;
    block(Paints.RED, Plan.LEFT, top, Plan.REGISTER_RIGHT, height);
    block(Paints.PURPLE, Plan.LEFT, top + height + 4, Plan.REGISTER_RIGHT, BAND_HEIGHT);
    block(Paints.PURPLE, Plan.CONTROL_LEFT, top, Plan.RIGHT, height);
    block(Paints.RED, Plan.CONTROL_LEFT, top + height + 4, Plan.RIGHT, BAND_HEIGHT);
    g.setColor(LEGEND);
    Wordmark.paint(g, "edison", Plan.LEFT + 24, top + 53, 1);
    Wordmark.paint(g, "pdp11", Plan.RIGHT - 138, top + 44, 0.8);
  }

  private void statusRow() {
    for (StatusLamp lamp : StatusLamp.values()) {
      centred(Legends.of(lamp), Plan.statusLamp(lamp).getX(), Plan.STATUS_ROW - 24, 49);
    }
    bracket("ERROR", StatusLamp.PARITY_ERROR, StatusLamp.ADDRESS_ERROR);
    bracket("PROCESSOR", StatusLamp.RUN, StatusLamp.MASTER);
    bracket("MODE", StatusLamp.USER, StatusLamp.DATA);
    bracket("ADDRESSING", StatusLamp.ADDRESSING_16, StatusLamp.ADDRESSING_22);
  }

  private void bracket(String title, StatusLamp first, StatusLamp last) {
    double left = Plan.statusLamp(first).getX() - 26;
    double right = Plan.statusLamp(last).getX() + 26;
    titledRule(title, left, right, 150, Plan.STATUS_ROW - 38);
  }

  /** A rule with its title in a gap, and with both ends turned down. */
  private void titledRule(String title, double left, double right, double y, double down) {
    double middle = (left + right) / 2;
    g.setColor(veil(LEGEND, 0.62));
    Shape words = lettering(title, 8.5, right - left);
    double gap = words.getBounds2D().getWidth() / 2 + 8;
    place(words, middle, y);
    Path2D rule = new Path2D.Double();
    for (int side = -1; side <= 1; side += 2) {
      double end = side < 0 ? left : right;
      rule.moveTo(middle + side * gap, y);
      rule.lineTo(end - side * 6, y);
      rule.quadTo(end, y, end, y + 6);
      rule.lineTo(end, down);
    }
    g.setColor(veil(LEGEND, 0.35));
    g.setStroke(new BasicStroke(1.2f));
    g.draw(rule);
  }

  private void lampRow(String title, int lamps, double row) {
    double top = row - BAND_ABOVE_LAMPS;
    digitBands(lamps, top, BAND_HEIGHT);
    g.setColor(LEGEND);
    Shape words = lettering(title, 11.5, Plan.WIDTH);
    double left = Plan.column(lamps - 1) - Plan.PITCH / 2 + 2;
    place(words, left + words.getBounds2D().getWidth() / 2, top - 12);
  }

  private void digitBands(int bits, double top, double height) {
    for (int low = 0; low < bits; low += 3) {
      int high = Math.min(low + 2, bits - 1);
      double half = Plan.PITCH / 2 - 1;
      block(Paints.ofBit(low), Plan.column(high) - half, top, Plan.column(low) + half, height);
    }
  }

  private void parity() {
    double low = Plan.parityLamp(0).getX();
    double high = Plan.parityLamp(1).getX();
    centred("PARITY", (low + high) / 2, Plan.DATA_ROW - 42, 60);
    g.setColor(veil(LEGEND, 0.62));
    place(lettering("HIGH", 8.5, 29), high, Plan.DATA_ROW - 24);
    place(lettering("LOW", 8.5, 29), low, Plan.DATA_ROW - 24);
  }

  private void keyLegends() {
    List<String> legends = Dial.KEY.legends();
    for (int position = 0; position < legends.size(); position++) {
      Point2D mark = Dial.KEY.mark(position);
      centred(legends.get(position), mark.getX(), mark.getY(), 50);
    }
  }

  private void knobLegends(Dial dial, String title, double top, double bottom) {
    titledRule(title, Plan.CONTROL_LEFT + 1, Plan.RIGHT - 1, top, bottom);
    List<String> legends = dial.legends();
    for (int position = 0; position < legends.size(); position++) {
      Point2D mark = dial.mark(position);
      Shape words = lettering(legends.get(position), CAPITAL_HEIGHT, 76);
      double side = Math.signum(mark.getX() - dial.centre().getX());
      g.setColor(LEGEND);
      place(words, mark.getX() + side * (12 + words.getBounds2D().getWidth() / 2), mark.getY());
      g.setColor(veil(LEGEND, 0.35));
      g.draw(new Line2D.Double(dial.centre(), mark));
    }
  }

  private void registerLegends() {
    digitBands(Lamps.ADDRESS_LAMPS, Plan.LEGEND_TOP, LEGEND_HEIGHT);
    g.setColor(LEGEND);
    for (int bit = 0; bit < Lamps.ADDRESS_LAMPS; bit++) {
      Shape number = lettering(Integer.toString(bit), 13, Plan.PITCH);
      place(number, Plan.column(bit), Plan.LEGEND_TOP + LEGEND_HEIGHT / 2);
    }
  }

  private void controlLegends() {
    for (Control control : Control.values()) {
      Rectangle2D slot = Plan.controlSwitch(control);
      Color colour = Paints.of(control);
      block(colour, slot.getMinX() + 1, Plan.LEGEND_TOP, slot.getMaxX() - 1, LEGEND_HEIGHT);
      List<String> lines = Legends.of(control);
      g.setColor(control == Control.LAMP_TEST ? Paints.FACE : LEGEND);
      double middle = Plan.LEGEND_TOP + LEGEND_HEIGHT / 2;
      for (int line = 0; line < lines.size(); line++) {
        double y = middle + 17 * (line - (lines.size() - 1) / 2.0);
        place(lettering(lines.get(line), 9.5, slot.getWidth() - 6), slot.getCenterX(), y);
      }
      if (!control.springsBack()) {
        g.fill(new Rectangle2D.Double(slot.getMinX() + 5, middle - 0.5, slot.getWidth() - 10, 1));
      }
    }
  }

  private void sheen() {
    g.setPaint(new GradientPaint(150, 0, veil(Color.WHITE, 0.06), 330, 420, veil(Color.WHITE, 0)));
    g.fill(inset(Plan.BEZEL + 2, 8));
  }

  private void block(Color colour, double left, double top, double right, double height) {
    g.setColor(colour);
    g.fill(new RoundRectangle2D.Double(left, top, right - left, height, 4, 4));
  }

  private void centred(String text, double x, double y, double widest) {
    g.setColor(LEGEND);
    place(lettering(text, CAPITAL_HEIGHT, widest), x, y);
  }

  /** The outline of a text around the origin, whose size does not depend on the host's font. */
  private Shape lettering(String text, double capitalHeight, double widest) {
    double natural = outline("H").getBounds2D().getHeight();
    Shape words = outline(text);
    Rectangle2D box = words.getBounds2D();
    double scale = capitalHeight / natural;
    AffineTransform fit =
        AffineTransform.getScaleInstance(
            Math.min(scale * CONDENSED, widest / box.getWidth()), scale);
    fit.translate(-box.getCenterX(), natural / 2);
    return fit.createTransformedShape(words);
  }

  private Shape outline(String text) {
    return TYPE.createGlyphVector(g.getFontRenderContext(), text).getOutline();
  }

  private void place(Shape words, double x, double y) {
    g.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(words));
  }

  private static Shape inset(double margin, double rounding) {
    return new RoundRectangle2D.Double(
        margin, margin, Plan.WIDTH - 2 * margin, Plan.HEIGHT - 2 * margin, rounding, rounding);
  }
}
