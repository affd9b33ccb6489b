package edison.vm.diskette;

import edison.vm.device.Medium;
import edison.vm.diskette.DisketteException.Reason;
import edison.vm.host.AtomicFiles;
import edison.vm.host.BusyFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * An image file in a drive, locked against other writers until it is closed. Any thread may use it.
 *
 * <p>What the machine writes is kept in memory until {@link #save}, which replaces the file in one
 * step. Save when the machine asks for a key: a system is then never half-way through writing its
 * map and catalog, so the file is consistent whenever the process dies.
 */
public final class MountedImage implements Medium, Closeable {
  private final Path path;
  private final Optional<ImageLock> lock;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private byte[] fileBytes;
  private Diskette saved;
  private Diskette current;
  private boolean written;
  private boolean tabIsSet;
  private boolean closed;

  private MountedImage(Path path, Optional<ImageLock> lock) throws IOException {
    this.path = path;
    this.lock = lock;
    fileBytes = ImageFile.bytesOf(path);
    saved = Diskette.fromImage(fileBytes);
    current = saved.copy();
  }

  /** Mounts an image. A read-only file is a write-protected diskette, and needs no lock. */
  public static MountedImage open(Path image) throws IOException {
    return open(image, Duration.ZERO);
  }

  static MountedImage open(Path image, Duration patience) throws IOException {
    if (ImageFile.isReadOnly(image)) {
      return new MountedImage(image, Optional.empty());
    }
    ImageLock lock = ImageLock.acquire(image, patience);
    try {
      return new MountedImage(image, Optional.of(lock));
    } catch (IOException problem) {
      lock.close();
      throw problem;
    }
  }

  public Path path() {
    return path;
  }

  /** A copy of the diskette as the machine sees it now. */
  public synchronized Diskette snapshot() {
    return current.copy();
  }

  /** Calls the listener after each change, even of one sector, on the thread that made it. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Whether the file is read-only, so that the protection cannot be taken off. */
  public boolean isReadOnly() {
    return lock.isEmpty();
  }

  @Override
  public synchronized boolean isWriteProtected() {
    return isReadOnly() || tabIsSet;
  }

  /**
   * Protects the diskette for as long as it is mounted; the file's permissions stay as they are.
   */
  public void setWriteProtected(boolean protect) {
    synchronized (this) {
      tabIsSet = protect;
    }
    notifyListeners();
  }

  @Override
  public synchronized void read(int track, int sector, byte[] buffer) throws DisketteException {
    new MemoryMedium(current).read(track, sector, buffer);
  }

  @Override
  public void write(int track, int sector, byte[] buffer) throws IOException {
    synchronized (this) {
      requireWritable();
      requireWhole();
      new MemoryMedium(current).write(track, sector, buffer);
      written = true;
    }
    notifyListeners();
  }

  /**
   * Changes the diskette from the host and saves it. A running system keeps its own copy of map and
   * catalog, so the caller must see to it that the system reads them again.
   */
  public void change(ImageFile.Change change) throws IOException {
    synchronized (this) {
      requireWritable();
      Diskette changed = current.copy();
      change.apply(changed);
      store(changed);
      current = changed.copy();
    }
    notifyListeners();
  }

  /** Puts what the machine has written into the file. It costs nothing if there is nothing. */
  public synchronized void save() throws IOException {
    if (written && !closed) {
      store(current);
    }
  }

  /** Forgets what the machine has written since the last save, for a machine that was cut off. */
  public void revert() {
    synchronized (this) {
      current = saved.copy();
      written = false;
    }
    notifyListeners();
  }

  /** Releases the image. What has not been saved is forgotten. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (lock.isPresent()) {
      lock.get().close();
    }
  }

  private void store(Diskette diskette) throws IOException {
    if (!diskette.sectors().holdsSameAs(saved.sectors())) {
      // A simulator or a file manager knows nothing of the lock.
      if (!Arrays.equals(BusyFiles.await(path, () -> ImageFile.bytesOf(path)), fileBytes)) {
        throw ImageFile.changedByAnother();
      }
      byte[] bytes = diskette.toImage();
      AtomicFiles.write(path, bytes);
      fileBytes = bytes;
      saved = diskette.copy();
    }
    written = false;
  }

  /** A write past the end would fill the image up, and zeros would then pass for what is lost. */
  private void requireWhole() throws DisketteException {
    if (current.sectors().isCutOff()) {
      throw new DisketteException(
          Reason.DAMAGED, "the image has been cut off; repair it before changing it");
    }
  }

  private void requireWritable() throws DisketteException {
    if (isReadOnly()) {
      throw ImageFile.writeProtected();
    } else if (tabIsSet) {
      throw new DisketteException(Reason.WRITE_PROTECTED, "the diskette is write-protected");
    } else if (closed) {
      throw new DisketteException(Reason.WRITE_PROTECTED, "the diskette has been ejected");
    }
  }

  private void notifyListeners() {
    listeners.forEach(Runnable::run);
  }
}
