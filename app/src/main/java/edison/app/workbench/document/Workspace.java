package edison.app.workbench.document;

import edison.app.workbench.look.Prompts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The open texts, and everything that opens, saves or closes one. Nothing is lost unasked. */
public final class Workspace {
  /** Hears what happens to the texts. */
  public interface Listener {
    default void opened(OpenText text) {}

    /** Its content, its name or whether it is saved has changed. */
    default void changed(OpenText text) {}

    default void closed(OpenText text) {}

    /** It has become the current text. */
    default void selected(OpenText text) {}
  }

  private final Prompts prompts;
  private final List<OpenText> texts = new ArrayList<>();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private Optional<OpenText> current = Optional.empty();

  public Workspace(Prompts prompts) {
    this.prompts = prompts;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public List<OpenText> texts() {
    return List.copyOf(texts);
  }

  public Optional<OpenText> current() {
    return current;
  }

  public void select(OpenText text) {
    current = Optional.of(text);
    listeners.forEach(listener -> listener.selected(text));
  }

  /** Opens a new text, named {@code untitled} with the ending, and a number if that is taken. */
  public OpenText create(String ending, String content) {
    String name = "untitled" + ending;
    for (int number = 2; isOpen(name); number++) {
      name = "untitled" + number + ending;
    }
    return add(new OpenText(name, "", content));
  }

  /** Opens a copy of an example, which the user can change and save under a name of their own. */
  public OpenText openExample(String name, String content) {
    String location = OpenText.EXAMPLE + name;
    return reveal(location).orElseGet(() -> add(new OpenText(name, location, content)));
  }

  /** Opens a stored text, or tells the user why it cannot be. */
  public Optional<OpenText> open(TextStore store) {
    try {
      return Optional.of(load(store));
    } catch (IOException e) {
      prompts.error("Cannot Open", store.name() + " was not opened: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  /** Opens a stored text, or selects it if it is open. */
  public OpenText load(TextStore store) throws IOException {
    Optional<OpenText> open = reveal(store.location());
    if (open.isPresent()) {
      return open.get();
    }
    long stamp = store.stamp();
    String content = store.read();
    OpenText text = new OpenText(store.name(), store.location(), content);
    text.storedIn(store, stamp, content);
    return add(text);
  }

  /** Opens unsaved work that has no stored text to go back to. */
  public OpenText restore(String name, String content) {
    OpenText text = add(new OpenText(name, "", ""));
    edit(text, content);
    return text;
  }

  public void edit(OpenText text, String content) {
    if (!content.equals(text.text())) {
      text.setText(content);
      changed(text);
    }
  }

  /** Whether the text was saved: the user may cancel, and the store may refuse. */
  public boolean save(OpenText text) {
    Optional<TextStore> store = text.store();
    if (store.isEmpty()) {
      return saveAs(text);
    }
    return mayOverwrite(text, store.get()) && saveTo(text, store.get());
  }

  public boolean saveAs(OpenText text) {
    Optional<Path> file = prompts.chooseFileToSave("Save " + text.name() + " As", text.name());
    return file.isPresent() && saveTo(text, HostFile.like(text.store(), file.get()));
  }

  /** Saves the text in a store, where it lives from then on. */
  public boolean saveTo(OpenText text, TextStore store) {
    Optional<OpenText> other = find(store.location()).filter(open -> !open.equals(text));
    if (other.filter(OpenText::modified).isPresent()) {
      prompts.error(
          "Cannot save " + store.name(),
          store.name() + " is open in another tab, with changes. Save or close that tab first.");
      return false;
    }
    try {
      if (!write(text, store)) {
        return false;
      }
    } catch (IOException e) {
      return saveElsewhere(text, store, store.name() + " was not saved: " + e.getMessage() + ".");
    }
    other.ifPresent(this::remove);
    text.storedIn(store, store.stamp(), text.text());
    changed(text);
    return true;
  }

  public void saveAll() {
    texts().stream().filter(OpenText::modified).forEach(this::save);
  }

  public void close(OpenText text) {
    if (mayDiscard(text)) {
      remove(text);
    }
  }

  /** Asks about each unsaved text, and says whether all were saved or given up. */
  public boolean mayQuit() {
    return texts().stream().allMatch(this::mayDiscard);
  }

  /**
   * Takes in what other programs have written. Unsaved changes give way only if the user agrees.
   */
  public void noticeOutsideChanges() {
    for (OpenText text : texts()) {
      if (text.changedOutside()) {
        reread(text, text.store().orElseThrow());
      } else if (text.noticeProtection()) {
        changed(text);
      }
    }
  }

  private void reread(OpenText text, TextStore store) {
    long stamp = store.stamp();
    try {
      String content = store.read();
      boolean differs = !text.wasSavedAs(content) && !content.equals(text.text());
      boolean wasModified = text.modified();
      // The stamp is taken in first, so that no check made behind the dialog asks again.
      text.storedIn(store, stamp, content);
      if (differs && (!wasModified || wantsReload(text))) {
        text.setText(content);
      }
    } catch (IOException gone) {
      boolean known = text.isMissing();
      text.lostFromStore(stamp);
      // A text on a diskette goes with every change of diskettes, and its tab says enough.
      if (!known && store instanceof HostFile file) {
        changed(text);
        tellOfLoss(file, gone);
      }
    }
    if (texts.contains(text)) {
      changed(text);
    }
  }

  private void tellOfLoss(HostFile file, IOException problem) {
    String what =
        Files.exists(file.path())
            ? " can no longer be read: " + problem.getMessage()
            : " was deleted or moved outside the editor";
    prompts.inform(
        "File Missing", file.name() + what + ".\nIts text is still here. Save it to keep it.");
  }

  private boolean wantsReload(OpenText text) {
    String question =
        text.name() + " was changed outside the editor, and you have unsaved changes to it.";
    return prompts.ask("Changed Outside", question, "Keep Mine", "Reload") == Prompts.Reply.NO;
  }

  private boolean mayOverwrite(OpenText text, TextStore store) {
    try {
      return !text.changedOutside()
          || text.wasSavedAs(store.read())
          || prompts.confirm(
              "Changed Outside",
              text.name() + " was changed outside the editor. Saving replaces those changes.",
              "Replace");
    } catch (IOException nothingToLose) {
      return true;
    }
  }

  private boolean write(OpenText text, TextStore store) throws IOException {
    try {
      store.write(text.text());
      return true;
    } catch (HostFile.NeedsUnicode e) {
      return prompts.confirm("Save " + store.name(), e.getMessage(), "Save as UTF-8")
          && store instanceof HostFile file
          && write(text, file.turnToUnicode());
    }
  }

  /** A text whose own store refuses it is offered another place. */
  private boolean saveElsewhere(OpenText text, TextStore refusing, String refusal) {
    if (refusing.location().equals(text.location())) {
      return prompts.confirm("Cannot Save", refusal, "Save As…") && saveAs(text);
    }
    prompts.error("Cannot Save", refusal);
    return false;
  }

  private boolean mayDiscard(OpenText text) {
    if (!text.modified()) {
      return true;
    }
    select(text);
    String question = "Save the changes to " + text.name() + "?";
    return switch (prompts.ask("Unsaved Changes", question, "Save", "Don't Save")) {
      case YES -> save(text);
      case NO -> true;
      case CANCEL -> false;
    };
  }

  private OpenText add(OpenText text) {
    texts.add(text);
    listeners.forEach(listener -> listener.opened(text));
    select(text);
    return text;
  }

  private void remove(OpenText text) {
    int index = texts.indexOf(text);
    texts.remove(index);
    boolean wasCurrent = current.equals(Optional.of(text));
    if (wasCurrent) {
      current = Optional.empty();
    }
    listeners.forEach(listener -> listener.closed(text));
    if (current.isEmpty() && !texts.isEmpty()) {
      select(texts.get(Math.min(index, texts.size() - 1)));
    }
  }

  private Optional<OpenText> reveal(String location) {
    Optional<OpenText> open = find(location);
    open.ifPresent(this::select);
    return open;
  }

  public Optional<OpenText> find(String location) {
    return texts.stream()
        .filter(text -> !location.isEmpty() && text.location().equals(location))
        .findFirst();
  }

  private boolean isOpen(String name) {
    return texts.stream().anyMatch(text -> text.name().equals(name));
  }

  private void changed(OpenText text) {
    listeners.forEach(listener -> listener.changed(text));
  }
}
