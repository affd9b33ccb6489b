package edison.vm.core;

import edison.vm.code.Architecture;
import edison.vm.device.Peripherals;
import edison.vm.register.Style;

/** What one core is made of, wired together. All of its state is in here. */
final class Parts {
  final Style style;
  final Store store;
  final AddressSpace addresses;
  final Probes probes;
  final Scheduler scheduler;
  final Programs programs;

  /** How many words of arguments lie below the first frame. */
  int argumentWords;

  /** Null unless wide code is loaded. */
  WideControl wide;

  Parts(Architecture architecture, Style style, Peripherals peripherals) {
    ProcessSet ready = new ProcessSet();
    this.style = style;
    store = new Store(architecture, ready);
    addresses = new AddressSpace(store, peripherals);
    probes = new Probes(addresses);
    scheduler = new Scheduler(ready, probes, style);
    programs = new Programs(store, style);
  }
}
