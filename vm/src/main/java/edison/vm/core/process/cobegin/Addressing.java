package edison.vm.core.process.cobegin;

import edison.vm.core.memory.AddressSpace;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.register.Instruction;
import edison.vm.device.IoPage;

/**
 * The instructions behind {@code obtain}, {@code sense} and {@code place}, which reach any word.
 */
final class Addressing {
  private final Store store;
  private final AddressSpace addresses;
  private final Probes probes;
  private final Scheduler scheduler;

  Addressing(Memory memory, Scheduler scheduler, Probes probes) {
    this.store = memory.store;
    this.addresses = memory.addresses;
    this.probes = probes;
    this.scheduler = scheduler;
  }

  void obtain(int f, Instruction i) {
    int address = addressIn(f + i.b);
    int word = addresses.read(address);
    if (word == IoPage.NO_ANSWER) {
      throw Fault.noAnswer(i, address);
    }
    store.words[f + i.a] = store.architecture.word(word);
  }

  void obtainWatched(int f, Instruction i) {
    int address = addressIn(f + i.b);
    int process = scheduler.current().number;
    if (address == IoPage.KEYBOARD_DATA) {
      watchKeyboard(process);
    }
    obtain(f, i);
    if (addresses.isStore(address) && scheduler.isShared(address / 2)) {
      store.watches.watch(address / 2, 1, process);
    } else if (!addresses.isStore(address) || !scheduler.current().isScratch(address / 2)) {
      // A word of the guard's own calls is gone when they return, and tells nothing.
      probes.add(address, store.words[f + i.a] & store.architecture.addressMask(), process);
    }
  }

  /** Reading the data register takes a key if there is one, and that is a side effect. */
  private void watchKeyboard(int process) {
    int status = addresses.peek(IoPage.KEYBOARD_STATUS);
    if ((status & IoPage.READY) != 0) {
      probes.addStale(IoPage.KEYBOARD_STATUS, process);
    } else {
      probes.add(IoPage.KEYBOARD_STATUS, status, process);
    }
  }

  void place(int f, Instruction i) {
    int address = addressIn(f + i.b);
    if (scheduler.current().inGuard && placeWithoutEffect(address, store.words[f + i.c])) {
      return;
    }
    if (!addresses.write(address, store.words[f + i.c])) {
      throw Fault.noAnswer(i, address);
    }
    scheduler.current().hadEffect = true;
    if (addresses.isStore(address)) {
      scheduler.wakeOwnerOf(address / 2);
    } else if (address == IoPage.DISKETTE_COMMAND || address == IoPage.DISKETTE_DATA) {
      // The controller may have written anywhere.
      scheduler.wakeAll();
    }
  }

  /** Does a guard's {@code place} if nothing will show it, so that the process may still sleep. */
  private boolean placeWithoutEffect(int address, int value) {
    CobeginProcess process = scheduler.current();
    int position = address / 2;
    if (!addresses.isStore(address)) {
      return false;
    } else if (process.isScratch(position)) {
      return addresses.write(address, value);
    } else if (scheduler.isShared(position) && store.words[position] == value) {
      // This would change the word again if another process changed it.
      store.watches.watch(position, 1, process.number);
      return true;
    }
    return false;
  }

  private int addressIn(int register) {
    return 2 * store.positionOf(store.words[register]);
  }
}
