package edison.app.workbench.document;

import java.util.Optional;

/** A text that is open in the editor. Only its {@link Workspace} changes it. */
public final class OpenText {
  /** Begins the location of an example, which has no store until the user saves it. */
  public static final String EXAMPLE = "example:";

  private String name;
  private String location;
  private Optional<TextStore> store = Optional.empty();
  private String text;
  private Optional<String> savedText;
  private long stamp;
  private boolean readOnly;

  OpenText(String name, String location, String text) {
    this.name = name;
    this.location = location;
    this.text = text;
    this.savedText = Optional.of(text);
  }

  public String name() {
    return name;
  }

  /** Where the text can be opened from again; empty for a new text. */
  public String location() {
    return location;
  }

  public Optional<TextStore> store() {
    return store;
  }

  public String text() {
    return text;
  }

  /** Whether closing the text without saving would lose something. */
  public boolean modified() {
    return !savedText.equals(Optional.of(text));
  }

  /** Whether its store could not be read when last looked at. */
  public boolean isMissing() {
    return savedText.isEmpty();
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  /** Looks whether the store is read-only, and says whether that has changed. */
  boolean noticeProtection() {
    boolean before = readOnly;
    readOnly = store.filter(TextStore::isReadOnly).isPresent();
    return readOnly != before;
  }

  void setText(String text) {
    this.text = text;
  }

  /** Records that the store, when it had the stamp, held {@code content}. */
  void storedIn(TextStore store, long stamp, String content) {
    this.store = Optional.of(store);
    this.name = store.name();
    this.location = store.location();
    this.stamp = stamp;
    this.savedText = Optional.of(content);
    noticeProtection();
  }

  /** Records that the store, when it had the stamp, could no longer be read. */
  void lostFromStore(long stamp) {
    this.stamp = stamp;
    this.savedText = Optional.empty();
  }

  boolean changedOutside() {
    return store.isPresent() && store.get().stamp() != stamp;
  }

  boolean wasSavedAs(String content) {
    return savedText.equals(Optional.of(content));
  }
}
