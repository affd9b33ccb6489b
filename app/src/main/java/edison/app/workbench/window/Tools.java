package edison.app.workbench.window;

import edison.app.workbench.debug.DebugControl;
import edison.app.workbench.debugview.ChartView;
import edison.app.workbench.debugview.DebugCommands;
import edison.app.workbench.debugview.DebuggerView;
import edison.app.workbench.debugview.ExplorationView;
import edison.app.workbench.document.Analyser;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.editor.Outline;
import edison.app.workbench.editor.Problems;
import edison.app.workbench.files.FileTree;
import edison.app.workbench.layout.ToolTabs;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Once;
import edison.disks.SampleDisks;
import edison.panel.ConsoleView;
import edison.panel.machine.MachineThread;
import edison.panel.terminal.PrinterView;
import edison.panel.terminal.TerminalView;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Action;

/**
 * The views around the editor, each in its pane, and the commands that lead the keyboard to them.
 */
final class Tools {

  final ToolTabs.Tool terminal;
  final ToolTabs.Tool problems;
  final ToolTabs.Tool frontPanel;
  final ToolTabs.Tool debugger;
  final ToolTabs.Tool exploration;
  final Command largePanel;

  private final List<Action> focusing = new ArrayList<>();
  private final Documents documents;
  private final Once<FileTree> tree;

  Tools(Desk desk, Panes panes, Editors editors, Documents documents, DebugCommands debug) {
    this.documents = documents;
    Workspace workspace = desk.workspace();
    Analyser analyser = desk.analyser();
    MachineThread machine = desk.operator().machine();
    tree = Once.of(this::newTree);
    ToolTabs.Tool files = panes.sidebar.add("Files", () -> tree.get().component());
    ToolTabs.Tool diskettes = panes.sidebar.add("Diskettes", desk.diskettes()::view);
    ToolTabs.Tool outline =
        panes.sidebar.add("Outline", () -> new Outline(workspace, analyser, editors).component());
    terminal = panes.output.add("Terminal", () -> new TerminalView(machine));
    problems =
        panes.output.add("Problems", () -> new Problems(workspace, analyser, editors).component());
    ToolTabs.Tool printer = panes.output.add("Printer", () -> new PrinterView(machine));
    frontPanel = panes.machine.add("Front Panel", () -> new ConsoleView(machine));
    DebugControl debugging = desk.debugging();
    debugger =
        panes.machine.add(
            "Debugger", () -> new DebuggerView(debugging, debug, desk.settings()).component());
    ToolTabs.Tool timeline =
        panes.output.add("Timeline", () -> new ChartView(debugging, desk.prompts()).component());
    exploration =
        panes.output.add(
            "Exploration", () -> new ExplorationView(desk.search(), debugging, debug).component());
    Supplier<ConsoleView> large = Once.of(() -> new ConsoleView(machine));
    largePanel =
        new Command("&Large Front Panel", () -> panes.showAlone("Front Panel", large.get()));

    focusing.add(
        new Command("&Editor", () -> panes.centre.cycle(0)).key(KeyEvent.VK_E, Command.MENU));
    addFocusing("&Files", files, KeyEvent.VK_1);
    addFocusing("Dis&kettes", diskettes, KeyEvent.VK_2);
    addFocusing("&Outline", outline, KeyEvent.VK_3);
    addFocusing("&Terminal", terminal, KeyEvent.VK_4);
    addFocusing("Pro&blems", problems, KeyEvent.VK_5);
    addFocusing("Pr&inter", printer, KeyEvent.VK_6);
    addFocusing("F&ront Panel", frontPanel, KeyEvent.VK_7);
    addFocusing("Debu&gger", debugger, KeyEvent.VK_8);
    addFocusing("Timeline", timeline, KeyEvent.VK_9);
    addFocusing("E&xploration", exploration, KeyEvent.VK_T);

    Problems.count(
        analyser, count -> problems.setTitle(count == 0 ? "Problems" : "Problems (" + count + ")"));
    documents.onFolder(
        () -> {
          refreshFiles();
          files.show();
        });
  }

  List<Action> focusing() {
    return focusing;
  }

  private void addFocusing(String label, ToolTabs.Tool tool, int key) {
    focusing.add(new Command(label, tool::focus).key(key, Command.MENU));
  }

  void refreshFiles() {
    tree.ifMade(files -> files.show(documents.folder()));
  }

  private FileTree newTree() {
    FileTree files = new FileTree(SampleDisks.exampleNames(), documents);
    files.show(documents.folder());
    return files;
  }
}
