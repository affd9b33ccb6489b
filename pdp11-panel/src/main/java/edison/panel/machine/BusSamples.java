package edison.panel.machine;

import edison.vm.Machine;

/** What the address lines, the data lines and the display register held since the last snapshot. */
record BusSamples(WordSamples address, WordSamples data, WordSamples display) {
  BusSamples() {
    this(new WordSamples(), new WordSamples(), new WordSamples());
  }

  void add(Machine.Bus bus, int displayRegister) {
    address.add(bus.address());
    data.add(bus.data());
    display.add(displayRegister);
  }

  boolean isEmpty() {
    return address.isEmpty();
  }

  void clear() {
    address.clear();
    data.clear();
    display.clear();
  }
}
