package edison.vm.device;

import java.util.Optional;

/** One of the two diskette drives. Diskettes are changed between the machine's slices. */
public final class Drive {
  private Optional<Medium> medium = Optional.empty();
  private long transfers;

  Drive() {}

  public void insert(Medium diskette) {
    medium = Optional.of(diskette);
  }

  public void eject() {
    medium = Optional.empty();
  }

  public Optional<Medium> medium() {
    return medium;
  }

  /** How many sectors have been read or written; the drive's light shows this changing. */
  public long transfers() {
    return transfers;
  }

  /** Notes that a sector was read or written. */
  public void countTransfer() {
    transfers++;
  }
}
