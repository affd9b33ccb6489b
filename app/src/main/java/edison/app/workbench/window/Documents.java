package edison.app.workbench.window;

import edison.app.workbench.document.HostFile;
import edison.app.workbench.document.Locations;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.files.FileKind;
import edison.app.workbench.files.FileTree;
import edison.app.workbench.files.Skeletons;
import edison.app.workbench.foreign.SoloText;
import edison.app.workbench.look.Command;
import edison.app.workbench.look.Icons;
import edison.app.workbench.settings.Setting;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import edison.disks.SampleDisks;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The File menu's commands, and the one place that knows what opening each kind of file means. */
final class Documents implements FileTree.Opener, Locations {
  private static final Setting<String> FOLDER = Setting.text("folder");
  private static final int MENU = Command.MENU;

  final Command create =
      new Command("&New", () -> create(Languages.EDISON)).icon(Icons.NEW).key(KeyEvent.VK_N, MENU);
  final Command open =
      new Command("&Open…", this::chooseFiles).icon(Icons.OPEN).key(KeyEvent.VK_O, MENU);
  final Command openFolder =
      new Command("Open &Folder…", this::chooseFolder).key(KeyEvent.VK_O, MENU | Command.SHIFT);
  final Command save = new Command("&Save", this::save).icon(Icons.SAVE).key(KeyEvent.VK_S, MENU);
  final Command saveAs =
      new Command("Save &As…", this::saveAs).key(KeyEvent.VK_S, MENU | Command.SHIFT);
  final Command saveToDiskette = new Command("Save to &Diskette…", this::saveToDiskette);

  private final Desk desk;
  private final Workspace workspace;
  private Runnable onFolder = () -> {};
  private Consumer<OpenText> onCreate = text -> {};

  Documents(Desk desk) {
    this.desk = desk;
    this.workspace = desk.workspace();
  }

  /** Where file choosers start: beside the current text, or else in the user's folder. */
  Path startingFolder() {
    return workspace
        .current()
        .flatMap(OpenText::store)
        .flatMap(
            store ->
                store instanceof HostFile file
                    ? Optional.ofNullable(file.path().getParent())
                    : Optional.empty())
        .or(this::folder)
        .orElseGet(WorkingFolder::ofThisProcess);
  }

  Optional<Path> folder() {
    try {
      return Optional.of(desk.settings().get(FOLDER))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .filter(Files::isDirectory);
    } catch (InvalidPathException damaged) {
      return Optional.empty();
    }
  }

  /** Sets the one listener that hears when another folder is chosen. */
  void onFolder(Runnable listener) {
    onFolder = listener;
  }

  /** Sets the one listener that hears of a new text. */
  void onCreate(Consumer<OpenText> listener) {
    onCreate = listener;
  }

  void create(Language language) {
    onCreate.accept(workspace.create(language.endings().get(0), Skeletons.of(language)));
  }

  @Override
  public void openFile(Path file) {
    if (Files.isDirectory(file)) {
      desk.settings().set(FOLDER, file.toAbsolutePath().normalize().toString());
      onFolder.run();
      return;
    }
    if (desk.otherSystems().open(file)) {
      return;
    }
    switch (FileKind.byName(file)) {
      case TEXT -> workspace.open(new HostFile(file));
      case IMAGE -> desk.diskettes().insert(file);
      case OBJECT_CODE -> desk.runs().runObjectFile(file);
      case SCHEDULE -> desk.replay(file);
    }
  }

  @Override
  public void openExample(String name) {
    workspace.openExample(name, SampleDisks.exampleText(name));
  }

  @Override
  public void chooseFolder() {
    desk.prompts().chooseFolder("Open Folder").ifPresent(this::openFile);
  }

  @Override
  public OpenText open(String location) throws IOException {
    if (location.startsWith(OpenText.EXAMPLE)) {
      String name = location.substring(OpenText.EXAMPLE.length());
      if (!SampleDisks.exampleNames().contains(name)) {
        throw new IOException("There is no example " + name + ".");
      }
      return workspace.openExample(name, SampleDisks.exampleText(name));
    }
    try {
      return workspace.load(
          SoloText.at(location)
              .or(() -> desk.diskettes().textAt(location))
              .orElseGet(() -> new HostFile(Path.of(location))));
    } catch (InvalidPathException problem) {
      throw new IOException(location + " is not the name of a file.", problem);
    }
  }

  void openRecent(String location) {
    try {
      open(location);
    } catch (IOException problem) {
      desk.prompts().error("Cannot Open", problem.getMessage());
    }
  }

  void enableSaving(boolean enabled) {
    List.of(save, saveAs, saveToDiskette).forEach(command -> command.setEnabled(enabled));
  }

  private void chooseFiles() {
    desk.prompts().chooseFilesToOpen("Open").forEach(this::openFile);
  }

  private void save() {
    workspace.current().ifPresent(workspace::save);
  }

  private void saveAs() {
    workspace.current().ifPresent(workspace::saveAs);
  }

  private void saveToDiskette() {
    workspace
        .current()
        .ifPresent(
            text ->
                desk.diskettes()
                    .chooseTextToSave(text.name())
                    .ifPresent(store -> workspace.saveTo(text, store)));
  }
}
