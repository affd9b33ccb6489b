package edison.vm.pdp11;

import edison.vm.Machine;
import edison.vm.Mapping;
import edison.vm.Stop;
import edison.vm.device.Activity;
import edison.vm.device.BootDevice;
import edison.vm.device.Device;
import edison.vm.device.EventQueue;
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
 *
 * <p>{@link #examine} and {@link #deposit} take the addresses that a program has with mapping off;
 * {@link #mapping} reaches the rest of the store.
 */
public final class Pdp11 implements Machine {
  /** Where a front panel, though no program, finds R0; R1 to R7 follow at steps of one. */
  public static final int FIRST_REGISTER_ADDRESS = 0177700;

  /** There R6 is the kernel's stack pointer; this is where the user's is. */
  public static final int USER_STACK_ADDRESS = 0177717;

  public static final int PC = Operands.PC;

  private static final List<String> REGISTER_NAMES =
      List.of("R0", "R1", "R2", "R3", "R4", "R5", "SP", "PC");
  private static final long TICK_NANOS = 1_000_000_000 / EventQueue.TICKS_PER_SECOND;

  private final Processor processor;
  private final AddressSpace space;
  private final Mapping mapping;
  private Optional<Stop> bootFault = Optional.empty();

  /** A machine that has just been switched on: store and registers are zero. */
  public Pdp11(Peripherals peripherals) {
    this(Processor.withEverything(peripherals, BootDevice.RX02));
  }

  private Pdp11(Processor processor) {
    this.processor = processor;
    space = processor.space();
    mapping = new ConsoleMapping(processor);
  }

  /** Likewise, but with only the store and the devices that the register core has too. */
  public static Pdp11 ofEdison(Peripherals peripherals) {
    return new Pdp11(Processor.ofEdison(peripherals));
  }

  /** A machine that is about to execute the boot block of the diskette in drive 0 of an RX02. */
  public static Pdp11 boot(Peripherals peripherals) {
    return boot(peripherals, BootDevice.RX02);
  }

  /**
   * A machine that is about to execute the boot block of a device's drive 0, placed at address 0.
   * If there is none, its first {@link #run} gives {@link Stop.Halted} and takes no step.
   */
  public static Pdp11 boot(Peripherals peripherals, BootDevice device) {
    var machine = new Pdp11(Processor.withEverything(peripherals, device));
    Optional<String> fault = Bootstrap.load(machine.processor, peripherals, device);
    if (fault.isPresent()) {
      machine.bootFault = Optional.of(new Stop.Halted(fault.get()));
    }
    return machine;
  }

  /**
   * The device to boot from: the RK05 if its drive 0 is loaded, or else the controller that the
   * boot block of the diskette in drive 0 was written for.
   */
  public static BootDevice bootDeviceOf(Peripherals peripherals) {
    if (peripherals.cartridge(0).isPresent()) {
      return BootDevice.RK05;
    }
    Optional<Medium> diskette = peripherals.drive(0).medium();
    boolean isSingle = diskette.isPresent() && diskette.get().sectorBytes() == Medium.SECTOR_BYTES;
    return isSingle && Bootstrap.wantsRx01(diskette.get()) ? BootDevice.RX01 : BootDevice.RX02;
  }

  /** Copies bytes into the store; false, and none is copied, unless all lie below the devices. */
  public boolean load(int address, byte[] bytes) {
    if (address < 0 || address > IoPage.START - bytes.length) {
      return false;
    }
    for (int index = 0; index < bytes.length; index++) {
      int at = address + index;
      space.poke(at, Device.withByte(space.peek(at), at, bytes[index]));
    }
    return true;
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

  /** The ticks of a resting machine are those of the host's own clock, so they keep good time. */
  @Override
  public long restNanos(long hostNanos) {
    return processor.isResting() ? TICK_NANOS - Math.floorMod(hostNanos, TICK_NANOS) : 0;
  }

  @Override
  public long quietSeconds() {
    return processor.bus().activity().quietTime() / EventQueue.INSTRUCTIONS_PER_SECOND;
  }

  @Override
  public Optional<Mapping> mapping() {
    return Optional.of(mapping);
  }

  @Override
  public OptionalInt examine(int address) {
    if (isStackPointer(address)) {
      return OptionalInt.of(processor.stacks().of(modeOfStackPointer(address)));
    } else if (isRegister(address)) {
      return OptionalInt.of(register(address - FIRST_REGISTER_ADDRESS));
    }
    return isAddress(address)
        ? mapping.examine(MemoryManagement.unmapped(address))
        : OptionalInt.empty();
  }

  @Override
  public boolean deposit(int address, int word) {
    if (isStackPointer(address)) {
      processor.stacks().set(modeOfStackPointer(address), word);
      return true;
    } else if (isRegister(address)) {
      processor.operands().setRegister(address - FIRST_REGISTER_ADDRESS, word);
      return true;
    }
    return isAddress(address) && mapping.deposit(MemoryManagement.unmapped(address), word);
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
    while (lines.size() < count
        && isAddress(address)
        && space.peekStore(address) != IoPage.NO_ANSWER) {
      Disassembler.Instruction instruction = Disassembler.at(address, space::peekStore);
      lines.add(new Line(address, instruction.text()));
      address += instruction.bytes();
    }
    return List.copyOf(lines);
  }

  /** The fetch of the next instruction; during a WAIT the data lines show R0, as on an 11/70. */
  @Override
  public Bus bus() {
    int address = register(PC);
    return new Bus(
        address, processor.isWaiting() ? register(0) : Math.max(space.peekStore(address), 0));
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
    Activity activity = processor.bus().activity();
    return new Polls(activity.keyboardPolls(), activity.switchPolls());
  }

  /** A new watch for loops of this machine that lead nowhere. */
  public LoopWatch watchForLoops() {
    return processor.newLoopWatch();
  }

  private static boolean isStackPointer(int address) {
    return address == FIRST_REGISTER_ADDRESS + Operands.SP || address == USER_STACK_ADDRESS;
  }

  private static int modeOfStackPointer(int address) {
    return address == USER_STACK_ADDRESS ? StatusWord.USER : StatusWord.KERNEL;
  }

  private static boolean isRegister(int address) {
    return address >= FIRST_REGISTER_ADDRESS
        && address < FIRST_REGISTER_ADDRESS + Operands.REGISTERS;
  }

  private static boolean isAddress(int address) {
    return address >= 0 && address <= 0xFFFF;
  }
}
