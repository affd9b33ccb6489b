package edison.vm.device;

/** A diskette of either density, whose sectors lie in the image in their physical order. */
public final class DisketteImage extends DiskImage implements Medium {
  static final int SINGLE_DENSITY_BYTES = TRACKS * SECTORS_PER_TRACK * SECTOR_BYTES;

  DisketteImage(byte[] bytes) {
    super(bytes);
  }

  @Override
  public void insertInto(Peripherals peripherals, int drive) {
    peripherals.drive(drive).insert(this);
  }

  @Override
  public int sectorBytes() {
    return size() / (TRACKS * SECTORS_PER_TRACK);
  }

  @Override
  public void read(int track, int sector, byte[] buffer) {
    copyOut(offset(track, sector), buffer, sectorBytes());
  }

  @Override
  public void write(int track, int sector, byte[] buffer) {
    copyIn(offset(track, sector), buffer, sectorBytes());
  }

  private int offset(int track, int sector) {
    return (track * SECTORS_PER_TRACK + sector - 1) * sectorBytes();
  }
}
