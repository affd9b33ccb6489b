package edison.vm.core.loader;

import edison.vm.code.Body;
import edison.vm.code.ObjectInstruction;
import edison.vm.code.Opcode;
import edison.vm.core.loader.Operand.Constant;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Style;
import java.util.ArrayList;
import java.util.List;

/** Translates the entry to procedures, their calls and their returns. */
final class Procedures {
  private static final int RETURN_ADDRESS = 4;

  private final Context context;
  private final CodeWriter out;
  private final OperandStack stack;
  private final List<Instruction> entries = new ArrayList<>();
  private final List<Instruction> calls = new ArrayList<>();

  Procedures(Context context, CodeWriter out, OperandStack stack) {
    this.context = context;
    this.out = out;
    this.stack = stack;
  }

  List<Instruction> entries() {
    return entries;
  }

  List<Instruction> calls() {
    return calls;
  }

  /** Register a of the entry is the top of the caller's stack after the return. */
  Instruction enter() {
    Body body = context.body();
    Instruction enter = out.emit(Op.ENTER, -body.parameterWords() - 1);
    entries.add(enter);
    boolean isLibrary = body.heading().opcode() == Opcode.LIBPROC;
    (isLibrary ? out.emit(Op.ENTER_LIBRARY) : enter).words = context.room();
    if (context.style().isObserved() && body.variableWords() > 0) {
      // States that differ only in what earlier calls left behind would count as different.
      out.emit(Op.FILL_K, Body.LINK_WORDS).words = body.variableWords();
    }
    return enter;
  }

  void leave(boolean endsTask) {
    if (context.body().level() == 0) {
      out.emit(Op.LEAVE_PROGRAM);
    } else if (endsTask) {
      out.emit(Op.END_TASK);
    } else {
      out.emit(context.style() == Style.WATCHED ? Op.RETURN_WATCHED : Op.RETURN, 0, RETURN_ADDRESS);
    }
  }

  void loadProgram() {
    int first = context.body().firstTemporary();
    stack.settleFrom(first);
    out.emit(Op.LOAD_PROGRAM, first).words = stack.top() - first;
    stack.cutTo(first);
  }

  /** Calls the procedure at an offset; its static link is on top of the stack. */
  void call(int offset) {
    out.aim(call(Op.CALL, stack.popPlace()), context.labelAt(offset));
  }

  /** Calls the procedure parameter whose address is on top of the stack. */
  void callParameter() {
    call(Op.CALL_PARAMETER, stack.popPlace());
  }

  private Instruction call(Op plain, Place place) {
    int afterwards = context.body().firstTemporary() + context.step().depthAfter();
    stack.settleFrom(context.style().isObserved() ? 0 : afterwards);
    stack.settleVariables();
    Op op = context.body().isProcess() ? Op.CALL_FROM_PROCESS : plain;
    Instruction call = out.emit(context.isWatching() ? Op.CALL_WATCHED : op, stack.top(), place);
    call.k = context.addressWordOf(context.step().instruction().end());
    calls.add(call);
    stack.cutTo(afterwards);
    return call;
  }

  /** Adds the code address to the context that is on top of the stack. */
  void procedureArgument(ObjectInstruction instruction) {
    stack.push(new Constant(context.addressWordOf(instruction.target(0))));
  }
}
