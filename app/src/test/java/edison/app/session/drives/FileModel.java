package edison.app.session.drives;

import edison.vm.diskette.DisketteException.Reason;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a diskette is to its user: a few named texts in limited room. */
final class FileModel {
  private static final int MOST_FILES = 47;
  private static final int PAGES = 223;
  private static final int PAGE_WORDS = 512;

  record File(String text, boolean isProtected) {
    int pages() {
      return (text.length() + PAGE_WORDS - 1) / PAGE_WORDS;
    }
  }

  enum Verb {
    CREATE,
    DELETE,
    APPEND,
    COPY,
    RENAME,
    PROTECT,
    UNPROTECT
  }

  /** Only copying and renaming use the target, and only appending the text. */
  record Operation(Verb verb, String name, String target, String text) {}

  private SortedMap<String, File> files;

  FileModel(SortedMap<String, File> files) {
    this.files = files;
  }

  SortedMap<String, File> files() {
    return files;
  }

  /** Does the whole operation, or nothing and says why. */
  Optional<Reason> apply(Operation operation) {
    Optional<Reason> objection = objectionTo(operation);
    if (objection.isPresent()) {
      return objection;
    }
    SortedMap<String, File> after = after(operation);
    if (after.values().stream().mapToInt(File::pages).sum() > PAGES) {
      return Optional.of(Reason.DISKETTE_FULL);
    }
    files = after;
    return Optional.empty();
  }

  private Optional<Reason> objectionTo(Operation operation) {
    String name = operation.name();
    String target = operation.target();
    return switch (operation.verb()) {
      case CREATE -> locked(name).or(() -> noEntryFor(name));
      case DELETE -> locked(name);
      case APPEND -> missing(name).or(() -> locked(name));
      case COPY -> locked(target).or(() -> noEntryFor(target)).or(() -> missing(name));
      case RENAME ->
          when(files.containsKey(target), Reason.FILE_EXISTS)
              .or(() -> missing(name))
              .or(() -> locked(name));
      case PROTECT, UNPROTECT -> missing(name);
    };
  }

  private SortedMap<String, File> after(Operation operation) {
    SortedMap<String, File> after = new TreeMap<>(files);
    String name = operation.name();
    String text = files.containsKey(name) ? files.get(name).text() : "";
    switch (operation.verb()) {
      case CREATE -> after.put(name, new File("", false));
      case DELETE -> after.remove(name);
      case APPEND -> after.put(name, new File(text + operation.text(), false));
      case COPY -> after.put(operation.target(), new File(text, true));
      case RENAME -> after.put(operation.target(), after.remove(name));
      case PROTECT -> after.put(name, new File(text, true));
      case UNPROTECT -> after.put(name, new File(text, false));
    }
    return after;
  }

  private Optional<Reason> missing(String name) {
    return when(!files.containsKey(name), Reason.UNKNOWN_FILE);
  }

  private Optional<Reason> locked(String name) {
    return when(files.containsKey(name) && files.get(name).isProtected(), Reason.FILE_PROTECTED);
  }

  private Optional<Reason> noEntryFor(String name) {
    return when(!files.containsKey(name) && files.size() == MOST_FILES, Reason.CATALOG_FULL);
  }

  private static Optional<Reason> when(boolean condition, Reason reason) {
    return condition ? Optional.of(reason) : Optional.empty();
  }
}
