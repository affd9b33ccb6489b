package edison.panel.machine;

import edison.vm.device.Peripherals;
import java.util.ArrayList;
import java.util.List;

/** Keeps a drive's light on after a transfer for long enough to be seen. */
final class DriveLights {
  static final long AFTERGLOW_NANOS = 120_000_000;

  private final Peripherals peripherals;
  private final long[] transfers = new long[Peripherals.DRIVES];
  private final long[] movedAt = new long[Peripherals.DRIVES];

  DriveLights(Peripherals peripherals, long now) {
    this.peripherals = peripherals;
    for (int drive = 0; drive < Peripherals.DRIVES; drive++) {
      movedAt[drive] = now - AFTERGLOW_NANOS;
    }
  }

  List<Boolean> at(long now) {
    List<Boolean> lights = new ArrayList<>();
    for (int drive = 0; drive < Peripherals.DRIVES; drive++) {
      long count = peripherals.drive(drive).transfers();
      if (count != transfers[drive]) {
        transfers[drive] = count;
        movedAt[drive] = now;
      }
      lights.add(now - movedAt[drive] < AFTERGLOW_NANOS);
    }
    return lights;
  }
}
