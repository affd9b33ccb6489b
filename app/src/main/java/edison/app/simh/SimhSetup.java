package edison.app.simh;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.session.drives.ImageRefusals;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Area;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The commands that make SIMH's {@code pdp11} an Edison machine and boot it. */
public final class SimhSetup {
  /** SIMH 3.8 reads a command into 256 bytes, with its line feed and a closing zero. */
  private static final int LONGEST_COMMAND = 254;

  private static final String MACHINE =
      """
      ; An Edison machine for SIMH. Start it with: pdp11 THIS-FILE
      ; Leave with Ctrl+E, which writes the diskettes back to their images.
      set cpu 11/23
      set cpu 64k
      set rx disabled
      set ry enabled
      set ry0 single
      set ry1 single
      set tto 7b
      set dli enabled
      """;

  private SimhSetup() {}

  /**
   * The set-up for two raw images, the first of which has a kernel.
   *
   * @throws Refusal if SIMH could not boot them
   */
  public static String of(Path image0, Path image1) {
    short[] bootSector = readRaw(image0).readSector(Area.KERNEL.firstSector());
    readRaw(image1);
    refuseTwice(image0, image1);
    if (bootSector[0] == 0) {
      throw Refusal.unusable(
          image0 + " has no kernel; 'edison disk new --system IMAGE' makes a diskette that boots");
    }
    var setup = new StringBuilder(MACHINE);
    setup.append(attach(0, image0)).append(attach(1, image1));
    setup.append("; SIMH's own bootstrap refuses single density, so here is the boot sector.\n");
    for (int index = 0; index < bootSector.length; index++) {
      setup.append("deposit %o %06o\n".formatted(2 * index, bootSector[index]));
    }
    return setup.append("go 0\nquit\n").toString();
  }

  private static Diskette readRaw(Path image) {
    try {
      Diskette diskette = ImageFile.read(image);
      if (diskette.format() != ImageFormat.RAW) {
        String kind =
            diskette.format() == ImageFormat.LOGICAL ? "in logical order" : "an ImageDisk file";
        throw Refusal.unusable(
            image + " is " + kind + ", which SIMH cannot read; see 'edison disk convert'");
      }
      return diskette;
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(image, problem);
    }
  }

  private static void refuseTwice(Path image0, Path image1) {
    try {
      if (Files.isSameFile(image0, image1)) {
        throw Refusal.unusable(image1 + " cannot be in both drives");
      }
    } catch (IOException problem) {
      throw Refusal.cannotRead(image1, problem);
    }
  }

  /** SIMH makes a new, empty file of a name that it has misread, so such a name is refused. */
  private static String attach(int drive, Path image) {
    String name = image.toAbsolutePath().toString();
    String command = "attach ry" + drive + " " + name;
    if (command.getBytes(UTF_8).length > LONGEST_COMMAND) {
      throw Refusal.unusable("the path " + name + " is too long for SIMH");
    }
    if (name.endsWith(" ") || name.chars().anyMatch(c -> c < ' ' || c == '%' || c == ';')) {
      throw Refusal.unusable(
          "SIMH misreads the path "
              + name
              + ": it must have no '%', ';' or control character, and no space at its end");
    }
    return command + "\n";
  }
}
