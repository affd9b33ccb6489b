package edison.vm.core.optimiser;

import edison.vm.code.Architecture;
import edison.vm.code.VerifiedCode;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The copy of a procedure's code that stands for one call. In a guard, it watches what it reads.
 */
final class InlinedCall {
  private final Instruction call;
  private final List<Instruction> body;
  private final Arguments arguments;
  private final List<Instruction> out = new ArrayList<>();

  /** For each instruction of the procedure, where its copy starts. */
  private final Map<Instruction, Instruction> starts = new HashMap<>();

  InlinedCall(Instruction call, List<Instruction> body, Arguments arguments) {
    this.call = call;
    this.body = body;
    this.arguments = arguments;
  }

  /** Makes the copy, and turns the call into a jump to it. */
  List<Instruction> instructions() {
    List<Instruction> copies = new ArrayList<>();
    for (Instruction original : body.subList(0, body.size() - 1)) {
      Instruction copy = original.copy();
      arguments.relocate(copy);
      copy.inlinedAt = original.inlinedAt == null ? call : starts.get(original.inlinedAt);
      int start = out.size();
      if (call.op == Op.CALL_WATCHED && copy.frameMask == 0) {
        watch(copy);
      } else if (copy.op == Op.WAIT) {
        completeFrameBefore(copy);
      }
      out.add(copy);
      copies.add(copy);
      starts.put(original, out.get(start));
    }
    starts.put(body.get(body.size() - 1), call.next);
    for (Instruction copy : copies) {
      copy.next = starts.get(copy.next);
      copy.target = starts.get(copy.target);
    }
    call.target = starts.get(call.target.next);
    call.op = Op.GO;
    if (call.next.op.has(Trait.TEST) && Math.max(call.next.b, call.next.c) >= call.firstTemporary) {
      testResultAtOnce(call.next);
    }
    return out;
  }

  /** The report of a deadlock shows the variables of a procedure that waits. */
  private void completeFrameBefore(Instruction wait) {
    List<Instruction> writers = arguments.leftOut();
    for (int index = 0; index < writers.size(); index++) {
      Instruction writer = writers.get(index);
      writer.origin = wait.origin;
      writer.inlinedAt = wait.inlinedAt;
      writer.firstTemporary = wait.firstTemporary;
      writer.next = index + 1 < writers.size() ? writers.get(index + 1) : wait;
      out.add(writer);
    }
  }

  private void watch(Instruction reader) {
    if (reader.op == Op.LOAD_ELEMENT) {
      Instruction index = before(reader, Op.INDEX);
      index.words = reader.words;
      reader.op = Op.LOAD;
      reader.pointer = reader.a;
      reader.pointerMask = Architecture.PDP11.addressMask();
      reader.offset = 0;
      reader.last = 0;
      index.next = before(reader, Op.WATCH);
    } else if (reader.op == Op.LOAD) {
      before(reader, Op.WATCH);
    } else if (reader.op == Op.MEMBER) {
      before(reader, Op.WATCH).words = VerifiedCode.SET_WORDS;
    }
  }

  private Instruction before(Instruction reader, Op op) {
    Instruction added = reader.copy();
    added.op = op;
    added.words = 1;
    added.next = reader;
    out.add(added);
    return added;
  }

  /** Where the caller tests a result, each last assignment of it gets a test of its own. */
  private void testResultAtOnce(Instruction test) {
    for (int index = out.size() - 1; index >= 0; index--) {
      Instruction last = out.get(index);
      boolean assignsResult =
          last.op.has(Trait.WORD)
              && Shortcuts.destination(last.next) == test
              && test.readsAsWord(last.a);
      if (assignsResult && (test.op != Op.IF_WITHIN || !becomesTest(last, test))) {
        last.next = test.copy();
        out.add(index + 1, last.next);
      }
    }
  }

  private static boolean becomesTest(Instruction result, Instruction test) {

    if (result.op == Op.SET) {
      result.next = successor(test, result.k);
      Shortcuts.skip(result);
    } else if (Relations.isRelation(result)) {
      Relations.becomeTest(result, successor(test, 1), successor(test, 0));
    } else {
      return false;
    }
    return true;
  }

  private static Instruction successor(Instruction test, int word) {
    return word + test.bias <= test.bound ? test.target : test.next;
  }
}
