package edison.app.workbench.files;

import edison.app.workbench.diskettes.DisketteManager;
import java.nio.file.Path;
import java.util.Locale;

/** The kinds of file that the workbench opens. */
public enum FileKind {
  TEXT,
  OBJECT_CODE,
  IMAGE,
  SCHEDULE;

  /** What a file's ending says that it is. */
  public static FileKind byName(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (DisketteManager.isImage(file)) {
      return IMAGE;
    }
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".code" -> OBJECT_CODE;

      case ".schedule" -> SCHEDULE;
      default -> TEXT;
    };
  }
}
