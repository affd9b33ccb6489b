package edison.app.workbench.look;

import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import com.formdev.flatlaf.util.FontUtils;
import java.awt.Font;

/** The bundled font for program texts. */
public final class Fonts {
  private static final int CODE_SIZE = 13;

  private Fonts() {}

  /** The machine's views ask for the font by its name, so it must be there before any of them. */
  static void install() {
    FlatJetBrainsMonoFont.installStyle(FlatJetBrainsMonoFont.STYLE_REGULAR);
  }

  /** The code font at the present zoom; ask again in {@code updateUI}. */
  public static Font code() {
    return FontUtils.getCompositeFont(
        FlatJetBrainsMonoFont.FAMILY, Font.PLAIN, Presentation.scale(CODE_SIZE));
  }
}
