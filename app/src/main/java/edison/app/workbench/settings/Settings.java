package edison.app.workbench.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The workbench's preferences and layout, saved as they change. A value that is missing or damaged
 * takes its default, and keys from a later release are kept.
 */
public final class Settings {
  private static final String FILE_NAME = "workbench.properties";
  private static final String VERSION = "1";

  private final Path file;
  private final DelayedWrites writes;
  private final Map<String, String> values;

  public Settings(Path folder, DelayedWrites writes) {
    this.file = folder.resolve(FILE_NAME);
    this.writes = writes;
    this.values = readOrEmpty(file);
    values.putIfAbsent("version", VERSION);
  }

  public <T> T get(Setting<T> setting) {
    String spelling = values.get(setting.key());
    try {
      return spelling == null ? setting.fallback() : setting.parser().apply(spelling);
    } catch (IllegalArgumentException damaged) {
      return setting.fallback();
    }
  }

  public <T> void set(Setting<T> setting, T value) {
    String spelling = setting.printer().apply(value);
    if (!spelling.equals(values.put(setting.key(), spelling))) {
      Map<String, String> copy = Map.copyOf(values);
      writes.schedule(file, () -> PropertyFiles.write(file, "Edison Workbench settings", copy));
    }
  }

  private static Map<String, String> readOrEmpty(Path file) {
    try {
      return PropertyFiles.read(file);
    } catch (IOException missingOrDamaged) {
      return new HashMap<>();
    }
  }
}
