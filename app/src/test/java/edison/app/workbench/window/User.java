package edison.app.workbench.window;

import edison.app.home.UserFolders;
import edison.app.workbench.EventThread;
import edison.app.workbench.ScriptedPrompts;
import edison.app.workbench.editor.EditorPane;
import edison.app.workbench.look.Command;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTree;
import javax.swing.event.MenuEvent;

/**
 * Works a real window as a user does, by keys, menus and clicks. The events go straight to Swing,
 * so no key can stray into another program and the pointer is left alone.
 */
final class User implements AutoCloseable {
  static final int MENU = Command.MENU;
  static final int SHIFT = Command.SHIFT;

  final ScriptedPrompts prompts = new ScriptedPrompts();
  final MainWindow window;

  /** Exceptions that nothing caught, on any thread. */
  final List<Throwable> faults = new CopyOnWriteArrayList<>();

  private final Thread.UncaughtExceptionHandler usualHandler =
      Thread.getDefaultUncaughtExceptionHandler();

  User(Path home, Path... files) {
    this(home, prompts -> {}, files);
  }

  /** In place of the welcome page, this user has the first example open. */
  User(Path home, Consumer<ScriptedPrompts> arrange, Path... files) {
    this(home, arrange, List.of(files));
    if (files.length == 0 && EventThread.get(window.desk().workspace().texts()::isEmpty)) {
      choose("File", "Close Tab");
      choose("File", "Open Example", "hello.edison");
      await(
          "the editor to get the keyboard",
          () -> window.frame().getFocusOwner() instanceof JTextArea);
    }
  }

  /** A user who takes the window as it opens. */
  static User newcomer(Path home) {
    return new User(home, prompts -> {}, List.of());
  }

  private User(Path home, Consumer<ScriptedPrompts> arrange, List<Path> files) {
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
    arrange.accept(prompts);
    window =
        EventThread.get(
            () -> new MainWindow(UserFolders.within(home), dialogs -> prompts, () -> {}));
    EventThread.run(() -> window.show(files));
    await("the window to get the keyboard", () -> window.frame().getFocusOwner() != null);
  }

  /** Presses a key in whatever has the keyboard. */
  void press(int code, int modifiers) {
    EventThread.run(() -> strike(code, modifiers, KeyEvent.CHAR_UNDEFINED));
  }

  void press(int code) {
    press(code, 0);
  }

  void type(String text) {
    for (int index = 0; index < text.length(); index++) {
      char key = text.charAt(index);
      // Signs come without a key code, as they do from a keyboard of another country.
      boolean hasCode = Character.isLetterOrDigit(key) || Character.isWhitespace(key);
      EventThread.run(
          () ->
              strike(
                  hasCode ? KeyEvent.getExtendedKeyCodeForChar(key) : KeyEvent.VK_UNDEFINED,
                  0,
                  key));
    }
  }

  /** Chooses an item by the names on the way to it, as soon as it is enabled. */
  void choose(String... path) {
    await(path[path.length - 1] + " to be enabled", () -> item(path).isEnabled());
    EventThread.run(() -> item(path).doClick(0));
  }

  /** Clicks at a place given as fractions of a component's width and height. */
  void click(Component target, double across, double down) {
    EventThread.run(
        () -> {
          int x = (int) (across * target.getWidth());
          int y = (int) (down * target.getHeight());
          for (int id :
              List.of(
                  MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)) {
            int held = id == MouseEvent.MOUSE_PRESSED ? InputEvent.BUTTON1_DOWN_MASK : 0;
            target.dispatchEvent(
                new MouseEvent(target, id, 0, held, x, y, 1, false, MouseEvent.BUTTON1));
          }
        });
  }

  /** Opens a new text with this content. */
  void write(String ending, String content) {
    EventThread.run(() -> window.desk().workspace().create(ending, content));
  }

  void goToLine(int line) {
    prompts.texts.add(String.valueOf(line));
    choose("Go", "Line…");
  }

  /** The visible component of that name, once there is one. */
  <C extends Component> C find(String name, Class<C> kind) {
    await(name, () -> visible(name, kind).isPresent());
    return EventThread.get(() -> visible(name, kind).orElseThrow());
  }

  String status() {
    return visible("Status", JLabel.class).orElseThrow().getText();
  }

