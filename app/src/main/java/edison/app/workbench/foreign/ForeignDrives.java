package edison.app.workbench.foreign;

import edison.app.session.drives.InsertedForeignImage;
import edison.app.session.drives.Notice;
import edison.vm.device.Peripherals;
import edison.vm.diskette.ForeignImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The disks of another system's machine. It belongs to the machine's thread. */
final class ForeignDrives {
  private final Peripherals peripherals;
  private final Consumer<Notice> notices;
  private final Map<Integer, InsertedForeignImage> images = new TreeMap<>();

  ForeignDrives(Peripherals peripherals, Consumer<Notice> notices) {
    this.peripherals = peripherals;
    this.notices = notices;
  }

  Peripherals peripherals() {
    return peripherals;
  }

  Optional<ForeignImage> image(int drive) {
    return Optional.ofNullable(images.get(drive)).map(InsertedForeignImage::image);
  }

  void insert(int drive, ForeignImage image) throws IOException {
    for (InsertedForeignImage held : images.values()) {
      if (Files.isSameFile(held.image().path(), image.path())) {
        throw new IOException("it is in a drive already");
      }
    }
    eject(drive);
    images.put(drive, new InsertedForeignImage(image, notices));
    image.disk().insertInto(peripherals, drive);
  }

  void save() {
    images.values().forEach(InsertedForeignImage::save);
  }

  boolean hasUnkeptChanges() {
    return images.values().stream()
        .map(InsertedForeignImage::image)
        .anyMatch(image -> image.isWritten() && !image.isKept());
  }

  void ejectAll() {
    List.copyOf(images.keySet()).forEach(this::eject);
  }

  private void eject(int drive) {
    Optional.ofNullable(images.remove(drive)).ifPresent(InsertedForeignImage::eject);
    peripherals.drive(drive).eject();
    peripherals.ejectCartridge(drive);
  }
}
