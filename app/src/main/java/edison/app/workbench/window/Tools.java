package edison.app.workbench.window;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debugview.ChartView;
import edison.app.workbench.debugview.CommonVariablesView;
import edison.app.workbench.debugview.DebugCommands;
import edison.app.workbench.debugview.DebuggerView;
import edison.app.workbench.debugview.DiagramView;
import edison.app.workbench.debugview.ExplorationView;
import edison.app.workbench.debugview.TraceView;
import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.editor.Outline;
import edison.app.workbench.editor.Problems;
import edison.app.workbench.files.FileTree;
import edison.app.workbench.layout.Layouts;
import edison.app.workbench.layout.Tool;
import edison.app.workbench.layout.ToolTabs;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Once;
import edison.app.workbench.manual.Course;
import edison.app.workbench.mark.SelfCheckCommands;
import edison.app.workbench.mark.SelfCheckView;
import edison.panel.ConsoleView;
import edison.panel.machine.MachineThread;
import edison.panel.terminal.PrinterView;
import edison.panel.terminal.TerminalView;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;

/**
 * The views around the editor, each in its pane, and the commands that lead the keyboard to them.
 */
final class Tools {

  final Tool terminal;
  final Tool problems;
  final Tool chart;
  final Tool exploration;
  final Command largePanel;
  final SelfCheckCommands checking;

  private final List<Action> focusing = new ArrayList<>();
  private final Documents documents;
  private final Map<Tool, String> helpPages = new HashMap<>();
  private final Once<FileTree> tree;

  Tools(Desk desk, Panes panes, Editors editors, Documents documents, DebugCommands debug) {
    this.documents = documents;
    Workspace workspace = desk.workspace();
    Analyser analyser = desk.analyser();
    MachineThread machine = desk.operator().machine();
    tree = Once.of(this::newTree);
    Layouts layouts = panes.layouts;
    List<ToolTabs> outputs = List.of(panes.output, panes.debugOutput);
    DebugControl debugging = desk.debugging();

    Tool files =
        new Tool("Files", layouts).in(List.of(panes.sidebar), () -> tree.get().component());
    Tool diskettes =
        new Tool("Diskettes", layouts)
            .in(List.of(panes.sidebar, panes.drives), desk.diskettes()::view);
    Tool outline =
        new Tool("Outline", layouts)
            .in(
                List.of(panes.sidebar),
                () -> new Outline(workspace, analyser, editors).component());
    terminal =
        new Tool("Terminal", layouts)
            .in(outputs, () -> desk.reruns().under(new TerminalView(machine)))
            .in(List.of(panes.screen), () -> TerminalView.wholeScreen(machine));
    problems =
        new Tool("Problems", layouts)
            .in(outputs, () -> new Problems(workspace, analyser, editors).component());
    Tool tests = new Tool("Tests", layouts);
    checking = new SelfCheckCommands(desk.selfCheck(), tests::show);
    tests.in(
        List.of(panes.output), () -> new SelfCheckView(desk.selfCheck(), checking).component());
    Tool printer =
        new Tool("Printer", layouts)
            .in(
                List.of(panes.output, panes.debugOutput, panes.drives),
                () -> new PrinterView(machine));
    Tool frontPanel =
        new Tool("Front Panel", layouts).in(List.of(panes.console), () -> newConsole(desk));

    Tool debugger =
        new Tool("Processes", layouts)
            .in(
                List.of(panes.processes),
                () -> new DebuggerView(debugging, debug, desk.settings()).component());
    new Tool("Common Variables", layouts)
        .in(List.of(panes.common), () -> new CommonVariablesView(debugging).component());
    Tool diagram =
        new Tool("Who Waits", layouts)
            .in(
                List.of(panes.diagram),
                () -> new DiagramView(debugging, desk.prompts()).component());
    Tool trace =
        new Tool("Trace", layouts)
            .in(List.of(panes.trace), () -> new TraceView(debugging).component());
    chart =
        new Tool("Chart", layouts)
            .in(List.of(panes.chart), () -> new ChartView(debugging, desk.prompts()).component());
    exploration =
        new Tool("Exploration", layouts)
            .in(
                List.of(panes.chart),
                () -> new ExplorationView(desk.search(), debugging, debug).component());

    helpPages.put(files, HelpPages.WORKBENCH);
    helpPages.put(diskettes, HelpPages.DISKETTES);
    helpPages.put(frontPanel, HelpPages.PANEL);
    helpPages.put(exploration, HelpPages.EXPLORING);

    Supplier<ConsoleView> large = Once.of(() -> newConsole(desk));
    largePanel =
        new Command("&Large Front Panel", () -> panes.showAlone("Front Panel", large.get()));

    focusing.add(
        new Command(
                "&Editor",
                () -> {
                  panes.showText();
                  panes.centre.cycle(0);
                })
            .key(KeyEvent.VK_E, Command.MENU));
    addFocusing("&Files", files, KeyEvent.VK_1);
    addFocusing("Dis&kettes", diskettes, KeyEvent.VK_2);
    addFocusing("&Outline", outline, KeyEvent.VK_3);
    addFocusing("&Terminal", terminal, KeyEvent.VK_4);
    addFocusing("Pro&blems", problems, KeyEvent.VK_5);
    focusing.add(new Command("Te&sts", tests::focus));
    addFocusing("Pr&inter", printer, KeyEvent.VK_6);
    addFocusing("F&ront Panel", frontPanel, KeyEvent.VK_7);
    addFocusing("Pro&cesses", debugger, KeyEvent.VK_8);
    addFocusing("C&hart", chart, KeyEvent.VK_9);
    focusing.add(new Command("Tr&ace", trace::focus));
    focusing.add(new Command("&Who Waits", diagram::focus));
    addFocusing("E&xploration", exploration, KeyEvent.VK_T);

    Problems.count(analyser, count -> problems.remark(count == 0 ? "" : " (" + count + ")"));
    documents.onFolder(
        () -> {
          refreshFiles();
          files.show();
        });
  }

  List<Action> focusing() {
    return focusing;
  }

  /** The page about the view that has the keyboard, if it has one of its own. */
  Optional<String> helpPage() {
    return helpPages.keySet().stream().filter(Tool::hasKeyboard).findFirst().map(helpPages::get);
  }

  private void addFocusing(String label, Tool tool, int key) {
    focusing.add(new Command(label, tool::focus).key(key, Command.MENU));
  }

  void refreshFiles() {
    tree.ifMade(files -> files.show(documents.folder()));
  }

  private static ConsoleView newConsole(Desk desk) {
    desk.runs().standBy();
    return new ConsoleView(desk.operator().machine());
  }

  private FileTree newTree() {
    FileTree files = new FileTree(Course.topics(), documents);
    files.show(documents.folder());
    return files;
  }
}
