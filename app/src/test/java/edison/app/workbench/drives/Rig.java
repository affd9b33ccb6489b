package edison.app.workbench.drives;

import edison.app.session.drives.Backups;
import edison.app.session.drives.Notice;
import edison.panel.machine.MachineThread;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileName;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Two drives on a machine's thread, with images in a folder. */
final class Rig implements AutoCloseable {
  final MachineThread machine = new MachineThread();
  final List<String> troubles = new CopyOnWriteArrayList<>();
  final DriveBay bay;

  /** The copies of the images go to a folder within {@code home}. */
  Rig(Path home) {
    bay =
        new DriveBay(
            machine,
            new Backups(home.resolve("backups")),
            new DriveBay.Listener() {
              @Override
              public void changed() {}

              @Override
              public void notice(Notice notice) {
                troubles.add(notice.text());
              }
            });
  }

  static Path image(Path folder, String name, Diskette diskette) throws IOException {
    ImageFile.create(folder.resolve(name), diskette, ImageFormat.RAW);
    return folder.resolve(name);
  }

  static List<String> names(Diskette diskette) {
    return diskette.entries().stream().map(entry -> entry.name().toString()).toList();
  }

  Peripherals connect() {
    return bay.connect();
  }

  DisketteText text(Path image, String name) throws IOException {
    return new DisketteText(bay, image, FileName.of(name));
  }

  @Override
  public void close() throws IOException {
    for (int drive : DriveBay.DRIVES) {
      bay.shutDown(drive);
    }
    machine.close();
  }
}
