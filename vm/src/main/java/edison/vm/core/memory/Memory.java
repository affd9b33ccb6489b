package edison.vm.core.memory;

import edison.vm.code.Architecture;
import edison.vm.core.register.Style;
import edison.vm.device.Peripherals;
import edison.vm.symbols.SourceMap;

/** The store of one core, the programs in it, and the devices beyond it. */
public final class Memory {
  public final Store store;
  public final AddressSpace addresses;
  public final Programs programs;

  /** Programs are translated in the style, and with the marks that the source gives them. */
  public Memory(Architecture architecture, Style style, SourceMap source, Peripherals peripherals) {
    store = new Store(architecture);
    addresses = new AddressSpace(store, peripherals);
    programs = new Programs(store, style, source);
  }
}
