package edison.vm.pdp11;

import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.device.IoPage;
import edison.vm.device.Medium;
import edison.vm.device.Peripherals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A PDP-11/23 with its store and devices. After {@link Stop.Halted} it goes on with the next
 * instruction when it is run again, as the CONT switch would make it.
 */
public final class Pdp11 implements Machine {
  /** Where a front panel, though no program, finds R0; R1 to R7 follow at steps of one. */
  public static final int FIRST_REGISTER_ADDRESS = 0177700;

  public static final int PC = Operands.PC;

  private static final List<String> REGISTER_NAMES =
      List.of("R0", "R1", "R2", "R3", "R4", "R5", "SP", "PC");
  private static final int EMPTY_BUFFER_COMMAND = 3;

  private final Processor processor;
  private final AddressSpace space;
  private Optional<Stop> bootFault = Optional.empty();

  /** A machine that has just been switched on: store and registers are zero. */
  public Pdp11(Peripherals peripherals) {
    processor = new Processor(peripherals);
    space = processor.space();
  }

  /** A machine that is about to execute the boot sector of drive 0, placed at address 0. */
  public static Pdp11 boot(Peripherals peripherals) {
    var machine = new Pdp11(peripherals);
    machine.loadBootSector();
    if (peripherals.drive(0).medium().isEmpty()) {
      machine.bootFault = Optional.of(new Stop.Halted("there is no diskette in drive 0"));
    } else if (machine.space.word(0) == 0) {
      machine.bootFault = Optional.of(new Stop.Halted("the diskette in drive 0 has no kernel"));
    }
    return machine;
  }

  /** A reset leaves the boot sector in the controller's buffer. */
  private void loadBootSector() {
    processor.start(0, StatusWord.HIGHEST_PRIORITY);
    IoPage devices = space.devices();
    devices.write(IoPage.DISKETTE_COMMAND, EMPTY_BUFFER_COMMAND);
    devices.write(IoPage.DISKETTE_DATA, Medium.SECTOR_BYTES / 2);
    devices.write(IoPage.DISKETTE_DATA, 0);
    processor.operands().setRegister(1, IoPage.DISKETTE_COMMAND);
  }

  @Override
  public Stop run(long steps) {
    if (bootFault.isPresent()) {
      Stop fault = bootFault.get();
      bootFault = Optional.empty();
      return fault;
    }
    return processor.run(steps);
  }

  @Override
  public long steps() {
    return processor.steps();
  }

  @Override
  public OptionalInt examine(int address) {
    if (isRegister(address)) {
      return OptionalInt.of(register(address - FIRST_REGISTER_ADDRESS));
    }
    int word = isAddress(address) ? space.peek(address) : IoPage.NO_ANSWER;
    return word == IoPage.NO_ANSWER ? OptionalInt.empty() : OptionalInt.of(word);
  }

  @Override
  public boolean deposit(int address, int word) {
    if (isRegister(address)) {
      processor.operands().setRegister(address - FIRST_REGISTER_ADDRESS, word);
      return true;
    }
    return isAddress(address) && space.poke(address, word);
  }

  @Override
  public List<Register> registers() {
    List<Register> registers = new ArrayList<>();
    for (String name : REGISTER_NAMES) {
      registers.add(new Register(name, register(registers.size())));
    }
    registers.add(new Register("PSW", processor.status().word()));
    return List.copyOf(registers);
  }

  @Override
  public List<Line> upcoming(int count) {
    List<Line> lines = new ArrayList<>();
    int address = register(PC) & ~1;
    while (lines.size() < count && address < IoPage.START) {
      Disassembler.Instruction instruction = Disassembler.at(address, space::word);
      lines.add(new Line(address, instruction.text()));
      address += instruction.bytes();
    }
    return List.copyOf(lines);
  }

  /** The fetch of the next instruction; during a WAIT the data lines show R0, as on an 11/70. */
  @Override
  public Bus bus() {
    int address = register(PC);
    return new Bus(address, processor.isWaiting() ? register(0) : Math.max(space.word(address), 0));
  }

  @Override
  public boolean start(int address) {
    if (!isAddress(address)) {
      return false;
    }
    bootFault = Optional.empty();
    processor.start(address, 0);
    return true;
  }

  /** The word in one of the registers 0 to 7. */
  public int register(int number) {
    return processor.operands().register(number);
  }

  /** The address of the latest access that trapped because nothing answered. */
  public OptionalInt lastUnansweredAddress() {
    int address = space.lastUnanswered();
    return address == IoPage.NO_ANSWER ? OptionalInt.empty() : OptionalInt.of(address);
  }

  /** How often programs have looked for a key in vain, and at the switches. */
  public record Polls(long keyboard, long switches) {}

  public Polls polls() {
    return space.polls();
  }

  /** A new watch for loops of this machine that lead nowhere. */
  public LoopWatch watchForLoops() {
    return processor.newLoopWatch();
  }

  private static boolean isRegister(int address) {
    return address >= FIRST_REGISTER_ADDRESS
        && address < FIRST_REGISTER_ADDRESS + Operands.REGISTERS;
  }

  private static boolean isAddress(int address) {
    return address >= 0 && address <= 0xFFFF;
  }
}
