package edison.app.session.debug;

import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;
import java.util.function.LongSupplier;

/**
 * Keeps Pause and Stop prompt. A recorded move costs in proportion to the program's store and its
 * processes, so a slice is ended by the clock.
 */
final class ShortSlices extends MachineDecorator {
  private static final long MOST_NANOS = 2_000_000;

  private final Machine inner;
  private final LongSupplier nanoTime;

  ShortSlices(Machine inner, LongSupplier nanoTime) {
    super(inner);
    this.inner = inner;
    this.nanoTime = nanoTime;
  }

  @Override
  public Stop run(long steps) {
    long start = nanoTime.getAsLong();
    for (long done = 0; done < steps; done++) {
      Stop stop = inner.run(1);
      if (!(stop instanceof Stop.SliceUsed) || nanoTime.getAsLong() - start >= MOST_NANOS) {
        return stop;
      }
    }
    return Stop.SLICE_USED;
  }

  @Override
  public boolean start(int address) {
    return inner.start(address);
  }
}
