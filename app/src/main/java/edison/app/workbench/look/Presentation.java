package edison.app.workbench.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.util.List;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;

/** Presentation mode: texts, tables and diagrams grow, while menus, tabs and buttons do not. */
public final class Presentation {
  private static final float ENLARGEMENT = 1.5f;
  private static final String ON = "Workbench.presentation";

  /** Diagrams and the machine's views take their size from the fonts of panels and labels. */
  private static final List<String> FONTS =
      List.of(
          "Panel",
          "Label",
          "Table",
          "TableHeader",
          "Tree",
          "List",
          "EditorPane",
          "Viewport",
          "ScrollPane");

  private static final List<String> HEIGHTS = List.of("Table.rowHeight", "Tree.rowHeight");

  private Presentation() {}

  /** Takes effect in a component when its look is next installed. */
  public static void set(boolean on) {
    UIManager.put(ON, on);
    UIDefaults.ActiveValue font = table -> enlarged(UIManager.getFont("defaultFont"));
    // When the labels' font changes, FlatLaf takes the zoomed text for the screen's own scale.
    float zoom = UIScale.getZoomFactor();
    UIScale.setZoomFactor(1);
    FONTS.forEach(kind -> UIManager.put(kind + ".font", on ? font : null));
    UIScale.setZoomFactor(zoom);
    for (String key : HEIGHTS) {
      UIDefaults.ActiveValue height =
          table -> Math.round(UIManager.getLookAndFeelDefaults().getInt(key) * ENLARGEMENT);
      UIManager.put(key, on ? height : null);
    }
  }

  /** A size within a text, table or diagram, at the present zoom and mode. */
  public static int scale(int pixels) {
    return Math.round(UIScale.scale(pixels * (UIManager.getBoolean(ON) ? ENLARGEMENT : 1)));
  }

  private static Font enlarged(Font usual) {
    return new FontUIResource(usual.deriveFont((float) Math.round(usual.getSize() * ENLARGEMENT)));
  }
}
