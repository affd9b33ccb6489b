package edison.vm.core.loader;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the registers and places of an inlined procedure into those of its caller. An argument that
 * is a variable, or the address of one, is used where it lies if nothing can tell the difference.
 */
final class Arguments {
  private static final int STATIC_LINK = 0;

  private final Instruction call;
  private final List<Instruction> body;

  /** Whether the caller's variables can be reached at fixed addresses. */
  private final boolean isFrameFixed;

  /** For each parameter that is not passed, the move or address that would have passed it. */
  private final Map<Integer, Instruction> forwarded = new HashMap<>();

  Arguments(Instruction call, List<Instruction> body, boolean isFrameFixed) {
    this.call = call;
    this.body = body;
    this.isFrameFixed = isFrameFixed;
  }

  /** Takes what it can from the end of the code before the call. */
  void forward(List<Instruction> before) {
    if (usesParametersAsBlock()) {
      return;
    }
    int firstParameter = call.a + call.target.a + 1;
    BitSet written = new BitSet();
    Instruction following = call;
    for (int index = before.size() - 1; index >= 0; index--) {
      Instruction at = before.get(index);
      if (at.next != following
          || at.inlinedAt != null
          || !at.op.has(Trait.WORD)
          || at.a < firstParameter) {
        return;
      }
      int parameter = at.a - call.a;
      if (parameter < 0 && !written.get(at.a) && canForward(at, parameter)) {
        forwarded.put(parameter, at.copy());
        Shortcuts.skip(at);
      }
      written.set(at.a);
      following = at;
    }
  }

  private boolean usesParametersAsBlock() {
    for (Instruction at : body) {
      boolean isBlock = at.op.has(Trait.READS_STACK) || at.op.has(Trait.PAIR);
      if ((at.frameMask != 0 && at.offset < 0) || (isBlock && (at.a < 0 || at.b < 0))) {
        return true;
      }
    }
    return false;
  }

  private boolean canForward(Instruction argument, int parameter) {
    boolean isAddress = argument.op == Op.ADDRESS;
    if (!isAddress && argument.op != Op.MOVE) {
      return false;
    }
    for (Instruction at : body) {
      boolean isWritten = at.op.has(Trait.WORD) && at.a == parameter;
      if (isWritten || (isAddress && at.readsAsWord(parameter))) {
        return false;
      }
    }
    if (isAddress && (argument.pointerMask == 0 || argument.pointer == STATIC_LINK)) {
      return true;
    }
    int variable = isAddress ? argument.pointer : argument.b;
    return variable < call.firstTemporary && !isReadAfterStore(parameter);
  }

  /** Whether the procedure may read a parameter when it has changed a variable of its caller. */
  private boolean isReadAfterStore(int parameter) {
    boolean hasStored = false;
    for (int index = 0; index < body.size(); index++) {
      Instruction at = body.get(index);
      if (hasStored && (at.reads(parameter) || at.op == Op.WAIT)) {
        return true;
      }
      hasStored |= mayChangeCaller(at);
      if (hasStored && (leadsBack(at.next, index) || leadsBack(at.target, index))) {
        return true;
      }
    }
    return false;
  }

  private boolean leadsBack(Instruction successor, int index) {
    return successor != null && body.indexOf(successor) <= index;
  }

  private boolean mayChangeCaller(Instruction at) {
    return switch (at.op) {
      case STORE, STORE_K, STORE_ELEMENT, STORE_ELEMENT_K, STORE_PAIR, STORE_BLOCK, COPY_BLOCK ->
          at.pointerMask != 0 || (at.frameMask == 0 && isFrameFixed);
      case WIDE -> true;
      default -> false;
    };
  }

  /** New instructions that write what the call has left out: arguments, and the static link. */
  List<Instruction> leftOut() {
    Instruction link = call.copy();
    link.op = Op.ADDRESS;
    link.target = null;
    List<Instruction> writers = new ArrayList<>(List.of(link));
    for (Instruction argument : forwarded.values()) {
      writers.add(argument.copy());
    }
    return writers;
  }

  /** Makes a copy of one of the procedure's instructions fit the caller's frame. */
  void relocate(Instruction copy) {
    copy.a = register(copy.a);
    copy.b = register(copy.b);
    copy.c = register(copy.c);
    copy.firstTemporary += call.a;
    if (copy.frameMask != 0) {
      copy.offset += call.a;
    } else if (copy.pointerMask != 0) {
      Instruction address = copy.pointer == STATIC_LINK ? call : forwarded.get(copy.pointer);
      if (address == null || address.op == Op.MOVE) {
        copy.pointer = register(copy.pointer);
      } else {
        int offset = copy.offset;
        copy.takePlaceOf(address);
        copy.offset = address.offset + offset;
      }
    }
  }

  private int register(int ofCallee) {
    Instruction argument = forwarded.get(ofCallee);
    return argument == null || argument.op != Op.MOVE ? ofCallee + call.a : argument.b;
  }
}
