package edison.app.workbench.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.SystemInfo;

/** The two looks. Their colours are the keys in this package's properties files. */
public enum Theme {
  LIGHT,
  DARK;

  static {
    FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
    Fonts.install();
    // Windows and macOS always have a good font of their own.
    if (SystemInfo.isLinux) {
      FlatInterFont.installLazy();
      FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    }
  }

  /** Makes this the look of every window, open or yet to open. */
  public void install() {
    FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }
}
