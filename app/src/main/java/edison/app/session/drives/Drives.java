package edison.app.session.drives;

import edison.app.session.report.Refusal;
import edison.vm.device.DiskImage;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ForeignImage;
import edison.vm.diskette.MemoryMedium;
import edison.vm.diskette.MountedImage;
import edison.vm.host.FileProblems;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The images in the drives of one command, which stay locked until it ends. What has not been saved
 * when they are closed is forgotten.
 */
public final class Drives implements AutoCloseable {
  private static final String OTHER_SIZES =
      "; the image of another system's disk has 256256, 512512, 2457600 or 2494464 bytes";

  private final Map<Integer, InsertedImage> images = new TreeMap<>();
  private final Map<Integer, InsertedForeignImage> foreign = new TreeMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private final ForeignDisks foreignDisks;
  private boolean allSaved = true;

  private Drives(ForeignDisks foreignDisks) {
    this.foreignDisks = foreignDisks;
  }

  public static Drives open(
      Optional<Path> image0, Optional<Path> image1, ForeignDisks foreignDisks) {
    Drives drives = new Drives(foreignDisks);
    try {
      drives.mount(0, image0);
      drives.mount(1, image1);
      return drives;
    } catch (Refusal refusal) {
      drives.close();
      throw refusal;
    }
  }

  /** Gives each empty drive a formatted diskette that is in no file. */
  public static void fillWithScratch(Peripherals peripherals) {
    for (int number = 0; number < Peripherals.DRIVES; number++) {
      if (peripherals.drive(number).medium().isEmpty()) {
        peripherals.drive(number).insert(new MemoryMedium(Diskette.empty()));
      }
    }
  }

  private void mount(int drive, Optional<Path> path) {
    if (path.isEmpty()) {
      return;
    } else if (holds(path.get())) {
      throw Refusal.unusable(path.get() + " cannot be in both drives");
    }
    try {
      Optional<ForeignImage> other = readForeign(path.get());
      if (other.isPresent()) {
        other.get().setKept(foreignDisks == ForeignDisks.KEPT);
        eject(drive);
        foreign.put(drive, new InsertedForeignImage(other.get(), notices::add));
        return;
      }
      MountedImage image = MountedImage.open(path.get());
      eject(drive);
      images.put(drive, new InsertedImage(image, Backups.ofThisUser(), notices::add));
      for (Finding finding : image.snapshot().check()) {
        if (finding.isLossOfSectors()) {
          notices.add(new Notice.Incomplete(image.path(), finding));
        }
      }
    } catch (IOException problem) {
      throw refusal(path.get(), problem);
    }
  }

  private Optional<ForeignImage> readForeign(Path path) throws IOException {
    return foreignDisks == ForeignDisks.REFUSED
        ? Optional.empty()
        : ForeignImage.read(path, foreign.containsKey(0));
  }

  private Refusal refusal(Path path, IOException problem) {
    Refusal plain = ImageRefusals.ofReading(path, problem);
    if (!(problem instanceof DisketteException refused)
        || refused.reason() != DisketteException.Reason.FOREIGN_IMAGE) {
      return plain;
    } else if (DiskImage.kindOf(path.toFile().length()).isPresent()) {
      return new Refusal(
          plain.status(), plain.getMessage() + "; 'edison boot --engine pdp11' takes it");
    }
    return foreignDisks == ForeignDisks.REFUSED
        ? plain
        : new Refusal(plain.status(), plain.getMessage() + OTHER_SIZES);
  }

  /** Takes out what a drive holds, and saves it as at the end of the command. */
  private void eject(int drive) {
    if (foreign.containsKey(drive)) {
      allSaved &= foreign.remove(drive).eject();
    } else if (images.containsKey(drive)) {
      InsertedImage image = images.remove(drive);
      image.save();
      saveOrRescue(image);
      release(image.mounted());
    }
  }

  /** Puts another image into a running machine's drive; after a refusal the old one stays. */
  public void change(int drive, Path image, Peripherals peripherals) {
    if (holds(image)) {
      throw Refusal.unusable(image + " is in a drive already");
    }
    mount(drive, Optional.of(image));
    peripherals.drive(drive).eject();
    peripherals.ejectCartridge(drive);
    insertInto(peripherals);
  }

