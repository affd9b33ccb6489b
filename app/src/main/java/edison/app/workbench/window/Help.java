package edison.app.workbench.window;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Once;
import edison.app.workbench.manual.ManualView;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.welcome.WelcomePage;
import edison.compiler.registry.Languages;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** The Help menu's commands, and where the manual stands: beside the text, or as a tab. */
final class Help {
  private static final String TITLE = "Manual";
  private static final Setting<Boolean> BESIDE = Setting.flag("manual.beside", true);
  private static final String ABOUT =
      """
      Edison Workbench %s

      An editor, compilers, a debugger and a PDP-11 for Edison,
      the concurrent language that Per Brinch Hansen published in 1981.

      Running on Java %s.""";

  final Command welcome;

  private final Desk desk;
  private final Panes panes;
  private final Supplier<String> pageInFront;
  private final Command beside = new Command("Beside the Text", this::move).icon(Icons.BESIDE);
  private final Supplier<ManualView> manual = Once.of(this::newManual);

  Help(Desk desk, Panes panes, Supplier<String> pageInFront, Documents documents) {
    this.desk = desk;
    this.panes = panes;
    this.pageInFront = pageInFront;
    Supplier<WelcomePage> page =
        Once.of(() -> new WelcomePage(new FirstSteps(desk, documents, this)));
    welcome = new Command("&Welcome", () -> panes.showAlone("Welcome", page.get().component()));
    beside.selected(desk.settings().get(BESIDE));
  }

  List<Action> finding() {
    return List.of(
        welcome,
        new Command("&Help on This View", () -> show(pageInFront.get()))
            .icon(Icons.BOOK)
            .key(KeyEvent.VK_F1),
        new Command("&Search the Manual…", this::search)
            .icon(Icons.SEARCH)
            .key(KeyEvent.VK_F1, Command.SHIFT));
  }

  List<Action> pages() {
    return List.of(
        page("&Manual", HelpPages.WORKBENCH),
        page("The &First Half Hour", HelpPages.FIRST_HALF_HOUR),
        page("&Tutorial: Finding a Deadlock", HelpPages.TUTORIAL),
        page("The Edison &Language", HelpPages.of(Languages.EDISON)),
        page("&Keys", HelpPages.WORKBENCH + "#keys"));
  }

  Command about() {
    String version =
        Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
    return new Command(
        "&About",
        () -> desk.prompts().inform("About", ABOUT.formatted(version, Runtime.version())));
  }

  void show(String target) {
    place();
    manual.get().show(target);
  }

  private Command page(String label, String target) {
    return new Command(label, () -> show(target));
  }

  private void search() {
    place();
    manual.get().focusSearch();
  }

  private ManualView newManual() {
    Command close = new Command("Close the Manual", this::close).icon(Icons.CLOSE);
    return new ManualView(desk.prompts(), beside, close);
  }

  private void place() {
    JComponent view = manual.get().component();
    if (!desk.settings().get(BESIDE)) {
      panes.show(TITLE, view);
      return;
    }
    if (panes.manual.getComponentCount() == 0) {
      // The theme may have changed while the view was closed.
      SwingUtilities.updateComponentTreeUI(view);
      panes.manual.add(view);
      view.setVisible(true);
    }
    panes.showManual(true);
  }

  private void close() {
    JComponent view = manual.get().component();
    if (desk.settings().get(BESIDE)) {
      panes.showManual(false);
      panes.manual.remove(view);
      panes.focus();
    } else {
      panes.centre.close(view);
    }
  }

  private void move() {
    close();
    desk.settings().set(BESIDE, !desk.settings().get(BESIDE));
    beside.selected(desk.settings().get(BESIDE));
    place();
  }
}
