package edison.app.workbench.window;

import edison.app.home.UserFolders;
import edison.app.workbench.debugview.DebugCommands;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.RecoveryOffer;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.editor.Editors;
import edison.app.workbench.files.Skeletons;
import edison.app.workbench.layout.Layout;
import edison.app.workbench.look.Dialogs;
import edison.app.workbench.look.Emblem;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.Settings;
import edison.disks.SampleDisks;
import edison.vm.host.FileProblems;
import java.awt.BorderLayout;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** The window. Everything here happens on Swing's thread. */
public final class MainWindow {
  private static final String TITLE = "Edison Workbench";

  /** How often an active window looks whether its texts have been changed outside. */
  private static final int LOOK_OUTSIDE_MILLIS = 1500;

  private final DelayedWrites writes = new DelayedWrites(this::cannotRemember);
  private final Appearance appearance;
  private final JFrame frame;
  private final ShortcutPriority shortcuts;
  private final KeyboardLayouts layouts = new KeyboardLayouts();
  private final StatusBar status;
  private final Desk desk;
  private final Panes panes;
  private final Editors editors;
  private final Documents documents;
  private final Tools tools;
  private final RunControls running;
  private final Help help;
  private final Timer lookOutside;
  private final Runnable onClosed;

  /** {@code prompts} may replace the real dialogs, which it is given. */
  public MainWindow(UserFolders folders, UnaryOperator<Prompts> prompts, Runnable onClosed) {
    this.onClosed = onClosed;
    Settings settings = new Settings(folders.settings(), writes);
    appearance = new Appearance(settings);
    frame = new JFrame(TITLE);
    shortcuts = new ShortcutPriority(frame);
    status = new StatusBar();
    panes = new Panes(settings);
    WindowStage stage = new WindowStage(panes, status, this::tools, this::editors);
    desk =
        new Desk(
            folders,
            settings,
            writes,
            prompts.apply(new Dialogs(frame, this::startingFolder)),
            stage);
    editors = new Editors(desk.workspace(), desk.analyser(), panes.centre, desk.prompts());
    documents = new Documents(desk);
    DebugCommands debug =
        new DebugCommands(
            desk.workspace(), desk.debugging(), desk.search(), editors, desk.prompts());
    tools = new Tools(desk, panes, editors, documents, debug);
    running = new RunControls(desk, new ListingCommand(desk, panes, editors));
    lookOutside = new Timer(LOOK_OUTSIDE_MILLIS, event -> desk.workspace().noticeOutsideChanges());
    help = new Help(desk, panes, this::pageInFront, documents);
    Bars bars =
        new Bars(
            desk,
            panes,
            new LayoutControls(panes),
            tools,
            documents,
            editors.commands(),
            running,
            debug,
            appearance,
            help);
    editors.setContextMenu(bars::editorMenu);
    frame.setJMenuBar(bars.menuBar(this::quit));
    frame.add(bars.toolBar(), BorderLayout.NORTH);
    frame.add(panes.component());
    frame.add(status.component(), BorderLayout.SOUTH);
    frame.setIconImages(Emblem.images());
    frame.setTransferHandler(new DroppedFiles(documents::openFile));
    Placement.manage(frame, settings);
    listen();
    followCurrentText();
  }

  public JFrame frame() {
    return frame;
  }

  public Appearance appearance() {
    return appearance;
  }

  /** Shows the window with the texts of the last run and these files. */
  public void show(List<Path> files) {
    frame.setVisible(true);
    fill(files);
  }

  /** Goes through a start without appearing on the screen, and closes. */
  public void openUnseen() {
    frame.addNotify();
    fill(List.of());
    frame.validate();
    documents.openExample(SampleDisks.exampleNames().get(0));
    frame.validate();
    frame
        .getRootPane()
        .paint(
            new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_INT_RGB)
                .getGraphics());
    SwingUtilities.invokeLater(this::close);
  }

  private void fill(List<Path> files) {
    desk.diskettes().restore();
    desk.history().reopen(documents);

    status.showActivity("Ready");
    files.forEach(this::open);

    new RecoveryOffer(desk.recovery(), desk.workspace(), documents).make(desk.prompts());
    if (desk.workspace().texts().isEmpty() && files.isEmpty()) {
      help.welcome.perform();
    }
  }

  /** Comes to the front, with the files of another start. */
  public void raise(List<Path> files) {
    frame.setExtendedState(frame.getExtendedState() & ~Frame.ICONIFIED);
    frame.toFront();
    files.forEach(this::open);
  }

  /** Opens a text, a folder, a diskette image or a schedule, or runs an object file. */
  public void open(Path file) {
    documents.openFile(file);
  }

  /** Closes the window and says so, unless the user wants to keep an unsaved text. */
  public boolean quit() {
    if (!desk.mayQuit()) {
      return false;
    }
    desk.recovery().discardOwn();
    close();
    return true;
  }

  /** Closes the window without a question. Unsaved texts are offered back at the next start. */
  public void close() {
    lookOutside.stop();
    shortcuts.end();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(layouts);
    desk.close();
    frame.dispose();
    writes.close();
    onClosed.run();
  }

  /** Writes the copies of unsaved texts now. Any thread may call this. */
  public void secureTexts() {
    writes.flush();
  }

  private void listen() {
    editors.onCaret(this::followCurrentText);
    documents.onCreate(text -> editors.goTo(text, Skeletons.bodyOf(text.text())));
    desk.workspace()
        .addListener(
            new Workspace.Listener() {
              @Override
              public void changed(OpenText text) {
                followCurrentText();
                if (!text.modified()) {
                  tools.refreshFiles();
                }
              }

              @Override
              public void selected(OpenText text) {
                if (panes.layouts.current() == Layout.MACHINE) {
                  panes.showText();
                  panes.centre.cycle(0);
                }
              }

              @Override
              public void closed(OpenText text) {
                followCurrentText();
              }
            });
    shortcuts.begin();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(layouts);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }

          @Override
          public void windowActivated(WindowEvent event) {
            lookOutside.start();
            tools.refreshFiles();
            desk.workspace().noticeOutsideChanges();
          }

          @Override
          public void windowDeactivated(WindowEvent event) {
            lookOutside.stop();
          }
        });
  }

  private void followCurrentText() {
    Optional<OpenText> text = desk.workspace().current();
    frame.setTitle(text.map(shown -> shown.name() + " – " + TITLE).orElse(TITLE));
    status.showEditor(editors.inFront());
    documents.enableSaving(text.isPresent());
    running.enableForText(text.isPresent());
  }

  private String pageInFront() {
    return tools
        .helpPage()
        .orElseGet(
            () -> HelpPages.of(panes.layouts.current(), editors.inFront().map(EditorPane::text)));
  }

  private Tools tools() {
    return tools;
  }

  Desk desk() {
    return desk;
  }

  Editors editors() {
    return editors;
  }

  private Path startingFolder() {
    return documents.startingFolder();
  }

  private void cannotRemember(Path file, IOException problem) {
    SwingUtilities.invokeLater(
        () -> status.showActivity("Cannot write " + file + ": " + FileProblems.cause(problem)));
  }
}
