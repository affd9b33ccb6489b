package edison.app.workbench.document;

import edison.app.workbench.settings.DelayedWrites;
import edison.app.workbench.settings.PropertyFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Keeps a copy of every unsaved text on disk. Each copy names the process that wrote it, so a
 * second window leaves it alone while the first lives, and offers it back once that has been
 * killed.
 */
public final class Recovery implements Workspace.Listener {
  private static final String ENDING = ".recovery";
  private static final String VERSION = "1";

  /** An unsaved text that an earlier run left behind. */
  public record Copy(Path file, String name, String location, String text) {}

  private final Path folder;
  private final DelayedWrites writes;
  private final String owner;
  private final Predicate<String> alive;
  private final Map<OpenText, Path> files = new HashMap<>();

  public Recovery(Path folder, DelayedWrites writes) {
    this(folder, writes, identity(ProcessHandle.current()), Recovery::isRunning);
  }

  Recovery(Path folder, DelayedWrites writes, String owner, Predicate<String> alive) {
    this.folder = folder;
    this.writes = writes;
    this.owner = owner;
    this.alive = alive;
  }

  /** The copies whose owner is gone. One that cannot be read is left where it is. */
  public List<Copy> orphans() {
    List<Copy> copies = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path file : entries) {
        Map<String, String> values = readOrEmpty(file);
        if (values.containsKey("text") && !alive.test(values.getOrDefault("owner", ""))) {
          String name = values.getOrDefault("name", "recovered");
          copies.add(new Copy(file, name, values.getOrDefault("location", ""), values.get("text")));
        }
      }
    } catch (IOException noFolder) {
      return List.of();
    }
    copies.sort(Comparator.comparing(Copy::name));
    return copies;
  }

  /** Deletes an orphan, after any copy of its text that has been made since. */
  public void discard(Copy copy) {
    delete(copy.file());
  }

  @Override
  public void changed(OpenText text) {
    if (!text.modified()) {
      closed(text);
      return;
    }
    Path file = files.computeIfAbsent(text, unused -> folder.resolve(UUID.randomUUID() + ENDING));
    Map<String, String> values =
        Map.of(
            "version", VERSION,
            "owner", owner,
            "name", text.name(),
            "location", text.location(),
            "text", text.text());
    writes.schedule(file, () -> PropertyFiles.write(file, "Edison Workbench unsaved text", values));
  }

  @Override
  public void closed(OpenText text) {
    Path file = files.remove(text);
    if (file != null) {
      delete(file);
    }
  }

  /** Deletes this window's copies, when the user has saved or given up every text. */
  public void discardOwn() {
    List.copyOf(files.keySet()).forEach(this::closed);
  }

  private void delete(Path file) {
    writes.schedule(file, () -> Files.deleteIfExists(file));
  }

  private static Map<String, String> readOrEmpty(Path file) {
    try {
      return PropertyFiles.read(file);
    } catch (IOException damaged) {
      return Map.of();
    }
  }

  // Process numbers are reused, so the starting time is part of the identity.
  private static String identity(ProcessHandle process) {
    return process.pid() + "@" + process.info().startInstant().map(String::valueOf).orElse("");
  }

  private static boolean isRunning(String owner) {
    try {
      long pid = Long.parseLong(owner.substring(0, Math.max(0, owner.indexOf('@'))));
      return ProcessHandle.of(pid).map(Recovery::identity).filter(owner::equals).isPresent();
    } catch (NumberFormatException damaged) {
      return false;
    }
  }
}
