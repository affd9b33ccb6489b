package edison.app.workbench.drives;

import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MountedImage;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One drive and the image in it. All but {@link #loaded} belongs to the machine's thread.
 *
 * <p>What the machine writes reaches the file whenever it is whole: when a sound map and catalog
 * have been written, and when the machine waits for a key or ends. A machine that is cut off
 * between those moments leaves no trace.
 */
final class Slot {
  private final DriveBay.Listener listener;
  private Optional<MountedImage> image = Optional.empty();
  private Port port = new Port(this);
  private volatile Optional<Loaded> loaded = Optional.empty();
  private boolean unshown;
  private boolean unfinished;
  private boolean inDirectory;
  private boolean saveFailed;

  Slot(DriveBay.Listener listener) {
    this.listener = listener;
  }

  Optional<Loaded> loaded() {
    return loaded;
  }

  Optional<MountedImage> image() {
    return image;
  }

  Port port() {
    return port;
  }

  /** Cuts off the machine that was using the drive, and gives a way in to the next. */
  Port reconnect() {
    discardUnfinished();
    port.unplug();
    port = new Port(this);
    return port;
  }

  /** Changes the diskette. The old one stays if what the machine wrote to it cannot be saved. */
  void replace(Optional<MountedImage> next) throws IOException {
    discardUnfinished();
    if (image.isPresent()) {
      saveOrRescue(image.get());
      image.get().close();
    }
    image = next;
    saveFailed = false;
    port.outdate();
    show();
  }

  void change(ImageFile.Change change) throws IOException {
    discardUnfinished();
    mounted().change(change);
    port.outdate();
    show();
  }

  void setWriteProtected(boolean protect) throws IOException {
    mounted().setWriteProtected(protect);
    show();
  }

  void noteWritten(int sector) {
    Area area = Area.of(sector);
    unshown = true;
    unfinished = true;
    inDirectory = area == Area.MAP || area == Area.CATALOG;
    boolean endsCatalog = area == Area.CATALOG && Area.of(sector + 1) != area;
    if (endsCatalog && isSound(image.orElseThrow().snapshot())) {
      finish();
    }
  }

  /** Takes what the machine has written so far as whole. */
  void finish() {
    if (unfinished) {
      unfinished = false;
      inDirectory = false;
      try {
        image.orElseThrow().save();
        saveFailed = false;
      } catch (IOException problem) {
        if (!saveFailed) {
          listener.troubled(unsaved(problem) + ". A copy will be kept when it is ejected.");
        }
        saveFailed = true;
      }
    }
  }

  /** Lets the window see what the machine has written, but never half a catalog. */
  void showWritten() {
    if (unshown && !inDirectory) {
      show();
    }
  }

  private void discardUnfinished() {
    if (unfinished && !saveFailed) {
      image.orElseThrow().revert();
      port.outdate();
      show();
    }
    unfinished = false;
    inDirectory = false;
  }

  private void saveOrRescue(MountedImage leaving) throws IOException {
    try {
      leaving.save();
    } catch (IOException problem) {
      Path copy = SideCopies.write(leaving.path(), "rescued", leaving.snapshot());
      listener.troubled(unsaved(problem) + ". The diskette has been kept as " + copy + ".");
    }
  }

  private String unsaved(IOException problem) {
    return "What the machine wrote could not be saved in %s: %s"
        .formatted(image.orElseThrow().path(), FileProblems.cause(problem));
  }

  private void show() {
    unshown = false;
    loaded =
        image.map(
            it -> new Loaded(it.path(), it.snapshot(), it.isWriteProtected(), it.isReadOnly()));
    listener.changed();
  }

  private MountedImage mounted() throws IOException {
    return image.orElseThrow(() -> new IOException("the drive is empty"));
  }

  private static boolean isSound(Diskette diskette) {
    return diskette.check().stream().noneMatch(Finding::isDamage);
  }
}
