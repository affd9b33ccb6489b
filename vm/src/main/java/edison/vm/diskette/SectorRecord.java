package edison.vm.diskette;

import static edison.vm.diskette.Geometry.SECTOR_BYTES;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A sector of an ImageDisk file. Type 0 has no data. The other types come in a pair for each state:
 * the odd one is followed by the data, the even one by the byte that fills the sector.
 */
final class SectorRecord {
  /** The address that was recorded in front of the sector. */
  record Label(int cylinder, int head, int number) {}

  private static final int NO_DATA = 0;

  /** The state that each pair of types stands for. */
  private static final List<SectorState> STATES =
      List.of(
          SectorState.SOUND, SectorState.DELETED, SectorState.MISREAD, SectorState.MISREAD_DELETED);

  private final Label label;
  private final int type;
  private final byte[] data;

  private SectorRecord(Label label, int type, byte[] data) {
    this.label = label;
    this.type = type;
    this.data = data;
  }

  static SectorRecord of(Label label, byte[] bytes, SectorState state) {
    if (!STATES.contains(state)) {
      return new SectorRecord(label, NO_DATA, new byte[0]);
    }
    int type = 2 * STATES.indexOf(state) + 1;
    return Arrays.equals(bytes, filledWith(bytes[0]))
        ? new SectorRecord(label, type + 1, new byte[] {bytes[0]})
        : new SectorRecord(label, type, bytes);
  }

  static SectorRecord read(Label label, int size, ByteBuffer input) throws DisketteException {
    int type = Byte.toUnsignedInt(input.get());
    if (type > 2 * STATES.size()) {
      throw ImageDisk.malformed(
          "sector %s of track %s has the unknown type %s"
              .formatted(label.number(), label.cylinder(), type));
    }
    byte[] data = new byte[type == NO_DATA ? 0 : type % 2 == 1 ? size : 1];
    input.get(data);
    return new SectorRecord(label, type, data);
  }

  void writeTo(ByteArrayOutputStream file) {
    file.write(type);
    file.writeBytes(data);
  }

  Label label() {
    return label;
  }

  SectorState state() {
    return type == NO_DATA ? SectorState.UNAVAILABLE : STATES.get((type - 1) / 2);
  }

  byte[] bytes() {
    return data.length == 1 ? filledWith(data[0]) : Arrays.copyOf(data, SECTOR_BYTES);
  }

  private static byte[] filledWith(byte filler) {
    byte[] bytes = new byte[SECTOR_BYTES];
    Arrays.fill(bytes, filler);
    return bytes;
  }
}
