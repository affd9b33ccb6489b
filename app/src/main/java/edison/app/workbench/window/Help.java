package edison.app.workbench.window;

import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.look.Once;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.manual.ManualView;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.Action;

/** The Help menu's commands. */
final class Help {
  private static final String ABOUT =
      """
      Edison Workbench %s

      An editor, compilers, a debugger and a PDP-11 for Edison, the
      concurrent language that Per Brinch Hansen published in 1981.

      Running on Java %s.""";

  private final Panes tabs;
  private final Prompts prompts;
  private final Supplier<ManualView> manual;

  Help(Panes tabs, Prompts prompts) {
    this.tabs = tabs;
    this.prompts = prompts;
    manual = Once.of(() -> new ManualView(prompts));
  }

  List<Action> pages() {
    return List.of(
        page("&Manual", ManualView.WORKBENCH_PAGE).icon(Icons.BOOK).key(KeyEvent.VK_F1),
        page("The &First Half Hour", "guide/first-half-hour.md"),
        page("&Tutorial: Finding a Deadlock", "guide/tutorial.md"),
        page("The Edison &Language", "guide/language.md"),
        page("&Keys", ManualView.WORKBENCH_PAGE + "#keys"));
  }

  Command about() {
    String version =
        Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
    return new Command(
        "&About", () -> prompts.inform("About", ABOUT.formatted(version, Runtime.version())));
  }

  private Command page(String label, String target) {
    return new Command(
        label,
        () -> {
          tabs.show("Manual", manual.get().component());
          manual.get().show(target);
        });
  }
}
