package edison.app.workbench.files;

import edison.app.workbench.look.TreeView;
import edison.app.workbench.manual.Course;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;

/** The Files tab: the user's folder above the examples. */
public final class FileTree {
  /** Opens what the user picks. */
  public interface Opener {
    void openFile(Path file);

    void openExample(String name);

    void chooseFolder();
  }

  private final Entry examples;
  private final Opener opener;
  private final TreeView<Entry> tree = new TreeView<>("Files", 1, new Entries());

  public FileTree(List<Course.Topic> topics, Opener opener) {
    this.examples = new Entry.Examples(topics);
    this.opener = opener;
    tree.onActivation(2, this::open);
  }

  public JComponent component() {
    return tree.component();
  }

  /** Lists the folder afresh, and keeps open what was open. */
  public void show(Optional<Path> folder) {
    Entry own = folder.<Entry>map(Entry.Folder::new).orElseGet(Entry.NoFolder::new);
    tree.show(List.of(own, examples));
  }

  private void open(Entry entry) {
    if (entry instanceof Entry.File file) {
      opener.openFile(file.path());
    } else if (entry instanceof Entry.Example example) {
      opener.openExample(example.label());
    } else if (entry instanceof Entry.NoFolder) {
      opener.chooseFolder();
    }
  }

  private static final class Entries implements TreeView.Shape<Entry> {
    @Override
    public TreeView.Row row(Entry entry) {
      return new TreeView.Row(entry.icon(), entry.label(), "");
    }

    @Override
    public boolean isBranch(Entry entry) {
      return entry.isGroup();
    }

    @Override
    public List<Entry> children(Entry entry) {
      return entry.children();
    }
  }
}
