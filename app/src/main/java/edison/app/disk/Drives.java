package edison.app.disk;

import edison.app.io.Refusal;
import edison.vm.device.Medium;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.MemoryMedium;
import edison.vm.diskette.MountedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The two diskettes of one command: images that stay locked until it ends, or empty scratch
 * diskettes. What has not been saved when they are closed is forgotten.
 */
public final class Drives implements AutoCloseable {
  private final List<Medium> media = new ArrayList<>();
  private final List<MountedImage> images = new ArrayList<>();

  private Drives() {}

  public static Drives open(Optional<Path> image0, Optional<Path> image1) {
    Drives drives = new Drives();
    try {
      drives.add(image0);
      drives.add(image1);
      return drives;
    } catch (Refusal refusal) {
      drives.close();
      throw refusal;
    }
  }

  private void add(Optional<Path> path) {
    if (path.isEmpty()) {
      media.add(new MemoryMedium(Diskette.empty()));
      return;
    } else if (holds(path.get())) {
      throw Refusal.unusable(path.get() + " cannot be in both drives");
    }
    try {
      MountedImage image = MountedImage.open(path.get());
      images.add(image);
      media.add(image);
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(path.get(), problem);
    }
  }

  /** Whether a host file is one of the images, by whatever name. */
  public boolean holds(Path file) {
    try {
      for (MountedImage image : images) {
        if (Files.exists(file) && Files.isSameFile(file, image.path())) {
          return true;
        }
      }
      return false;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  /** The diskette in a drive, as the machine has left it so far. */
  public Diskette diskette(int drive) {
    return media.get(drive) instanceof MountedImage image
        ? image.snapshot()
        : ((MemoryMedium) media.get(drive)).diskette().copy();
  }

  public void insertInto(Peripherals peripherals) {
    for (int drive = 0; drive < media.size(); drive++) {
      peripherals.drive(drive).insert(media.get(drive));
    }
  }

  /** Puts what the machine has written into the image files. */
  public void save() {
    for (MountedImage image : images) {
      try {
        image.save();
      } catch (IOException problem) {
        throw ImageRefusals.ofWriting(image.path(), problem);
      }
    }
  }

  @Override
  public void close() {
    for (MountedImage image : images) {
      try {
        image.close();
      } catch (IOException lockFileStays) {
        // The lock itself is released, and a leftover lock file blocks nobody.
      }
    }
  }
}
