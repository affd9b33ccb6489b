package edison.vm.inspect;

import edison.vm.Machine;
import edison.vm.core.RegisterCore;

/** The store of either processor, to read. Positions count words. */
interface StoreView {
  int wordAt(int position);

  int positionOf(int address);

  /** That of the register core. */
  record OfCore(RegisterCore core) implements StoreView {
    @Override
    public int wordAt(int position) {
      return core.wordAt(position);
    }

    @Override
    public int positionOf(int address) {
      return core.positionOf(address);
    }
  }

  /** That of a machine with words of 16 bits. */
  record OfPdp11(Machine machine) implements StoreView {
    @Override
    public int wordAt(int position) {
      return (short) machine.examine(2 * position).orElse(0);
    }

    @Override
    public int positionOf(int address) {
      return (address & 0xFFFF) / 2;
    }
  }
}
