package edison.app.workbench.window;

import com.formdev.flatlaf.FlatLaf;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Presentation;
import edison.app.workbench.look.Theme;
import edison.app.workbench.look.Zoom;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import java.awt.event.KeyEvent;

/** The theme and the zoom, and the commands that change them. */
public final class Appearance {
  private static final Setting<Theme> THEME = Setting.choice("theme", Theme.LIGHT);
  private static final Setting<Integer> ZOOM = Setting.number("zoom", Zoom.NORMAL.percent());

  private static final Setting<Boolean> PRESENTATION = Setting.flag("presentation", false);

  final Command presentation =
      new Command("&Presentation Mode", this::switchPresentation)
          .icon(Icons.PRESENTATION)
          .key(KeyEvent.VK_P, Command.MENU | Command.SHIFT);
  final Command dark =
      new Command("&Dark Theme", this::switchTheme)
          .key(KeyEvent.VK_D, Command.MENU | Command.SHIFT);
  final Command zoomIn =
      new Command("Zoom &In", () -> setZoom(zoom().larger())).key(KeyEvent.VK_EQUALS, Command.MENU);
  final Command zoomOut =
      new Command("Zoom &Out", () -> setZoom(zoom().smaller()))
          .key(KeyEvent.VK_MINUS, Command.MENU);
  final Command actualSize =
      new Command("&Actual Size", () -> setZoom(Zoom.NORMAL)).key(KeyEvent.VK_0, Command.MENU);

  private final Settings settings;

  /** Installs the remembered look, so it comes before the first component. */
  public Appearance(Settings settings) {
    this.settings = settings;
    presentation.selected(settings.get(PRESENTATION));
    Presentation.set(settings.get(PRESENTATION));
    setTheme(settings.get(THEME));
    zoom().install();
  }

  public void setTheme(Theme theme) {
    settings.set(THEME, theme);
    dark.selected(theme == Theme.DARK);
    theme.install();
  }

  public void setZoom(Zoom zoom) {
    settings.set(ZOOM, zoom.percent());
    zoom.install();
  }

  public void setPresentation(boolean on) {
    settings.set(PRESENTATION, on);
    presentation.selected(on);
    Presentation.set(on);
    FlatLaf.updateUI();
  }

  private void switchPresentation() {
    setPresentation(!settings.get(PRESENTATION));
  }

  private Zoom zoom() {
    return new Zoom(settings.get(ZOOM));
  }

  private void switchTheme() {
    setTheme(settings.get(THEME) == Theme.DARK ? Theme.LIGHT : Theme.DARK);
  }
}
