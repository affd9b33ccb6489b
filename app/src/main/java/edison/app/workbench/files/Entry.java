package edison.app.workbench.files;

import edison.app.workbench.look.Icons;
import edison.app.workbench.manual.Course;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A row of the file tree. */
sealed interface Entry {
  String label();

  Icons icon();

  default boolean isGroup() {
    return false;
  }

  default List<Entry> children() {
    return List.of();
  }

  /** The examples that come with the program. */
  record Examples(List<Course.Topic> topics) implements Entry {
    @Override
    public String label() {
      return "Examples";
    }

    @Override
    public Icons icon() {
      return Icons.BOOK;
    }

    @Override
    public boolean isGroup() {
      return true;
    }

    @Override
    public List<Entry> children() {
      return topics.stream().<Entry>map(Topic::new).toList();
    }
  }

  /** The examples of one topic. */
  record Topic(Course.Topic topic) implements Entry {
    @Override
    public String label() {
      return topic.title();
    }

    @Override
    public Icons icon() {
      return Icons.FOLDER;
    }

    @Override
    public boolean isGroup() {
      return true;
    }

    @Override
    public List<Entry> children() {
      return topic.examples().stream().<Entry>map(example -> new Example(example.file())).toList();
    }
  }

  /** One example, by its file name. */
  record Example(String label) implements Entry {
    @Override
    public Icons icon() {
      return Icons.TEXT;
    }
  }

  /** A folder of the host. It lists folders first, and leaves out hidden files. */
  record Folder(Path path) implements Entry {
    /** More rows than this would be of no use in a tree, and slow to list. */
    private static final int MOST_CHILDREN = 5000;

    @Override
    public String label() {
      return Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    @Override
    public Icons icon() {
      return Icons.FOLDER;
    }

    @Override
    public boolean isGroup() {
      return true;
    }

    @Override
    public List<Entry> children() {
      try (Stream<Path> paths = Files.list(path)) {
        return paths
            .filter(child -> !child.getFileName().toString().startsWith("."))
            .limit(MOST_CHILDREN)
            .<Entry>map(child -> Files.isDirectory(child) ? new Folder(child) : new File(child))
            .sorted(
                Comparator.comparing((Entry entry) -> !entry.isGroup())
                    .thenComparing(Entry::label, String.CASE_INSENSITIVE_ORDER))
            .toList();
      } catch (IOException | UncheckedIOException unreadable) {
        return List.of();
      }
    }
  }

  /** A file of the host. */
  record File(Path path) implements Entry {
    @Override
    public String label() {
      return path.getFileName().toString();
    }

    @Override
    public Icons icon() {
      return switch (FileKind.byName(path)) {
        case TEXT -> Icons.TEXT;
        case OBJECT_CODE -> Icons.CODE;
        case IMAGE -> Icons.DISKETTE;
        case SCHEDULE -> Icons.EXPLORE;
      };
    }
  }

  /** Stands where the folder will be until the user has chosen one. */
  record NoFolder() implements Entry {
    @Override
    public String label() {
      return "Open a folder…";
    }

    @Override
    public Icons icon() {
      return Icons.OPEN;
    }
  }
}
