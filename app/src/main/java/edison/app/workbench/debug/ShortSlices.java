package edison.app.workbench.debug;

import edison.vm.Machine;
import edison.vm.MachineDecorator;
import edison.vm.Stop;

/**
 * Keeps Stop prompt: a move that is recorded can cost as much as thousands of plain instructions.
 */
final class ShortSlices extends MachineDecorator {
  private static final long MOST_MOVES = 200;

  private final Machine inner;

  ShortSlices(Machine inner) {
    super(inner);
    this.inner = inner;
  }

  @Override
  public Stop run(long steps) {
    return inner.run(Math.min(steps, MOST_MOVES));
  }

  @Override
  public boolean start(int address) {
    return inner.start(address);
  }
}
