package edison.app.workbench.look;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.StringTokenizer;

/**
 * Reads the notation of the icons: SVG's {@code M}, {@code L}, {@code C} and {@code Z}, with {@code
 * O x y radius} for a circle and {@code R x y width height arc} for a rounded rectangle. Loading an
 * SVG library for so little would delay the window.
 */
final class Outlines {
  private static final String COMMANDS = "MLCZOR";

  private Outlines() {}

  static Shape parse(String notation) {
    Path2D path = new Path2D.Float();
    StringTokenizer parts = new StringTokenizer(notation, COMMANDS, true);
    while (parts.hasMoreTokens()) {
      char command = parts.nextToken().charAt(0);
      append(path, command, numbers(parts.hasMoreTokens() ? parts.nextToken() : ""));
    }
    return path;
  }

  private static void append(Path2D path, char command, float[] n) {
    switch (command) {
      case 'M' -> path.moveTo(n[0], n[1]);
      case 'L' -> path.lineTo(n[0], n[1]);
      case 'C' -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
      case 'Z' -> path.closePath();
      case 'O' ->
          path.append(new Ellipse2D.Float(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]), false);
      case 'R' ->
          path.append(new RoundRectangle2D.Float(n[0], n[1], n[2], n[3], n[4], n[4]), false);
      default -> throw new IllegalArgumentException("no outline command " + command);
    }
  }

  private static float[] numbers(String text) {
    StringTokenizer words = new StringTokenizer(text);
    float[] numbers = new float[words.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Float.parseFloat(words.nextToken());
    }
    return numbers;
  }
}
