package edison.panel.swing;

import java.awt.Color;
import javax.swing.UIManager;

/** The views' colours. Each is a key of the look and feel, with a value for looks that lack it. */
public enum Ink {
  SCREEN("Terminal.background", 0x14171c),
  PHOSPHOR("Terminal.foreground", 0xdde6ee),
  SCREEN_SELECTION("Terminal.selectionBackground", 0x35507f),
  CURSOR("Terminal.cursorColor", 0x7ee0a0),
  TUBE("Tube.background", 0x0f1512),
  TUBE_PHOSPHOR("Tube.foreground", 0xcdf5d9),
  TUBE_QUIET("Tube.quietForeground", 0x74a084),
  TUBE_SELECTION("Tube.selectionBackground", 0x24583a),
  TUBE_CURSOR("Tube.cursorColor", 0x7ee0a0),
  CABINET("Tube.cabinetColor", 0xdedcd3),
  PAPER("Printer.background", 0xffffff),
  PAPER_STRIPE("Printer.stripeColor", 0xeef6ee),
  RIBBON("Printer.foreground", 0x24272e),
  PAPER_SELECTION("Printer.selectionBackground", 0xc4d8fb),
  READOUT("Machine.background", 0xffffff),
  FIGURE("Machine.foreground", 0x1d2026),
  QUIET("Machine.quietForeground", 0x646a78),
  CHANGED("Machine.changedForeground", 0xca2344),
  CURRENT("Machine.currentBackground", 0xe8effd),
  DARK_LIGHT("Machine.darkLightColor", 0xb9bdc7),
  DRIVE_LIGHT("Machine.driveLightColor", 0xf03a2e);

  private final String key;
  private final int fallback;

  Ink(String key, int fallback) {
    this.key = key;
    this.fallback = fallback;
  }

  public Color colour() {
    Color themed = UIManager.getColor(key);
    return themed == null ? new Color(fallback) : new Color(themed.getRGB(), true);
  }
}
