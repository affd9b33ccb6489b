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
 * The images in the drives of one command, which stay locked until it ends. What has not been saved
 * when they are closed is forgotten.
 */
public final class Drives implements AutoCloseable {
  private final List<Slot> slots = new ArrayList<>();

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
      slots.add(new Slot(drive, MountedImage.open(path.get())));
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(path.get(), problem);
    }
  }

  /** Whether a host file is one of the images, by whatever name. */
  public boolean holds(Path file) {
    try {
      for (Slot slot : slots) {
        if (Files.exists(file) && Files.isSameFile(file, slot.image.path())) {
          return true;
        }
      }
      return false;
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }

  public void insertInto(Peripherals peripherals) {
    for (Slot slot : slots) {
      peripherals.drive(slot.drive).insert(slot);
    }
  }

  /** The image that the machine has tried to write in vain; it only says "disk error" itself. */
  public Optional<String> refusedWrite() {
    for (Slot slot : slots) {
      if (slot.hasRefused) {
        return Optional.of(slot.image.path() + " is write-protected: the file is read-only");
      }
    }
    return Optional.empty();
  }

  /** Puts what the machine has written into the image files. */
  public void save() {
    for (Slot slot : slots) {
      try {
        slot.image.save();
      } catch (IOException problem) {
        throw ImageRefusals.ofWriting(slot.image.path(), problem);
      }
    }
  }

  @Override
  public void close() {
    for (Slot slot : slots) {
      try {
        slot.image.close();
      } catch (IOException lockFileStays) {
        // The lock itself is released, and a leftover lock file blocks nobody.
      }
    }
  }

  private static final class Slot implements Medium {
    final int drive;
    final MountedImage image;
    boolean hasRefused;

    Slot(int drive, MountedImage image) {
      this.drive = drive;
      this.image = image;
    }

    /** The refusal is left to {@link #write}, where it can be noted. */
    @Override
    public boolean isWriteProtected() {
      return false;
    }

    @Override
    public void read(int track, int sector, byte[] buffer) throws IOException {
      image.read(track, sector, buffer);
    }

    @Override
    public void write(int track, int sector, byte[] buffer) throws IOException {
      hasRefused |= image.isWriteProtected();
      image.write(track, sector, buffer);
    }
  }
}
