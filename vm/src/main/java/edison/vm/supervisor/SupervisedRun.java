package edison.vm.supervisor;

import static edison.vm.supervisor.KernelState.PC;

import edison.vm.Failure;
import edison.vm.Machine;
import edison.vm.Stop;
import edison.vm.code.Architecture;
import edison.vm.code.Draws;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Verifier;
import edison.vm.device.Bus;
import edison.vm.device.IoPage;
import edison.vm.device.Peripherals;
import edison.vm.device.Terminal;
import edison.vm.pdp11.Pdp11;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A PDP-11 that holds the kernel and one program. The kernel does all the work; but where it would
 * report a failure and restart the system, or spin in a deadlock, this machine stops and says why.
 */
public final class SupervisedRun implements Machine {
  /** The first frame lies where the system's would, behind its 17 parameter words. */
  private static final int SYSTEM_PARAMETER_WORDS = 17;

  private static final int STEPS_BETWEEN_DEADLOCK_CHECKS = 100_000;
  private static final int END_OF_MEDIUM = 25;

  /**
   * A program to run.
   *
   * @param name what a failure calls it
   * @param arguments the words of its parameters
   */
  public record Program(String name, ObjectCode code, List<Integer> arguments) {
    public Program {
      arguments = List.copyOf(arguments);
    }
  }

  private final byte[] kernelImage;
  private final Program program;
  private final Terminal terminal;
  private final Pdp11 machine;
  private final KernelState kernel;
  private DeadlockWatch deadlocks;
  private long nextDeadlockCheck;
  private boolean inputEnded;
  private long draws;
  private Optional<Stop> end = Optional.empty();

  private SupervisedRun(byte[] kernelImage, Program program, Peripherals peripherals) {
    this.kernelImage = kernelImage.clone();
    this.program = program;
    terminal = peripherals.terminal();
    machine = Pdp11.ofEdison(peripherals);
    kernel = new KernelState(machine);
    deadlocks = enter();
  }

  /** Verifies a program, and sets it up to run under the assembled {@code kernel.alva}. */
  public static SupervisedRun load(byte[] kernelImage, Program program, Peripherals peripherals)
      throws InvalidCodeException {
    Verifier.verify(program.code(), Architecture.PDP11);
    return new SupervisedRun(kernelImage, program, peripherals);
  }

  private DeadlockWatch enter() {
    for (int address = 0; address < kernelImage.length; address += 2) {
      kernel.setWord(address, (kernelImage[address] & 0xFF) | kernelImage[address + 1] << 8);
    }
    kernel.setWord(kernel.addressOf(Landmark.HALT_ON_FAILURE), 1);
    machine.start(kernel.addressOf(Landmark.ENTER));
    kernel.setRegister(KernelState.S, placeArguments());
    kernel.setRegister(KernelState.Y, placeProgram());
    nextDeadlockCheck = machine.steps() + STEPS_BETWEEN_DEADLOCK_CHECKS;
    inputEnded = false;
    draws = 0;
    end = Optional.empty();
    return new DeadlockWatch(machine, terminal);
  }

  /** Gives the address of the first frame. */
  private int placeArguments() {
    List<Integer> arguments = program.arguments();
    int frame =
        kernel.addressOf(Landmark.EDISON_STACK)
            + 2 * Math.max(SYSTEM_PARAMETER_WORDS, arguments.size());
    for (int index = 0; index < arguments.size(); index++) {
      kernel.setWord(frame - 2 * (arguments.size() - index), arguments.get(index));
    }
    return frame;
  }

  /** Gives the address of the program value. */
  private int placeProgram() {
    ObjectCode code = program.code();
    int start = IoPage.START - code.length();
    int value = start - CallChain.NAME_BYTES;
    String name = program.name();
    for (int index = 0; value + 2 * index < start; index++) {
      kernel.setWord(value + 2 * index, index < name.length() ? name.charAt(index) & 0xFF : ' ');
    }
    for (int offset = 0; offset < code.length(); offset += 2) {
      kernel.setWord(start + offset, code.wordAt(offset));
    }
    return value;
  }

