package edison.app.session.drives;

import edison.vm.device.Medium;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MountedImage;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An image in a drive, of the command line or of the window, and the care taken of it. A copy is
 * kept before a machine first changes it and before files vanish; a save that fails stops nothing
 * and loses nothing. It belongs to the machine's thread.
 */
public final class InsertedImage implements Medium {
  /** A command removes one file. More at once is likely to be a slip. */
  private static final int SEVERAL = 2;

  /** A save that fails takes a moment, and a machine asks for one at every key. */
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(5);

  private final MountedImage image;
  private final Backups backups;
  private final Consumer<Notice> notices;

  /** The diskette when it was last whole, whether or not that reached the file. */
  private Diskette whole;

  private boolean isWritten;
  private boolean isCopied;
  private boolean hasRefused;
  private Optional<String> damageMet = Optional.empty();
  private Optional<String> saveFailure = Optional.empty();
  private long triedAt;

  public InsertedImage(MountedImage image, Backups backups, Consumer<Notice> notices) {
    this.image = image;
    this.backups = backups;
    this.notices = notices;
    whole = image.snapshot();
  }

  public MountedImage mounted() {
    return image;
  }

  /** Whether the machine has tried to write in vain. */
  boolean hasRefused() {
    return hasRefused;
  }

  /** Why a sector could not be read or written, apart from the write protection. */
  Optional<String> damageMet() {
    return damageMet;
  }

  /** The refusal is left to {@link #write}, where it can be noted. */
  @Override
  public boolean isWriteProtected() {
    return false;
  }

  @Override
  public void read(int track, int sector, byte[] buffer) throws IOException {
    try {
      image.read(track, sector, buffer);
    } catch (DisketteException damage) {
      damageMet = Optional.of(damage.getMessage());
      throw damage;
    }
  }

  @Override
  public void write(int track, int sector, byte[] buffer) throws IOException {
    try {
      image.write(track, sector, buffer);
      isWritten = true;
    } catch (DisketteException refusal) {
      if (image.isWriteProtected()) {
        hasRefused = true;
      } else {
        damageMet = Optional.of(refusal.getMessage());
      }
      throw refusal;
    }
  }

  /** Takes what the machine has written as whole, and puts it into the file if it can. */
  public void save() {
    if (isWritten) {
      isWritten = false;
      Diskette next = image.snapshot();
      keepCopyBefore(next);
      whole = next;
      storeOrNotify();
    } else if (saveFailure.isPresent() && System.nanoTime() - triedAt > BETWEEN_TRIES.toNanos()) {
      storeOrNotify();
    }
  }

  /**
   * Forgets what a machine that was cut off has written since {@link #save}, unless work that could
   * not be saved would go with it.
   *
   * @return whether the diskette changed
   */
  public boolean discardUnfinished() {
    boolean discards = isWritten && saveFailure.isEmpty();
    if (discards) {
      image.revert();
    }
    isWritten = false;
    return discards;
  }

  /** The next change by a machine counts as a first one again. */
  public void renewCopy() {
    isCopied = false;
  }

  /** Changes the diskette from the host and saves it, or changes nothing. */
  public void change(ImageFile.Change change) throws IOException {
    image.change(change);
    saveFailure = Optional.empty();
    Diskette before = whole;
    whole = image.snapshot();
    if (!new FileChanges(before, whole).removed().isEmpty()) {
      keep(before);
    }
  }

  /**
   * Tries a failed save a last time, and then writes the diskette to another file.
   *
   * @return whether the image file itself is up to date
   * @throws IOException if the work could be kept nowhere
   */
  public boolean saveOrRescue() throws IOException {
    discardUnfinished();
    if (saveFailure.isPresent()) {
      store();
    }
    if (saveFailure.isPresent()) {
      notices.accept(new Notice.Rescued(image.path(), saveFailure.get(), rescue()));
    }
    return saveFailure.isEmpty();
  }

  private Path rescue() throws IOException {
    try {
      return SideCopies.write(image.path(), "rescued", whole);
    } catch (IOException folderIsUnusable) {
      return backups.keep(image.path(), whole);
    }
  }

  private void keepCopyBefore(Diskette next) {
    List<FileName> vanished = new FileChanges(whole, next).removed();
    if (vanished.size() >= SEVERAL) {
      isCopied = true;
      keep(whole)
          .or(this::keepBeside)
          .ifPresent(
              copy -> notices.accept(new Notice.FilesVanished(image.path(), vanished, copy)));
    } else if (!isCopied && !Arrays.equals(whole.toRawImage(), next.toRawImage())) {
      isCopied = true;
      keep(whole);
    }
  }

  private Optional<Path> keep(Diskette diskette) {
    try {
      return Optional.of(backups.keep(image.path(), diskette));
    } catch (IOException problem) {
      notices.accept(
          new Notice.NoCopy(image.path(), backups.folder(), FileProblems.cause(problem)));
      return Optional.empty();
    }
  }

  private Optional<Path> keepBeside() {
    try {
      return Optional.of(SideCopies.write(image.path(), "before", whole));
    } catch (IOException problem) {
      // The user has just been told that there is no copy.
      return Optional.empty();
    }
  }

  private void storeOrNotify() {
    boolean isKnown = saveFailure.isPresent();
    store();
    if (!isKnown) {
      saveFailure.ifPresent(cause -> notices.accept(new Notice.Unsaved(image.path(), cause)));
    }
  }

  private void store() {
    try {
      image.save();
      saveFailure = Optional.empty();
    } catch (IOException problem) {
      saveFailure = Optional.of(FileProblems.cause(problem));
      triedAt = System.nanoTime();
    }
  }
}
