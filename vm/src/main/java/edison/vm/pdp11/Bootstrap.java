package edison.vm.pdp11;

import edison.vm.device.BootDevice;
import edison.vm.device.Bus;
import edison.vm.device.Cartridge;
import edison.vm.device.IoPage;
import edison.vm.device.Medium;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import edison.vm.device.Terminal;
import java.io.IOException;
import java.util.Optional;

/** Does the work of a bootstrap, and leaves the registers as SIMH's bootstraps do. */
final class Bootstrap {
  private static final int RK_CONTROL = 0177404;
  private static final int STACK = 02000;

  /** R4 points into the bootstrap, at the name of the device. */
  private static final int DEVICE_NAME = 02020;

  private static final int BOOT_TRACK = 1;
  private static final int BOOT_SECTORS = 4;
  private static final int EMPTY_BUFFER = 3;
  private static final int READ_SECTOR = 7;
  private static final int DOUBLE_DENSITY = 0400;

  /** A boot block has read its first sector long before so many instructions. */
  private static final int TRIAL_STEPS = 100_000;

  private Bootstrap() {}

  /** Makes the boot block of drive 0 the next thing to be executed, or says why there is none. */
  static Optional<String> load(Processor processor, Peripherals peripherals, BootDevice device) {
    processor.start(0, StatusWord.HIGHEST_PRIORITY);
    Operands operands = processor.operands();
    operands.setRegister(1, device == BootDevice.RK05 ? RK_CONTROL : IoPage.DISKETTE_COMMAND);
    operands.setRegister(4, DEVICE_NAME);
    operands.setRegister(Operands.SP, STACK);
    if (device == BootDevice.RK05) {
      return loadCartridge(processor, peripherals.cartridge(0));
    }
    Optional<Medium> diskette = peripherals.drive(0).medium();
    if (diskette.isEmpty()) {
      return Optional.of("there is no diskette in drive 0");
    }
    for (int part = 0; part < BOOT_SECTORS; part++) {
      loadSector(processor, device, diskette.get().sectorBytes(), part);
    }
    return isBlank(processor)
        ? Optional.of("the diskette in drive 0 has no kernel")
        : Optional.empty();
  }

  /** Tries the boot block on a machine of its own with an RX01, to see which driver it has. */
  static boolean wantsRx01(Medium diskette) {
    var peripherals = new Peripherals(new NoTerminal(), Printer.NONE);
    peripherals.drive(0).insert(new Unchanging(diskette));
    Processor trial = Processor.withEverything(peripherals, BootDevice.RX01);
    if (load(trial, peripherals, BootDevice.RX01).isPresent()) {
      return false;
    }
    long buffers = trial.bus().buffersMovedByRx01();
    trial.run(TRIAL_STEPS);
    return trial.bus().buffersMovedByRx01() > buffers;
  }

  private static Optional<String> loadCartridge(Processor processor, Optional<Cartridge> disk) {
    if (disk.isEmpty()) {
      return Optional.of("there is no disk in drive 0");
    }
    byte[] block = new byte[Cartridge.BLOCK_BYTES];
    disk.get().read(0, block);
    for (int address = 0; address < block.length; address++) {
      processor.space().writeByte(address, block[address]);
    }
    return isBlank(processor)
        ? Optional.of("the disk in drive 0 has no boot block")
        : Optional.empty();
  }

  /** The parts are every other sector, and go to consecutive addresses. */
  private static void loadSector(Processor processor, BootDevice device, int bytes, int part) {
    int density = bytes > Medium.SECTOR_BYTES ? DOUBLE_DENSITY : 0;
    Bus bus = processor.bus();
    bus.write(IoPage.DISKETTE_COMMAND, READ_SECTOR | density);
    bus.write(IoPage.DISKETTE_DATA, 2 * part + 1);
    bus.write(IoPage.DISKETTE_DATA, BOOT_TRACK);
    bus.write(IoPage.DISKETTE_COMMAND, EMPTY_BUFFER | density);
    if (device == BootDevice.RX02) {
      bus.write(IoPage.DISKETTE_DATA, bytes / 2);
      bus.write(IoPage.DISKETTE_DATA, part * bytes);
    } else {
      for (int index = 0; index < Medium.SECTOR_BYTES; index++) {
        int value = bus.read(IoPage.DISKETTE_DATA);
        processor.space().writeByte(part * Medium.SECTOR_BYTES + index, value);
      }
    }
    processor.events().finishWork();
  }

  /** Whether it begins with HALT, or holds only the byte with which it was formatted. */
  private static boolean isBlank(Processor processor) {
    int first = processor.space().peek(0);
    boolean isUniform = first >> 8 == (first & 0xFF);
    for (int address = 2; address < Medium.SECTOR_BYTES && isUniform; address += 2) {
      isUniform = processor.space().peek(address) == first;
    }
    return first == 0 || isUniform;
  }

  /** A diskette that forgets what is written to it. */
  private record Unchanging(Medium diskette) implements Medium {
    @Override
    public boolean isWriteProtected() {
      return diskette.isWriteProtected();
    }

    @Override
    public void read(int track, int sector, byte[] buffer) throws IOException {
      diskette.read(track, sector, buffer);
    }

    @Override
    public void write(int track, int sector, byte[] buffer) {}
  }

  private static final class NoTerminal implements Terminal {
    @Override
    public boolean hasKey() {
      return false;
    }

    @Override
    public int takeKey() {
      throw new IllegalStateException("there is no key");
    }

    @Override
    public void display(int character) {}
  }
}
