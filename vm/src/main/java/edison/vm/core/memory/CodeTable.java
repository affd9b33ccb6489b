package edison.vm.core.memory;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.RegisterCode;
import java.util.Arrays;

/** Leads from the code addresses that frames hold back to register instructions. */
public final class CodeTable {
  private final int lastWord;
  private final int addressMask;

  /** Code lies at the top of the store, so these count words down from there. */
  private Instruction[] procedures = {};

  private Instruction[] calls = {};

  CodeTable(Store store) {
    lastWord = store.words.length - 1;
    addressMask = store.architecture.addressMask();
  }

  public void enter(LoadedProgram program, RegisterCode code) {
    int end = indexOf(program.address()) + 1;
    if (end > calls.length) {
      procedures = Arrays.copyOf(procedures, end);
      calls = Arrays.copyOf(calls, end);
    }
    for (Instruction procedure : code.procedures()) {
      procedures[indexOf(procedure.origin)] = procedure;
    }
    for (Instruction call : code.calls()) {
      enterCall(call);
    }
  }

  public void enterCall(Instruction call) {
    calls[indexOf(call.k)] = call;
  }

  public void remove(LoadedProgram program) {
    int end = indexOf(program.address()) + 1;
    int start = end - program.verified.code().length() / 2;
    if (end <= calls.length) {
      Arrays.fill(procedures, start, end, null);
      Arrays.fill(calls, start, end, null);
    }
  }

  /** The entry of the procedure at an address, or null if none is there. */
  public Instruction procedureAt(int address) {
    int index = indexOf(address);
    return index >= 0 && index < procedures.length ? procedures[index] : null;
  }

  /** The call that has this return address, or null if none has. */
  public Instruction callBefore(int returnAddress) {
    int index = indexOf(returnAddress);
    return index >= 0 && index < calls.length ? calls[index] : null;
  }

  private int indexOf(int address) {
    return lastWord - ((address & addressMask) >>> 1);
  }

  /** The call that made the frame {@code f}, which an instruction is leaving. */
  public Instruction callOf(int[] s, int f, Instruction leave) {
    Instruction call = callBefore(s[f + Frame.RETURN_ADDRESS]);
    if (call == null) {
      throw Fault.noCode(leave, "the return address");
    }
    return call;
  }
}
