package edison.vm.core.process.cobegin;

import edison.vm.core.memory.AddressSpace;
import edison.vm.core.memory.ProcessSet;
import edison.vm.core.memory.Watches;
import java.util.ArrayList;
import java.util.List;

/**
 * The words that guards have read and that can change without a {@link Store#write}: device
 * registers, and another process's own variables. They are compared at every change of process.
 */
final class Probes {
  /** No register holds this, so a probe that expects it fires at once. */
  private static final int STALE = -2;

  private static final class Probe {
    int address;
    int word;
    final ProcessSet sleepers = new ProcessSet();
  }

  private final AddressSpace addresses;

  /** Those from {@code count} on are spare, so that waiting allocates nothing. */
  private final List<Probe> probes = new ArrayList<>();

  private int count;

  Probes(AddressSpace addresses) {
    this.addresses = addresses;
  }

  /** Wakes a process when an address no longer holds the word that it has seen there. */
  void add(int address, int seen, int process) {
    Probe probe = find(address);
    if (probe == null) {
      if (count == probes.size()) {
        probes.add(new Probe());
      }
      probe = probes.get(count++);
      probe.address = address;
      probe.word = seen;
      probe.sleepers.clear();
    } else if (probe.word != seen) {
      probe.word = STALE;
    }
    probe.sleepers.add(process);
  }

  /** Keeps a process awake, because its reading of the address was itself a change. */
  void addStale(int address, int process) {
    add(address, STALE, process);
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean awaits(int address) {
    return find(address) != null;
  }

  void rouseIn(Watches watches) {
    for (int index = count - 1; index >= 0; index--) {
      Probe probe = probes.get(index);
      if (addresses.peek(probe.address) != probe.word) {
        watches.rouse(probe.sleepers);
        probes.set(index, probes.set(--count, probe));
      }
    }
  }

  void clear() {
    count = 0;
  }

  private Probe find(int address) {
    for (int index = 0; index < count; index++) {
      if (probes.get(index).address == address) {
        return probes.get(index);
      }
    }
    return null;
  }
}
