package edison.vm.core;

import edison.vm.device.IoPage;
import edison.vm.register.Instruction;

/**
 * The instructions behind {@code obtain}, {@code sense} and {@code place}, which reach any word.
 */
final class Addressing {
  private final Store store;
  private final AddressSpace addresses;
  private final Probes probes;
  private final Scheduler scheduler;

  Addressing(Parts parts) {
    store = parts.store;
    addresses = parts.addresses;
    probes = parts.probes;
    scheduler = parts.scheduler;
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
      store.watch(address / 2, 1, process);
    } else {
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
    if (scheduler.current().inGuard && isSharedWordOf(address, store.words[f + i.c])) {
      // This changes nothing now, but would if another process changed the word.
      store.watch(address / 2, 1, scheduler.current().number);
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

  private boolean isSharedWordOf(int address, int value) {
    return addresses.isStore(address)
        && scheduler.isShared(address / 2)
        && store.words[address / 2] == value;
  }

  private int addressIn(int register) {
    return 2 * store.positionOf(store.words[register]);
  }
}
