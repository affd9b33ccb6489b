package edison.app.workbench.scene;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import javax.swing.UIManager;

/**
 * A colour of the theme, thinned with the paper's. It is opaque, so it hides what lies beneath.
 *
 * @param strength from 0 for the paper to 1 for the colour itself
 */
public record Ink(String key, float strength) {
  public static final Ink PAPER = of("Editor.background");
  public static final Ink TEXT = of("Label.foreground");
  public static final Ink QUIET = of("Workbench.quietForeground");
  public static final Ink FAULT = of("Editor.errorColor");
  public static final Ink ACCENT = of("Component.accentColor");

  public static Ink of(String key) {
    return new Ink(key, 1);
  }

  public Ink thinned(float share) {
    return new Ink(key, strength * share);
  }

  public Color colour() {
    return ColorFunctions.mix(UIManager.getColor(key), UIManager.getColor(PAPER.key), strength);
  }
}
