package edison.app.workbench.window;

import edison.app.workbench.document.OpenText;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.manual.ManualView;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import java.util.Locale;
import java.util.Optional;

/** The pages of the manual that the window leads to. */
final class HelpPages {
  static final String WORKBENCH = ManualView.WORKBENCH_PAGE;
  static final String FIRST_HALF_HOUR = "guide/first-half-hour.md";
  static final String TUTORIAL = "guide/tutorial.md";
  static final String DEBUGGER = "guide/debugger.md";
  static final String EXPLORING = DEBUGGER + "#exploring";
  static final String SYSTEM = "guide/system.md";
  static final String PANEL = "guide/panel.md";
  static final String DISKETTES = PANEL + "#the-diskette-manager";

  private HelpPages() {}

  /** A language's page has its name, but for Edison's own. */
  static String of(Language language) {
    String name = language.name().toLowerCase(Locale.ROOT).replace(' ', '-');
    return "guide/" + (language.equals(Languages.EDISON) ? "language" : name) + ".md";
  }

  /** The page for a layout, and for the text in front of it, if there is one. */
  static String of(Layout layout, Optional<OpenText> text) {
    return switch (layout) {
      case WRITE -> text.map(shown -> of(Languages.forFile(shown.name()))).orElse(WORKBENCH);
      case DEBUG -> DEBUGGER;
      case MACHINE -> SYSTEM;
    };
  }
}
