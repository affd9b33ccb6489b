package edison.bench.simh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.vm.Stop;
import edison.vm.device.BootDevice;
import edison.vm.device.DiskImage;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import edison.vm.pdp11.Pdp11;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * A small program with a disk, a printer and two cards, on our machine and on SIMH. What comes of
 * it is the screen, the paper and a check sum of the disk.
 */
final class Trial {
  /** Without ^ and !, which SIMH punches otherwise than Solo reads them. */
  private static final String CARDS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ\n&-/:#@'=\",%_>?$*);.<(+\n";

  private static final int MOST_STEPS = 1_000_000;
  private static final int FULL_RK05 = 2_494_464;

  private final byte[] code;
  private final BootDevice device;

  /** Whether the code is the disk's boot block, and is not put into the store. */
  private final boolean boots;

  Trial(byte[] code, BootDevice device, boolean boots) {
    this.code = code.clone();
    this.device = device;
    this.boots = boots;
  }

  String onOurs() throws ParseException {
    var screen = new Screen();
    var paper = new StringBuilder();
    var peripherals = new Peripherals(screen, character -> paper.append((char) character));
    DiskImage disk = DiskImage.of(image()).orElseThrow();
    disk.insertInto(peripherals, 0);
    peripherals.cards().load(CARDS);
    Pdp11 machine = Pdp11.boot(peripherals, device);
    if (!boots) {
      machine.load(0, Arrays.copyOf(code, 0160000));
      for (int number = 0; number < Pdp11.PC; number++) {
        machine.deposit(Pdp11.FIRST_REGISTER_ADDRESS + number, 0);
      }
      machine.start(0);
    }
    Stop stop = Stop.SLICE_USED;
    while (stop instanceof Stop.SliceUsed && machine.steps() < MOST_STEPS) {
      stop = machine.run(MOST_STEPS);
    }
    String ending = stop instanceof Stop.Halted ? "" : "\ndid not halt: " + stop;
    return result(screen.text + ending, paper.toString(), disk.bytes());
  }

  /** SIMH has the RK05 and the card reader only on a Unibus machine, so it is an 11/34. */
  String onSimh(Path folder) throws IOException {
    Path disk = Files.write(folder.resolve("disk"), image());
    Path paper = folder.resolve("paper");
    Path cards = Files.writeString(folder.resolve("cards"), CARDS);
    String unit =
        switch (device) {
          case RX01 -> "rx0";
          case RX02 -> "ry0";
          case RK05 -> "rk0";
        };
    var commands = new StringBuilder("set cpu 11/34\nset cpu 256k\nset tto 7b\n");
    commands.append("set dz disabled\nset rk7 disabled\nset cr cd11\n");
    commands.append(device == BootDevice.RX02 ? "set rx disabled\nset ry enabled\n" : "");
    commands.append("attach %s %s\nattach lpt %s\n".formatted(unit, disk, paper));
    commands.append("attach -a cr %s\n".formatted(cards));
    if (!boots) {
      // SIMH's card reader cannot be given the address of a CD11.
      commands.append(SimhSession.deposits(code).replaceAll(" 17246([024])\n", " 17716$1\n"));
    }
    commands.append("echo begin\n").append(boots ? "boot " + unit : "run 0").append("\nquit\n");
    Path file = Files.writeString(folder.resolve("commands"), commands);
    try (var simh = SimhSession.start(file, Duration.ofSeconds(60))) {
      simh.await("begin\r\n");
      String screen = simh.await("HALT instruction").replace("HALT instruction", "");
      simh.awaitEnd();
      return result(screen, Files.readString(paper, ISO_8859_1), Files.readAllBytes(disk));
    }
  }

  /** No two words of it are alike for a long way. A boot block leaves the rest of them as it is. */
  private byte[] image() {
    byte[] image =
        new byte
            [switch (device) {
              case RX01 -> 256_256;
              case RX02 -> 512_512;
              case RK05 -> 2_457_600;
            }];
    for (int offset = 0; offset < image.length; offset += 2) {
      int word = offset / 2 % 65_521;
      image[offset] = (byte) word;
      image[offset + 1] = (byte) (word >> 8);
    }
    if (boots) {
      int start = device == BootDevice.RK05 ? 0 : image.length / 77;
      if (device == BootDevice.RX01) {
        // SIMH loads one sector of an RX01, and we four.
        Arrays.fill(image, start, 2 * start, (byte) 0);
      }
      System.arraycopy(code, 0, image, start, code.length);
    }
    return image;
  }

  private static String result(String screen, String paper, byte[] disk) {
    var sum = new CRC32();
    sum.update(Arrays.copyOf(disk, FULL_RK05));
    String lines = screen.replace("\r", "").replace(" \n", "\n").strip();
    String printed = paper.replace("\n", "<LF>").replace("\f", "<FF>");
    return "%s\n%sdisk: %08x\n"
        .formatted(lines, paper.isEmpty() ? "" : "paper: " + printed + "\n", sum.getValue());
  }

  private static final class Screen implements Terminal {
    private final StringBuilder text = new StringBuilder();

    @Override
    public boolean hasKey() {
      return false;
    }

    @Override
    public int takeKey() {
      throw new IllegalStateException("there is no key");
    }

    @Override
    public void display(int character) {
      text.append((char) character);
    }
  }
}
