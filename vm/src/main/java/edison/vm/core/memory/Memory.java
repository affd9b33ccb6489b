package edison.vm.core.memory;

import edison.vm.code.Architecture;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;

/** The store of one core, the programs in it, and the devices beyond it. */
public final class Memory {
  public final Store store;
  public final AddressSpace addresses;
  public final Programs programs;

  /** The style is that in which programs are translated as they are loaded. */
  public Memory(Architecture architecture, Style style, Peripherals peripherals) {
    store = new Store(architecture);
    addresses = new AddressSpace(store, peripherals);
    programs = new Programs(store, style);
  }
}
