package edison.app.workbench.drives;

import edison.app.workbench.document.TextStore;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.CRC32;

/** A text on a diskette. It follows its image into either drive, and out of them. */
public final class DisketteText implements TextStore {
  private static final String SEPARATOR = " › ";
  private static final long MISSING = -1;

  private final DriveBay bay;
  private final Path image;
  private final FileName file;
  private volatile OptionalLong seen = OptionalLong.empty();

  public DisketteText(DriveBay bay, Path image, FileName file) {
    this.bay = bay;
    this.image = image;
    this.file = file;
  }

  /** The text that has this {@link #location}, if it is one on a diskette. */
  public static Optional<TextStore> at(DriveBay bay, String location) {
    int split = location.lastIndexOf(SEPARATOR);
    if (split < 0) {
      return Optional.empty();
    }
    try {
      Path image = Path.of(location.substring(0, split));
      FileName file = ImageFile.read(image).nameFor(location.substring(split + SEPARATOR.length()));
      return Optional.of(new DisketteText(bay, image, file));
    } catch (IOException | InvalidPathException noDiskette) {
      return Optional.empty();
    }
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String location() {
    return image + SEPARATOR + file;
  }

  @Override
  public String read() throws IOException {
    Diskette diskette = diskette();
    FileContent content = diskette.read(file);
    for (Finding finding : diskette.check()) {
      if (finding.isLossOfSectors() && finding.concerns(file)) {
        throw new IOException(finding.description() + "; Export gives what is left of " + file);
      }
    }
    if (!content.isText()) {
      throw new IOException(file + " is not a text");
    }
    seen = OptionalLong.of(stampOn(diskette));
    return content.text();
  }

  /** Refuses to write over a change that the caller has had no chance to hear of. */
  @Override
  public void write(String text) throws IOException {
    FileContent content = FileContent.ofText(text);
    OptionalLong expected = seen;
    ImageFile.Change change =
        diskette -> {
          if (expected.isPresent() && expected.getAsLong() != stampOn(diskette)) {
            throw new IOException(file + " has just been changed on the diskette");
          }
          diskette.write(file, content);
        };
    Optional<Integer> drive = bay.driveOf(image);
    if (drive.isPresent()) {
      bay.change(drive.get(), change);
    } else {
      ImageFile.change(image, change);
    }
    seen = OptionalLong.of(stampOf(content));
  }

  @Override
  public long stamp() {
    long stamp;
    try {
      stamp = stampOn(diskette());
    } catch (IOException unreadable) {
      stamp = MISSING;
    }
    seen = OptionalLong.of(stamp);
    return stamp;
  }

  @Override
  public boolean isReadOnly() {
    return bay.driveOf(image)
        .flatMap(bay::loaded)
        .filter(
            held ->
                held.isWriteProtected()
                    || held.diskette().find(file).filter(CatalogEntry::isProtected).isPresent())
        .isPresent();
  }

  private Diskette diskette() throws IOException {
    Optional<Loaded> loaded = bay.driveOf(image).flatMap(bay::loaded);
    return loaded.isPresent() ? loaded.get().diskette() : ImageFile.read(image);
  }

  private long stampOn(Diskette diskette) {
    try {
      return stampOf(diskette.read(file));
    } catch (DisketteException goneOrDamaged) {
      return MISSING;
    }
  }

  private static long stampOf(FileContent content) {
    CRC32 sum = new CRC32();
    sum.update(content.bytes());
    return ((long) content.length() << Integer.SIZE) | sum.getValue();
  }
}
