package edison.vm.supervisor;

import static edison.vm.supervisor.KernelState.S;
import static edison.vm.supervisor.KernelState.SP;
import static edison.vm.supervisor.KernelState.Y;

import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Failure.Reason;
import edison.vm.Stop;
import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.code.VerifiedCode.Step;
import edison.vm.pdp11.Pdp11;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Explains why a program cannot go on, in the words that the register core would use. */
final class PostMortem {
  private static final int MOST_PROCESSES = 128;

  private final Pdp11 machine;
  private final KernelState kernel;
  private final CallChain calls;

  PostMortem(Pdp11 machine) {
    this.machine = machine;
    this.kernel = new KernelState(machine);
    this.calls = new CallChain(kernel);
  }

  /** What the kernel was about to report when it halted. */
  Stop ofHalt() {
    String text = reasonText();
    if (text.equals("terminated")) {
      return Stop.ENDED;
    }
    Optional<Reason> reason =
        Arrays.stream(Reason.values()).filter(known -> known.text().equals(text)).findFirst();
    if (reason.isEmpty()) {
      return new Stop.Halted("the program has overwritten the kernel");
    }
    List<CallChain.Site> sites = calls.of(kernel.running());
    String particulars =
        sites.isEmpty() ? "" : particulars(reason.get(), sites.get(0).step().instruction());
    return new Stop.Failed(new Failure(reason.get(), particulars, positions(sites)));
  }

  /** A failure that the host has found in a call of a procedure of the kernel. */
  Stop ofFailure(Reason reason, String particulars) {
    return new Stop.Failed(new Failure(reason, particulars, positions(calls.of(kernel.running()))));
  }

  /** Called with the running process at a {@code wait}, when all have waited more than once. */
  Stop ofDeadlock() {
    if (!kernel.isConcurrent()) {
      return new Stop.Deadlock(List.of(new Stop.Waiter("", positions(calls.of(kernel.running())))));
    }
    return new Stop.Deadlock(kernel.queue().stream().map(this::waiter).toList());
  }

  /** A process in the queue is to resume at its first guard, just behind the {@code when}. */
  private Stop.Waiter waiter(KernelState.Context process) {
    List<CallChain.Site> sites = new ArrayList<>(calls.of(process));
    if (!sites.isEmpty()) {
      sites.set(0, waitOf(sites.get(0)));
    }
    String constant =
        sites.stream()
            .filter(site -> site.step().body().isProcess())
            .findFirst()
            .flatMap(PostMortem::processConstant)
            .orElse("");
    return new Stop.Waiter(constant, positions(sites));
  }

  private static CallChain.Site waitOf(CallChain.Site when) {
    for (Step step : when.code().steps()) {
      ObjectInstruction instruction = step.instruction();
      if (instruction.opcode() == Opcode.WAIT
          && instruction.target(0) == when.step().instruction().end()) {
        return new CallChain.Site(when.program(), when.code(), step);
      }
    }
    return when;
  }

  private static Optional<String> processConstant(CallChain.Site inProcess) {
    int entry = inProcess.step().body().heading().offset();
    for (Step step : inProcess.code().steps()) {
      ObjectInstruction cobegin = step.instruction();
      for (int pair = 2;
          cobegin.opcode() == Opcode.COBEGIN && pair < cobegin.operandCount();
          pair += 2) {
        if (cobegin.target(pair + 1) == entry) {
          return Optional.of(Integer.toString(cobegin.operand(pair)));
        }
      }
    }
    return Optional.empty();
  }

  /** The kernel's stack points at the text. It ends in 0, or in 1 for "limit exceeded". */
  private String reasonText() {
    var text = new StringBuilder();
    int address = kernel.word(kernel.register(SP));
    for (; kernel.word(address) > 1; address += 2) {
      text.append((char) kernel.word(address));
    }
    return text + (kernel.word(address) == 1 ? "limit exceeded" : "");
  }

  private String particulars(Reason reason, ObjectInstruction failed) {
    return switch (reason) {
      case RANGE_LIMIT -> valuesOutOfRange(failed);
      case INVALID_CONCURRENT_STATEMENT -> "a process cannot start other processes";
      case PROCESS_LIMIT -> failed.operand(0) + " processes, and the most is " + MOST_PROCESSES;
      case INVALID_PROGRAM_CALL ->
          failed.opcode() == Opcode.LIBPROC
              ? "a library procedure cannot be called while other processes run"
              : "the value holds no object file";
      case PROCESSOR_TRAP ->
          machine.lastUnansweredAddress().stream()
              .mapToObj(address -> "nothing answers at address #" + Integer.toOctalString(address))
              .findFirst()
              .orElse("");
      default -> "";
    };
  }

  /** The right operand has been popped but not overwritten; a sum has replaced the left one. */
  private String valuesOutOfRange(ObjectInstruction failed) {
    int right = kernel.signedWord(kernel.register(S));
    int top = kernel.signedWord(kernel.register(S) - 2);
    return switch (failed.opcode()) {
      case INDEX -> "index " + right + " is outside " + failed.operand(0) + ":" + failed.operand(1);
      case IN, CONSTRUCT -> "set member " + (short) kernel.register(Y) + " is outside 0:127";
      case ADD -> overflow((short) (top - right), right < 0 ? " - " : " + ", Math.abs(right));
      case SUBTRACT -> overflow((short) (top + right), " - ", right);
      case MINUS -> overflow(0, " - ", top);
      case MULTIPLY -> overflow(top, " * ", right);
      case DIVIDE -> division(top, " div ", right);
      case MODULO -> division(top, " mod ", right);
      default -> "";
    };
  }

  private static String division(int left, String operator, int right) {
    return right == 0 ? left + operator + "0 divides by zero" : overflow(left, operator, right);
  }

  private static String overflow(int left, String operator, int right) {
    return left + operator + right + " is too large for an integer";
  }

  private static List<CodePosition> positions(List<CallChain.Site> sites) {
    return sites.stream().map(CallChain.Site::position).toList();
  }
}
