package edison.app.session.drives;

import edison.vm.diskette.FileName;
import edison.vm.diskette.Finding;
import java.nio.file.Path;
import java.util.List;

/** What the user should know about an image in a drive, although the machine goes on. */
public sealed interface Notice {
  /** The news, without a capital letter or a full stop of its own. */
  String text();

  /** The image lacked sectors when it was inserted. */
  record Incomplete(Path image, Finding finding) implements Notice {
    @Override
    public String text() {
      return image + ": " + finding.description();
    }
  }

  /** One write of the machine took several files away, which {@code copy} still has. */
  record FilesVanished(Path image, List<FileName> files, Path copy) implements Notice {
    @Override
    public String text() {
      return "%s files have vanished from %s (%s); the diskette as it was is in %s"
          .formatted(files.size(), image, FileChanges.listing(files), copy);
    }
  }

  /** The image was changed although its earlier state could not be kept. */
  record NoCopy(Path image, Path folder, String cause) implements Notice {
    @Override
    public String text() {
      return "no copy of %s could be kept in %s: %s".formatted(image, folder, cause);
    }
  }

  /** What the machine wrote is only in memory so far. */
  record Unsaved(Path image, String cause) implements Notice {
    @Override
    public String text() {
      return "what the machine wrote could not be saved in %s: %s; it is kept, and the save is tried again"
          .formatted(image, cause);
    }
  }

  /** The machine wrote to a foreign disk whose changes were not to be kept. */
  record ThrownAway(Path image) implements Notice {
    @Override
    public String text() {
      return "what the machine wrote to " + image + " is thrown away";
    }
  }

  /** No file at all would take what the machine wrote. */
  record Lost(Path image, String cause) implements Notice {
    @Override
    public String text() {
      return "what the machine wrote to %s is lost, as no copy could be written either: %s"
          .formatted(image, cause);
    }
  }

  /** The last try failed too, and the diskette went to another file. */
  record Rescued(Path image, String cause, Path copy) implements Notice {
    @Override
    public String text() {
      return "what the machine wrote could not be saved in %s: %s; the diskette has been kept as %s"
          .formatted(image, cause, copy);
    }
  }
}
