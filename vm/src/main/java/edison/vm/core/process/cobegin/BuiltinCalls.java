package edison.vm.core.process.cobegin;

import edison.vm.Failure.Reason;
import edison.vm.code.Builtin;
import edison.vm.code.Draws;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Store;
import edison.vm.core.process.RunStatus;
import edison.vm.core.register.Instruction;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import java.util.OptionalInt;

/** Carries out the {@link Builtin} procedures, which on a PDP-11 are the kernel's. */
final class BuiltinCalls {
  /** A word where the kernel would lie, which says whether {@code read} has met the end. */
  static final int INPUT_ENDED = 256;

  private static final Builtin[] PROCEDURES = Builtin.values();
  private static final int ESCAPE = 27;
  private static final int END_OF_MEDIUM = 25;

  /** The VT52 numbers its rows and columns from the space character. */
  private static final int BEFORE_FIRST = ' ' - 1;

  private final Store store;
  private final Peripherals peripherals;
  private final Terminal terminal;
  private final Sectors sectors;
  private final int[] sector = new int[Sectors.WORDS];
  private long draws;

  /** In a stepped run: the value that is to be chosen. */
  OptionalInt preferred = OptionalInt.empty();

  BuiltinCalls(Store store, Peripherals peripherals) {
    this.store = store;
    this.peripherals = peripherals;
    this.terminal = peripherals.terminal();
    this.sectors = new Sectors(peripherals);
    store.words[INPUT_ENDED] = 0;
  }

  static boolean isBuiltin(int address) {
    return address >= 0 && address < PROCEDURES.length;
  }

  /** Whether it brings in a value from outside the program. */
  static boolean isInput(int address) {
    return switch (PROCEDURES[address]) {
      case ACCEPT, READ, READ_SECTOR, CHOOSE -> true;
      default -> false;
    };
  }

  RunStatus call(int address, CobeginProcess process, Instruction call) {
    Builtin procedure = PROCEDURES[address];
    int arguments =
        within(process.frame + call.a - procedure.argumentWords(), procedure.argumentWords(), call);
    boolean done = perform(procedure, arguments, call);
    process.hadEffect = true;
    process.next = done ? call.next : call;
    return done ? RunStatus.GOES_ON : RunStatus.NEEDS_KEY;
  }

  /** False if it needs a key first. */
  private boolean perform(Builtin procedure, int arguments, Instruction call) {
    int[] s = store.words;
    switch (procedure) {
      case CURSOR -> {
        terminal.display(ESCAPE);
        terminal.display('Y');
        terminal.display((BEFORE_FIRST + s[arguments]) & 0xFF);
        terminal.display((BEFORE_FIRST + s[arguments + 1]) & 0xFF);
      }
      case ERASE -> {
        terminal.display(ESCAPE);
        terminal.display('J');
      }
      case DISPLAY -> terminal.display(s[arguments] & 0xFF);
      case PRINT -> peripherals.printer().print(s[arguments] & 0xFF);
      case ACCEPT -> {
        if (!terminal.hasKey()) {
          return false;
        }
        store.write(s, within(store.positionOf(s[arguments]), 1, call), terminal.takeKey() & 0x7F);
      }
      case READ -> {
        return read(within(store.positionOf(s[arguments]), 1, call), call);
      }
      case CHOOSE -> s[within(arguments - 1, 1, call)] = choose(s[arguments], call);
      case READ_SECTOR -> {
        if (!sectors.read(s[arguments], s[arguments + 1], sector, 0)) {
          return false;
        }
        int first = within(store.positionOf(s[arguments + 2]), sector.length, call);
        for (int index = 0; index < sector.length; index++) {
          store.write(s, first + index, sector[index]);
        }
      }
      case WRITE_SECTOR -> {
        return sectors.write(s[arguments], s[arguments + 1], s, arguments + 2);
      }
    }
    return true;
  }

  private int choose(int count, Instruction call) {
    if (count < 1) {
      throw new Fault(call, Reason.EMPTY_CHOICE, Draws.whyNone(count));
    }
    return preferred.isPresent() ? preferred.getAsInt() % count : Draws.choice(0, draws++, count);
  }

  private boolean read(int position, Instruction call) {
    if (terminal.hasKey()) {
      store.write(store.words, position, terminal.takeKey());
    } else if (!terminal.isExhausted()) {
      return false;
    } else if (store.words[INPUT_ENDED] == 0) {
      store.words[INPUT_ENDED] = 1;
      store.write(store.words, position, END_OF_MEDIUM);
    } else {
      throw new Fault(call, Reason.END_OF_INPUT, "read has already given char(25)");
    }
    return true;
  }

  private int within(int position, int count, Instruction call) {
    if (!store.holds(position, count)) {
      throw Fault.outsideStore(call);
    }
    return position;
  }
}
