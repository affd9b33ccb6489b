package edison.app.session.drives;

import edison.app.session.report.Refusal;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.MemoryMedium;
import edison.vm.diskette.MountedImage;
import edison.vm.host.FileProblems;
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
  private final Map<Integer, InsertedImage> images = new TreeMap<>();
  private final List<Notice> notices = new ArrayList<>();

  private Drives() {}

  public static Drives open(Optional<Path> image0, Optional<Path> image1) {
    Drives drives = new Drives();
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
      MountedImage image = MountedImage.open(path.get());
      images.put(drive, new InsertedImage(image, Backups.ofThisUser(), notices::add));
      for (Finding finding : image.snapshot().check()) {
        if (finding.isLossOfSectors()) {
          notices.add(new Notice.Incomplete(image.path(), finding));
        }
      }
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(path.get(), problem);
    }
  }

  /** Whether a host file is one of the images, by whatever name. */
  public boolean holds(Path file) {
    try {
      for (InsertedImage image : images.values()) {
        if (Files.exists(file) && Files.isSameFile(file, image.mounted().path())) {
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
  }

  /** Why the machine has tried to read or write in vain; it only says "disk error" itself. */
  public Optional<String> diskError() {
    for (InsertedImage image : images.values()) {
      if (image.hasRefused()) {
        return Optional.of(image.mounted().path() + " is write-protected: the file is read-only");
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

  /** Writes to other files what could not be saved, and tells whether there was nothing such. */
  public boolean saveOrRescue() {
    boolean allSaved = true;
    for (InsertedImage image : images.values()) {
      try {
        allSaved &= image.saveOrRescue();
      } catch (IOException problem) {
        notices.add(new Notice.Lost(image.mounted().path(), FileProblems.cause(problem)));
        allSaved = false;
      }
    }
    return allSaved;
  }

  /** All that there has been to say, the oldest first. */
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void close() {
    for (InsertedImage image : images.values()) {
      try {
        image.mounted().close();
      } catch (IOException lockFileStays) {
        // The lock itself is released, and a leftover lock file blocks nobody.
      }
    }
  }
}
