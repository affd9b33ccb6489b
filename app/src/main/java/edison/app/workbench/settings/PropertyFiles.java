package edison.app.workbench.settings;

import edison.vm.host.AtomicFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Reads and writes Java properties files, the form of both settings and recovery copies. */
public final class PropertyFiles {
  private PropertyFiles() {}

  public static Map<String, String> read(Path file) throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(in);
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is damaged", e);
    }
    Map<String, String> values = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      values.put(key, properties.getProperty(key));
    }
    return values;
  }

  /** Writes atomically, and makes the folder if need be. */
  public static void write(Path file, String title, Map<String, String> values) throws IOException {
    Properties properties = new Properties();
    properties.putAll(values);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    properties.store(bytes, title);
    Files.createDirectories(file.getParent());
    AtomicFiles.write(file, bytes.toByteArray());
  }
}