  @Override
  public Stop run(long steps) {
    Stop stop = end.orElse(Stop.SLICE_USED);
    long first = machine.steps();
    while (stop instanceof Stop.SliceUsed && machine.steps() - first < steps) {
      if (machine.steps() >= nextDeadlockCheck) {
        deadlocks.arm();
        nextDeadlockCheck = machine.steps() + STEPS_BETWEEN_DEADLOCK_CHECKS;
      }
      long left = steps - (machine.steps() - first);
      stop = explain(machine.run(Math.min(left, nextDeadlockCheck - machine.steps())));
    }
    return stop;
  }

  private Stop explain(Stop stop) {
    if (stop instanceof Stop.WaitingForKey && terminal.isExhausted()) {
      return afterTheLastKey();
    }
    if (stop instanceof Stop.Halted) {
      if (kernel.register(PC) == kernel.addressOf(Landmark.HALTED_ON_FAILURE)) {
        return finish(new PostMortem(machine).ofHalt());
      }
      if (kernel.register(PC) == kernel.addressOf(Landmark.CHOSEN)) {
        return choose();
      }
      if (kernel.register(PC) == kernel.addressOf(Landmark.BREAKPOINT) + 2) {
        return deadlocks.findsDeadlock()
            ? finish(new PostMortem(machine).ofDeadlock())
            : Stop.SLICE_USED;
      }
    }
    return stop;
  }

  /**
   * A guard that chooses may turn out otherwise next time, so the watch for a deadlock starts anew.
   */
  private Stop choose() {
    int argument = kernel.register(KernelState.S) - 2;
    int count = (short) kernel.word(argument);
    if (count < 1) {
      return finish(
          new PostMortem(machine).ofFailure(Failure.Reason.EMPTY_CHOICE, Draws.whyNone(count)));
    }
    kernel.setWord(argument - 2, Draws.choice(0, draws++, count));
    kernel.setRegister(KernelState.S, argument);
    deadlocks.disarm();
    return Stop.SLICE_USED;
  }

  private Stop afterTheLastKey() {
    int keyRead = kernel.addressOf(Landmark.KEY_READ);
    if (kernel.register(PC) < kernel.addressOf(Landmark.READ) || kernel.register(PC) >= keyRead) {
      boolean watchesSwitches = machine.polls().switches() > 0;
      deadlocks.arm();
      return deadlocks.isStillLooking() && !watchesSwitches
          ? Stop.SLICE_USED
          : Stop.WAITING_FOR_KEY;
    }
    if (inputEnded) {
      return finish(
          new PostMortem(machine)
              .ofFailure(Failure.Reason.END_OF_INPUT, "read has already given char(25)"));
    }
    inputEnded = true;
    kernel.setRegister(KernelState.X, END_OF_MEDIUM);
    kernel.setRegister(PC, keyRead);
    return Stop.SLICE_USED;
  }

  /** For each process of a deadlock, the addresses of the frames of its calls, innermost first. */
  public List<List<Integer>> frames() {
    CallChain calls = new CallChain(kernel);
    return (kernel.isConcurrent() ? kernel.queue() : List.of(kernel.running()))
        .stream().map(process -> calls.frames(process.b())).toList();
  }

  private Stop finish(Stop stop) {
    end = Optional.of(stop);
    return stop;
  }

  @Override
  public long steps() {
    return machine.steps();
  }

  @Override
  public OptionalInt examine(int address) {
    return machine.examine(address);
  }

  @Override
  public boolean deposit(int address, int word) {
    return machine.deposit(address, word);
  }

  @Override
  public List<Register> registers() {
    return machine.registers();
  }

  @Override
  public List<Line> upcoming(int count) {
    return machine.upcoming(count);
  }

  @Override
  public Bus bus() {
    return machine.bus();
  }

  /** Address 0, where the kernel begins, starts the program afresh. */
  @Override
  public boolean start(int address) {
    if (address == 0) {
      deadlocks = enter();
      return true;
    }
    end = Optional.empty();
    return machine.start(address);
  }
}
