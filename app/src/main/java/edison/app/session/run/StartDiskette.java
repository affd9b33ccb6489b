package edison.app.session.run;

import edison.app.session.program.Executable;
import edison.vm.code.ObjectCode;
import edison.vm.device.Drive;
import edison.vm.device.Medium;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import edison.vm.diskette.Geometry;
import edison.vm.diskette.MemoryMedium;
import java.io.IOException;
import java.util.Arrays;

/**
 * The diskette from which the runner takes its one program. It gives way to the user's diskette
 * when the runner first asks for a map or a catalog.
 */
final class StartDiskette implements Medium {
  private static final int NOTICE_SECTOR = 0;
  private static final int NAME_SECTOR = 1;

  private final Diskette content = Diskette.empty();
  private final Drive drive;
  private final Medium successor;

  StartDiskette(FileName progname, ObjectCode program, Drive drive, Medium successor) {
    this.drive = drive;
    this.successor = successor;
    store(NAME_SECTOR, progname.words());
    store(Area.FILES.firstSector(), programValue(program));
  }

  private static short[] programValue(ObjectCode program) {
    int[] code = program.words();
    short[] value = new short[FileName.LENGTH + code.length];
    String name = Executable.LOADED_NAME + " ".repeat(FileName.LENGTH);
    for (int i = 0; i < value.length; i++) {
      value[i] = (short) (i < FileName.LENGTH ? name.charAt(i) : code[i - FileName.LENGTH]);
    }
    return value;
  }

  private void store(int firstSector, short[] words) {
    for (int at = 0; at < words.length; at += Geometry.SECTOR_WORDS) {
      content.writeSector(
          firstSector + at / Geometry.SECTOR_WORDS,
          Arrays.copyOfRange(words, at, at + Geometry.SECTOR_WORDS));
    }
  }

  /** Where the runner has said that it keeps the message of a failing service; 0 until it has. */
  int messageAddress() {
    return Short.toUnsignedInt(content.readSector(NOTICE_SECTOR)[0]);
  }

  @Override
  public boolean isWriteProtected() {
    return false;
  }

  @Override
  public void read(int track, int sector, byte[] buffer) throws IOException {
    Area area = Area.of(Geometry.logicalSector(track, sector));
    if (area == Area.MAP || area == Area.CATALOG) {
      drive.insert(successor);
      successor.read(track, sector, buffer);
    } else {
      new MemoryMedium(content).read(track, sector, buffer);
    }
  }

  @Override
  public void write(int track, int sector, byte[] buffer) {
    new MemoryMedium(content).write(track, sector, buffer);
  }
}