  String terminal() {
    return window.desk().operator().machine().terminal().screen().text();
  }

  EditorPane editor() {
    return window.editors().inFront().orElseThrow();
  }

  /** The rows of a visible tree or table, each as the words that a screen reader would say. */
  List<String> rows(String name) {
    List<String> rows = new ArrayList<>();
    visible(name, JTree.class)
        .ifPresent(
            tree ->
                IntStream.range(0, tree.getRowCount()).forEach(row -> rows.add(row(tree, row))));
    visible(name, JTable.class)
        .ifPresent(
            table ->
                IntStream.range(0, table.getRowCount()).forEach(row -> rows.add(row(table, row))));
    return rows;
  }

  void awaitStatus(String words) {
    await("the status '" + words + "'", () -> status().contains(words));
  }

  void awaitTerminal(String words) {
    await("'" + words + "' on the terminal", () -> terminal().contains(words));
  }

  void await(String what, BooleanSupplier condition) {
    EventThread.eventually(
        () -> {
          if (faults.isEmpty() && !condition.getAsBoolean()) {
            throw new AssertionError(
                "waited for %s; status '%s', prompts %s, terminal:\n%s"
                    .formatted(what, status(), prompts.said, terminal().strip()));
          }
        });
    requireNoFaults();
  }

  Stream<Component> components() {
    return within(window.frame());
  }

  /** Ends the window as a kill would, once its delayed writes are on the disk. */
  @Override
  public void close() {
    EventThread.run(
        () -> {
          window.close();
          // Swing goes on giving closed windows every new look.
          window.frame().removeAll();
        });
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    requireNoFaults();
  }

  private void requireNoFaults() {
    if (!faults.isEmpty()) {
      throw new AssertionError("the workbench met a fault: " + faults.get(0), faults.get(0));
    }
  }

  private void strike(int code, int modifiers, char typed) {
    Component target =
        Objects.requireNonNullElse(
            window.frame().getMostRecentFocusOwner(), window.frame().getRootPane());
    KeyboardFocusManager keys = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    keys.redispatchEvent(
        target, new KeyEvent(target, KeyEvent.KEY_PRESSED, 0, modifiers, code, typed));
    if (typed != KeyEvent.CHAR_UNDEFINED) {
      keys.redispatchEvent(
          target,
          new KeyEvent(target, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, typed));
    }
    keys.redispatchEvent(
        target, new KeyEvent(target, KeyEvent.KEY_RELEASED, 0, modifiers, code, typed));
  }

  private JMenuItem item(String... path) {
    Component[] choices = window.frame().getJMenuBar().getComponents();
    JMenuItem found = null;
    for (String name : path) {
      found =
          Stream.concat(Arrays.stream(choices), Arrays.stream(choices).flatMap(User::itemsOf))
              .filter(choice -> choice instanceof JMenuItem item && item.getText().equals(name))
              .map(JMenuItem.class::cast)
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("no menu item " + name));
      if (found instanceof JMenu menu) {
        Arrays.stream(menu.getMenuListeners())
            .forEach(listener -> listener.menuSelected(new MenuEvent(menu)));
        choices = menu.getMenuComponents();
      }
    }
    return found;
  }

  /** The path to an item may leave out the submenu just above it, such as an example's topic. */
  private static Stream<Component> itemsOf(Component choice) {
    return choice instanceof JMenu menu ? Arrays.stream(menu.getMenuComponents()) : Stream.empty();
  }

  private <C extends Component> Optional<C> visible(String name, Class<C> kind) {
    return components()
        .filter(each -> each.isShowing() && name.equals(each.getName()) && kind.isInstance(each))
        .map(kind::cast)
        .findFirst();
  }

  private static Stream<Component> within(Component parent) {
    Component[] children =
        parent instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(User::within));
  }

  private static String row(JTree tree, int row) {
    Object node = tree.getPathForRow(row).getLastPathComponent();
    Component line =
        tree.getCellRenderer()
            .getTreeCellRendererComponent(tree, node, false, false, false, row, false);
    return line.getAccessibleContext().getAccessibleName().strip();
  }

  private static String row(JTable table, int row) {
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(column -> String.valueOf(table.getValueAt(row, column)))
        .collect(Collectors.joining(" | "));
  }
}
