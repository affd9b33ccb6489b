package edison.vm.pdp11;

import edison.vm.Mapping;
import edison.vm.device.IoPage;
import java.util.OptionalInt;

/** The map and the whole store of a processor, for whoever stands at its console. */
record ConsoleMapping(Processor processor) implements Mapping {
  private static final Mode[] MODES = Mode.values();

  @Override
  public Mode mode() {
    return MODES[processor.status().mode()];
  }

  @Override
  public int addressBits() {
    return processor.map().addressBits();
  }

  @Override
  public OptionalInt physical(Mode mode, int address) {
    int number =
        switch (mode) {
          case KERNEL -> StatusWord.KERNEL;
          case SUPERVISOR -> 1;
          case UNDEFINED -> 2;
          case USER -> StatusWord.USER;
        };
    int physical = processor.map().peekTranslation(number, address & 0xFFFF);
    return physical == MemoryManagement.ELSEWHERE ? OptionalInt.empty() : OptionalInt.of(physical);
  }

  @Override
  public OptionalInt examine(int physicalAddress) {
    int word = physicalAddress < 0 ? IoPage.NO_ANSWER : processor.space().peek(physicalAddress);
    return word == IoPage.NO_ANSWER ? OptionalInt.empty() : OptionalInt.of(word);
  }

  @Override
  public boolean deposit(int physicalAddress, int word) {
    return physicalAddress >= 0 && processor.deposit(physicalAddress, word);
  }
}
