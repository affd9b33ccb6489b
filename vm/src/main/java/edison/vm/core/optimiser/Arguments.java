package edison.vm.core.optimiser;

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
 * is a constant, a variable or the address of one is used where it lies if nothing can tell the
 * difference.
 */
final class Arguments {
  private static final int STATIC_LINK = 0;

  private final Instruction call;
  private final List<Instruction> body;

  /** Whether the caller's variables can be reached at fixed addresses. */
  private final boolean isFrameFixed;

  /** For each word of a parameter that is not passed, the instruction that would have passed it. */
  private final Map<Integer, Instruction> forwarded = new HashMap<>();

  private final List<Instruction> skipped = new ArrayList<>();

  Arguments(Instruction call, List<Instruction> body, boolean isFrameFixed) {
    this.call = call;
    this.body = body;
    this.isFrameFixed = isFrameFixed;
  }

  /** Takes what it can from the end of the code before the call. */
  void forward(List<Instruction> before) {
    int firstParameter = call.a + call.target.a + 1;
    BitSet written = new BitSet();
    Instruction following = call;
    for (int index = before.size() - 1; index >= 0; index--) {
      Instruction at = before.get(index);
      boolean isValue = at.op.has(Trait.WORD) || at.op.has(Trait.PAIR) || at.op == Op.LOAD_BLOCK;
      if (at.next != following || at.inlinedAt != null || !isValue || at.a < firstParameter) {
        return;
      }
      // A condition sets its slot in two places, which stand side by side.
      if (at.op == Op.SET && before.get(index - 1).next == following) {
        return;
      }
      Span slots = Span.writtenBy(at);
      Span parameter = new Span(slots.first() - call.a, slots.end() - call.a);
      if (parameter.end() <= 0
          && written.get(slots.first(), slots.end()).isEmpty()
          && canForward(at, parameter)) {
        skipped.add(at.copy());
        for (int word = parameter.first(); word < parameter.end(); word++) {
          forwarded.put(word, skipped.get(skipped.size() - 1));
        }
        Shortcuts.skip(at);
      }
      // What lies above a result has been an operand of it, or is overwritten by the next argument.
      written.set(slots.first(), Math.max(slots.end(), call.a));
      following = at;
    }
  }

  private static boolean isCopy(Instruction at) {
    return at.op == Op.MOVE
        || ((at.op == Op.LOAD_PAIR || at.op == Op.LOAD_BLOCK) && at.frameMask != 0);
  }

  private static int sourceOf(Instruction copy) {
    return copy.op == Op.MOVE ? copy.b : copy.offset;
  }

  private boolean canForward(Instruction argument, Span parameter) {
    if (argument.op == Op.SET) {
      return takesConstant(parameter, argument.k);
    }
    boolean isAddress = argument.op == Op.ADDRESS;
    if (!isAddress && !isCopy(argument)) {
      return false;
    }
    for (Instruction at : body) {
      if (needsOwnCopy(at, parameter) || (isAddress && readsAsValue(at, parameter))) {
        return false;
      }
    }
    if (isAddress && (argument.pointerMask == 0 || argument.pointer == STATIC_LINK)) {
      return true;
    }
    int variable = isAddress ? argument.pointer : sourceOf(argument);
    return variable < call.firstTemporary && !isReadAfterStore(parameter);
  }

  /** Tries it on copies, which have the constants of the later parameters already. */
  private boolean takesConstant(Span parameter, int k) {
    for (Instruction at : body) {
      Instruction trial = at.copy();
      substituteConstants(trial);
      if (needsOwnCopy(at, parameter)
          || parameter.overlaps(Span.ofPlace(at))
          || parameter.overlaps(Span.runReadBy(at))
          || !Constants.substitute(trial, parameter.first(), k)) {
        return false;
      }
    }
    return true;
  }

  private void substituteConstants(Instruction copy) {
    for (Instruction argument : skipped) {
      if (argument.op == Op.SET) {
        boolean fits = Constants.substitute(copy, argument.a - call.a, argument.k);
        assert fits : "a constant fitted only on trial";
      }
    }
  }

  /** Whether an instruction may change a parameter, or uses it together with its neighbours. */
  private static boolean needsOwnCopy(Instruction at, Span parameter) {
    if (at.op == Op.ADDRESS && at.frameMask != 0) {
      return at.offset < parameter.end();
    } else if (at.op == Op.INDEX && Span.ofPlace(at).overlaps(parameter)) {
      return true;
    }
    // A pointer can lead to a parameter only by way of one of those two.
    boolean writesFrame = Span.isKnownFor(at) && !(at.op.has(Trait.STORES) && at.pointerMask != 0);
    return (writesFrame && Span.writtenBy(at).overlaps(parameter))
        || parameter.isStraddledBy(Span.ofPlace(at))
        || parameter.isStraddledBy(Span.runReadBy(at));
  }

  private static boolean readsAsValue(Instruction at, Span parameter) {
    return (at.op.has(Trait.READS_A) && parameter.holds(at.a))
        || (at.op.has(Trait.READS_B) && parameter.holds(at.b))
        || (at.op.has(Trait.READS_C) && parameter.holds(at.c))
        || parameter.overlaps(Span.ofPlace(at))
        || parameter.overlaps(Span.runReadBy(at));
  }

  /** Whether the procedure may read a parameter when it has changed a variable of its caller. */
  private boolean isReadAfterStore(Span parameter) {
    boolean hasStored = false;
    for (int index = 0; index < body.size(); index++) {
      Instruction at = body.get(index);
      boolean reads =
          readsAsValue(at, parameter)
              || (at.pointerMask != 0 && parameter.holds(at.pointer))
              || at.op == Op.WAIT;
      if (hasStored && reads) {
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
    return at.op.has(Trait.STORES)
        ? at.pointerMask != 0 || (at.frameMask == 0 && isFrameFixed)
        : at.op == Op.WIDE;
  }

  /** New instructions that write what the call has left out: arguments, and the static link. */
  List<Instruction> leftOut() {
    Instruction link = call.copy();
    link.op = Op.ADDRESS;
    link.target = null;
    List<Instruction> writers = new ArrayList<>(List.of(link));
    for (Instruction argument : skipped) {
      writers.add(argument.copy());
    }
    return writers;
  }

  /** Makes a copy of one of the procedure's instructions fit the caller's frame. */
  void relocate(Instruction copy) {
    substituteConstants(copy);
    copy.a = register(copy.a);
    copy.b = register(copy.b);
    copy.c = register(copy.c);
    copy.firstTemporary += call.a;
    if (copy.frameMask != 0) {
      copy.offset = register(copy.offset);
    } else if (copy.pointerMask != 0) {
      Instruction address = copy.pointer == STATIC_LINK ? call : forwarded.get(copy.pointer);
      if (address == null || (address != call && address.op != Op.ADDRESS)) {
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
    return argument == null || !isCopy(argument)
        ? ofCallee + call.a
        : sourceOf(argument) + ofCallee + call.a - argument.a;
  }
}
