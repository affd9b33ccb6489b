package edison.vm.supervisor;

import edison.vm.device.IoPage;
import edison.vm.pdp11.Pdp11;
import java.util.ArrayList;
import java.util.List;

/** The registers and variables of the kernel, by the names that they have in its text. */
final class KernelState {
  static final int X = 0;
  static final int Y = 1;
  static final int B = 3;
  static final int S = 4;
  static final int P = 5;
  static final int SP = 6;
  static final int PC = Pdp11.PC;

  private static final int QUEUE_ENTRY_BYTES = 8;

  /** Where a process stands: its frame, the top of its part of the store, and its code. */
  record Context(int b, int t, int p) {}

  private final Pdp11 machine;

  KernelState(Pdp11 machine) {
    this.machine = machine;
  }

  int register(int number) {
    return machine.register(number);
  }

  void setRegister(int number, int word) {
    machine.deposit(Pdp11.FIRST_REGISTER_ADDRESS + number, word);
  }

  /** An unsigned word of the store; 0 outside it, where a damaged frame may point. */
  int word(int address) {
    return address < IoPage.START ? machine.examine(address).orElse(0) : 0;
  }

  int signedWord(int address) {
    return (short) word(address);
  }

  void setWord(int address, int word) {
    machine.deposit(address, word);
  }

  int addressOf(Landmark landmark) {
    return word(landmark.entry());
  }

  int variable(Landmark landmark) {
    return word(addressOf(landmark));
  }

  /** The process that the processor's registers belong to. */
  Context running() {
    return new Context(register(B), variable(Landmark.T), register(P));
  }

  boolean isConcurrent() {
    return variable(Landmark.OUTER_T) != 0;
  }

  /** The processes of the concurrent statement, each as it was when it last gave way. */
  List<Context> queue() {
    List<Context> processes = new ArrayList<>();
    int end = variable(Landmark.QUEUE_END);
    for (int entry = addressOf(Landmark.QUEUE); entry < end; entry += QUEUE_ENTRY_BYTES) {
      processes.add(new Context(word(entry), word(entry + 4), word(entry + 6)));
    }
    return processes;
  }
}
