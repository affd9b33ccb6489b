package edison.app.workbench.drives;

import edison.app.session.drives.Backups;
import edison.app.session.drives.InsertedImage;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.MountedImage;
import java.io.IOException;
import java.util.Optional;

/**
 * One drive of the window, which outlasts images and machines. All but {@link #loaded} belongs to
 * the machine's thread.
 *
 * <p>What the machine writes reaches the file whenever it is whole: when a sound map and catalog
 * have been written, and when the machine waits for a key or ends. A machine that is cut off
 * between those moments leaves no trace.
 */
final class Slot {
  private final DriveBay.Listener listener;
  private final Backups backups;
  private Optional<InsertedImage> image = Optional.empty();
  private Port port = new Port(this);
  private volatile Optional<Loaded> loaded = Optional.empty();
  private boolean unshown;
  private boolean inDirectory;

  Slot(Backups backups, DriveBay.Listener listener) {
    this.backups = backups;
    this.listener = listener;
  }

  Optional<Loaded> loaded() {
    return loaded;
  }

  Optional<InsertedImage> image() {
    return image;
  }

  Port port() {
    return port;
  }

  /** Cuts off the machine that was using the drive, and gives a way in to the next. */
  Port reconnect() {
    discardUnfinished();
    image.ifPresent(InsertedImage::renewCopy);
    port.unplug();
    port = new Port(this);
    return port;
  }

  /** Changes the diskette. The old one stays if what the machine wrote to it cannot be saved. */
  void replace(Optional<MountedImage> next) throws IOException {
    discardUnfinished();
    if (image.isPresent()) {
      image.get().saveOrRescue();
      image.get().mounted().close();
    }
    image = next.map(mounted -> new InsertedImage(mounted, backups, listener::notice));
    port.outdate();
    show();
  }

  void change(ImageFile.Change change) throws IOException {
    discardUnfinished();
    inserted().change(change);
    port.outdate();
    show();
  }

  void restore(Diskette earlier) throws IOException {
    change(backups.restoring(inserted().mounted().path(), earlier));
    inserted().renewCopy();
  }

  void setWriteProtected(boolean protect) throws IOException {
    inserted().mounted().setWriteProtected(protect);
    show();
  }

  void noteWritten(int sector) {
    Area area = Area.of(sector);
    unshown = true;
    inDirectory = area == Area.MAP || area == Area.CATALOG;
    boolean endsCatalog = area == Area.CATALOG && Area.of(sector + 1) != area;
    if (endsCatalog && isSound(image.orElseThrow().mounted().snapshot())) {
      finish();
    }
  }

  /** Takes what the machine has written so far as whole. */
  void finish() {
    inDirectory = false;
    image.ifPresent(InsertedImage::save);
  }

  /** Lets the window see what the machine has written, but never half a catalog. */
  void showWritten() {
    if (unshown && !inDirectory) {
      show();
    }
  }

  private void discardUnfinished() {
    if (image.isPresent() && image.get().discardUnfinished()) {
      port.outdate();
      show();
    }
    inDirectory = false;
  }

  private void show() {
    unshown = false;
    loaded =
        image
            .map(InsertedImage::mounted)
            .map(
                it -> new Loaded(it.path(), it.snapshot(), it.isWriteProtected(), it.isReadOnly()));
    listener.changed();
  }

  private InsertedImage inserted() throws IOException {
    return image.orElseThrow(() -> new IOException("the drive is empty"));
  }

  private static boolean isSound(Diskette diskette) {
    return diskette.check().stream().noneMatch(Finding::isDamage);
  }
}
