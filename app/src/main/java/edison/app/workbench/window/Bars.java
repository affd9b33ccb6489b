package edison.app.workbench.window;

import com.formdev.flatlaf.util.SystemInfo;
import edison.app.workbench.debugview.DebugCommands;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.editor.EditCommands;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Widgets;
import edison.app.workbench.manual.Course;
import edison.compiler.registry.Languages;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import net.miginfocom.swing.MigLayout;

/** The menu bar, which holds every command, and the tool bar, which holds the commonest. */
record Bars(
    Desk desk,
    Panes panes,
    LayoutControls layouts,
    Tools tools,
    Documents documents,
    EditCommands editing,
    RunControls running,
    DebugCommands debugging,
    Appearance appearance,
    Help help) {
  private static final int MENU = Command.MENU;

  JMenuBar menuBar(Runnable quit) {

    JMenuBar bar = new JMenuBar();
    bar.add(fileMenu(quit));
    bar.add(editMenu());
    bar.add(viewMenu());
    bar.add(goMenu());
    bar.add(runMenu());
    bar.add(debugMenu());
    JMenu diskettes = desk.diskettes().menu();
    diskettes.insert(desk.otherSystems().menu(), DriveBay.DRIVES.size());
    bar.add(diskettes);
    bar.add(
        new MenuBuilder("&Help")
            .group(help.finding())
            .group(help.pages())
            .group(help.about())
            .build());
    return bar;
  }

  JPopupMenu editorMenu() {
    return new MenuBuilder("")
        .group(Clipboard.commands())
        .group(editing.atPointer(editing.mendingAPlace()))
        .group(editing.atPointer(editing.going()))
        .group(editing.atPointer(editing.breakpoints()))
        .build()
        .getPopupMenu();
  }

  JToolBar toolBar() {
    JToolBar bar = Widgets.named("Tool bar", new JToolBar());
    bar.setBorder(BorderFactory.createEmptyBorder());
    bar.setLayout(new MigLayout("insets 2 8 4 8, gap 2, fillx, nogrid, hidemode 3"));
    Narrowing narrowing = new Narrowing(bar);

    addButtons(bar, documents.create, documents.open, documents.save);
    bar.add(new JToolBar.Separator(), "growy");
    narrowing.mayGo(List.of(bar.getComponents()));
    for (Command command : List.of(running.run, debugging.debug, debugging.explore)) {
      bar.add(narrowing.mayLoseLabel(Widgets.labelledToolButton(command)));
    }
    addButtons(bar, running.pause, running.stop);
    bar.add(new JToolBar.Separator(), "growy");
    bar.add(narrowing.mayLoseLabel(Widgets.labelledToolButton(running.boot)));
    bar.add(running.processor, "gapleft 6, wmin pref");
    bar.add(running.speed, "gapleft 4, w 104:128:136");
    JCheckBox seeded = Widgets.named("Random Schedule", new JCheckBox(running.seeded));

    seeded.setMnemonic(0);
    seeded.setToolTipText("Switch processes at random, and not only where they wait");
    bar.add(seeded, "gapleft 8");
    bar.add(running.seed, "w 54:58:96");
    narrowing.mayGo(List.of(seeded, running.seed));
    narrowing.mayGo(List.of(running.speed));
    bar.add(layouts.switcher(), "gapleft 8:8:push");
    addButtons(bar, appearance.presentation);
    bar.add(Widgets.rule(), "dock south");
    return bar;
  }

  private static void addButtons(JToolBar bar, Action... commands) {
    for (Action command : commands) {
      bar.add(Widgets.toolButton(command));
    }
  }

  private JMenu fileMenu(Runnable quit) {
    MenuBuilder languages = new MenuBuilder("New in a &Language");
    Languages.all()
        .forEach(
            language -> languages.addLiteral(language.name(), () -> documents.create(language)));
    MenuBuilder file =
        new MenuBuilder("&File")
            .group(documents.create)
            .add(languages.build())
            .group(documents.open, documents.openFolder)
            .add(MenuBuilder.changing("Open &Recent", this::addRecent))
            .add(MenuBuilder.changing("Open &Example", this::addExamples))
            .group(
                documents.save,
                documents.saveAs,
                documents.saveToDiskette,
                new Command("Sa&ve All", desk.workspace()::saveAll))
            .group(new Command("&Close Tab", panes.centre::closeSelected).key(KeyEvent.VK_W, MENU));
    // On macOS the application's own menu has Quit.
    if (!SystemInfo.isMacOS) {
      file.add(new Command("&Quit", quit).key(KeyEvent.VK_Q, MENU));
    }
    return file.build();
  }

  private void addRecent(MenuBuilder menu) {
    List<String> recent = desk.history().recent();
    recent.forEach(location -> menu.addLiteral(location, () -> documents.openRecent(location)));
    Command clear = new Command("&Clear the List", desk.history()::clearRecent);
    clear.setEnabled(!recent.isEmpty());
    menu.group(clear);
  }

  private void addExamples(MenuBuilder menu) {
    for (Course.Topic topic : Course.topics()) {
      MenuBuilder examples = MenuBuilder.literal(topic.title());
      topic
          .examples()
          .forEach(
              example ->
                  examples.addLiteral(example.file(), () -> documents.openExample(example.file())));
      menu.add(examples.build());
    }
  }

  private JMenu editMenu() {
    return new MenuBuilder("&Edit")
        .group(editing.undoing())
        .group(Clipboard.commands())
        .group(editing.changingLines())
        .group(editing.mending())
        .group(editing.finding())
        .group(editing.helping())
        .build();
  }

  private JMenu viewMenu() {
    return new MenuBuilder("&View")
        .group(layouts.choices())
        .group(layouts.sidebar, layouts.lowerPane, tools.largePanel, layouts.restore)
        .group(appearance.dark, appearance.presentation)
        .group(appearance.zoomIn, appearance.zoomOut, appearance.actualSize)
        .build();
  }

  private JMenu goMenu() {
    return new MenuBuilder("&Go")
        .group(editing.going())
        .group(
            new Command("&Next Tab", () -> turnTabs(1)).key(KeyEvent.VK_PAGE_DOWN, MENU),
            new Command("Pre&vious Tab", () -> turnTabs(-1)).key(KeyEvent.VK_PAGE_UP, MENU))
        .group(tools.focusing())
        .build();
  }

  private void turnTabs(int places) {
    panes.showText();
    panes.centre.cycle(places);
  }

  private JMenu runMenu() {
    return new MenuBuilder("&Run")
        .group(running.run, running.pause, running.stop)
        .group(running.boot, running.blank)
        .separate()
        .add(MenuBuilder.mirroring("Pr&ocessor", running.processor))
        .add(MenuBuilder.mirroring("Spee&d", running.speed))
        .add(running.seeded)
        .add(running.chooseSeed)
        .group(desk.reruns().nextSeed, desk.reruns().debug)
        .group(tools.checking.all())
        .group(running.listing, running.clearTerminal)
        .build();
  }

  private JMenu debugMenu() {
    return new MenuBuilder("&Debug")
        .group(debugging.debug)
        .group(debugging.stepping())
        .group(editing.breakpoints())
        .group(debugging.scheduling())
        .group(debugging.exploring())
        .build();
  }
}