  /** Sets or clears the write protection, for as long as the disk is in its drive. */
  public void toggleProtection(int drive) {
    if (foreign.containsKey(drive)) {
      DiskImage disk = foreign.get(drive).image().disk();
      disk.setWriteProtected(!disk.isWriteProtected());
    } else if (!images.containsKey(drive)) {
      throw Refusal.unusable("there is no image in drive " + drive);
    } else {
      MountedImage image = images.get(drive).mounted();
      if (image.isReadOnly()) {
        throw Refusal.unusable(image.path() + " stays protected: the file is read-only");
      }
      image.setWriteProtected(!image.isWriteProtected());
    }
  }

  /** What a drive holds, for the user. */
  public String describe(int drive) {
    if (foreign.containsKey(drive)) {
      ForeignImage image = foreign.get(drive).image();
      String fate = image.isKept() ? "" : ", changes are thrown away";
      return image.path() + (image.disk().isWriteProtected() ? ", write-protected" : fate);
    } else if (images.containsKey(drive)) {
      MountedImage image = images.get(drive).mounted();
      return image.path() + (image.isWriteProtected() ? ", write-protected" : "");
    }
    return "no image";
  }

  /** The disk in a drive, if it is not Edison's. */
  public Optional<DiskImage> foreignDisk(int drive) {
    return Optional.ofNullable(foreign.get(drive)).map(held -> held.image().disk());
  }

  /** Whether a host file is one of the images, by whatever name. */
  public boolean holds(Path file) {
    try {
      for (InsertedImage image : images.values()) {
        if (Files.exists(file) && Files.isSameFile(file, image.mounted().path())) {
          return true;
        }
      }
      for (InsertedForeignImage held : foreign.values()) {
        if (Files.exists(file) && Files.isSameFile(file, held.image().path())) {
          return true;
        }
      }
      return false;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  public void insertInto(Peripherals peripherals) {
    // No lambda, since the first one costs a run a tenth of its start.
    for (Map.Entry<Integer, InsertedImage> image : images.entrySet()) {
      peripherals.drive(image.getKey()).insert(image.getValue());
    }
    for (Map.Entry<Integer, InsertedForeignImage> held : foreign.entrySet()) {
      held.getValue().image().disk().insertInto(peripherals, held.getKey());
    }
  }

  /** Why the machine has tried to read or write in vain; it only says "disk error" itself. */
  public Optional<String> diskError() {
    for (InsertedImage image : images.values()) {
      if (image.hasRefused()) {
        String cause = image.mounted().isReadOnly() ? ": the file is read-only" : "";
        return Optional.of(image.mounted().path() + " is write-protected" + cause);
      } else if (image.damageMet().isPresent()) {
        return Optional.of(image.mounted().path() + ": " + image.damageMet().get());
      }
    }
    return Optional.empty();
  }

  /** Whether a disk error came of a damaged image, and not of one that the user has protected. */
  public boolean hasMetDamage() {
    return images.values().stream().anyMatch(image -> image.damageMet().isPresent());
  }

  /** Puts what a program has written into the image files, or refuses. */
  public void save() {
    for (InsertedImage image : images.values()) {
      try {
        image.mounted().save();
      } catch (IOException problem) {
        throw ImageRefusals.ofWriting(image.mounted().path(), problem);
      }
    }
  }

  /** Saves for a system that goes on: with copies, and with a notice in place of a refusal. */
  public void saveWithCare() {
    images.values().forEach(InsertedImage::save);
  }

  /** Likewise for the foreign disks whose changes are kept. */
  public void saveForeign() {
    for (InsertedForeignImage held : foreign.values()) {
      held.save();
    }
  }

  /** Writes to other files what could not be saved, and tells whether there was nothing such. */
  public boolean saveOrRescue() {
    images.values().forEach(this::saveOrRescue);
    List.copyOf(foreign.keySet()).forEach(this::eject);
    return allSaved;
  }

  private void saveOrRescue(InsertedImage image) {
    try {
      allSaved &= image.saveOrRescue();
    } catch (IOException problem) {
      notices.add(new Notice.Lost(image.mounted().path(), FileProblems.cause(problem)));
      allSaved = false;
    }
  }

  /** All that there has been to say, the oldest first. */
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void close() {
    for (InsertedImage image : images.values()) {
      release(image.mounted());
    }
    for (InsertedForeignImage held : foreign.values()) {
      release(held.image());
    }
  }

  private static void release(Closeable image) {
    try {
      image.close();
    } catch (IOException lockFileStays) {
      // The lock itself is released, and a leftover lock file blocks nobody.
    }
  }
}
