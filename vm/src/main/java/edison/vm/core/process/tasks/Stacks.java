package edison.vm.core.process.tasks;

import edison.vm.CodePosition;
import edison.vm.Failure.Reason;
import edison.vm.code.Body;
import edison.vm.core.memory.CodeTable;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.Heap;
import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Activation;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The stacks of tasks. A stack is a chain of segments: a call that finds no room goes on in a new
 * one, with a return address that leads back here. So a task starts small, may recurse deeply, and
 * pays for neither in an ordinary call.
 */
final class Stacks {
  private static final int LARGEST_STEP = 1 << 20;

  /** In a plain run, a task that ends keeps a stack of up to so many words. */
  private static final int MOST_KEPT = 128;

  // The words at the start of a segment. All but the first two describe the call that made it.
  private static final int SIZE = 0;
  private static final int WORDS_BELOW = 1;
  private static final int OLD_BASE = 2;
  private static final int OLD_LIMIT = 3;
  private static final int OLD_FRAME = 4;
  private static final int RETURN_ADDRESS = 5;
  private static final int HEADER_WORDS = 6;

  Allocator allocator;

  private final Store store;

  private final int mostWords;
  private final int mostKept;
  private final CodeTable table;
  private final LoadedProgram program;
  private final Instruction taskReturn;
  private final Instruction segmentReturn;

  Stacks(Memory memory, Allocator allocator, int mostWords) {
    this.mostWords = mostWords;
    this.mostKept = memory.programs.style().isObserved() ? 0 : MOST_KEPT;
    this.store = memory.store;
    this.allocator = allocator;
    this.table = memory.programs.table;
    this.program = memory.programs.oldest();
    // No call returns to the code's length word, or to its first instruction.
    taskReturn = returnTo(Op.END_TASK, program.address());
    segmentReturn = returnTo(Op.SHRINK_STACK, program.address() + 2);
  }

  /** Makes a return address that stays in the returning frame and leads to an instruction. */
  private Instruction returnTo(Op op, int address) {
    Instruction call = new Instruction(Op.CALL, address);
    call.k = address;
    call.next = new Instruction(op, program.address() + 2);
    table.enterCall(call);
    return call;
  }

  /** Gives a task its first segment, and in it a frame with the arguments and the static link. */
  void begin(Task task, Instruction entry, int arguments, int staticLink, Instruction at) {
    int words = at.words;
    if (task.keptWords < HEADER_WORDS + words + entry.target.words) {
      allocate(task, entry, at);
    }
    int frame = task.base + HEADER_WORDS + words;
    int[] s = store.words;
    if (words > 0) {
      System.arraycopy(s, arguments, s, frame - words, words);
    }
    s[frame + Frame.RETURN_ADDRESS] = taskReturn.k;
    s[frame + Frame.STATIC_LINK] = staticLink;
    s[frame + Frame.CALLER_FRAME] = 0;
    s[frame + Frame.CALLER_TOP] = 0;
    s[frame + Frame.CALLER_LIMIT] = 0;
    task.frame = frame;
    task.top = frame + Body.LINK_WORDS;
  }

  private void allocate(Task task, Instruction entry, Instruction at) {
    if (task.keptWords > 0) {
      release(task);
      task.keptWords = 0;
    }
    int size = sizeFor(at.words + entry.target.words);
    int base = withHeader(allocator.firstSegment(task, entry, size, at), size, 0);
    task.begin(entry, base, base + size - 1);
  }

  void end(Task task) {
    int size = task.limit + 1 - task.base;
    task.keptWords = size <= mostKept ? size : 0;
    if (task.keptWords == 0) {
      release(task);
    }
  }

  private void release(Task task) {
    allocator.release(task.base, store.words[task.base + SIZE]);
  }

  /** Moves the frame that has just been called, with its result and arguments, to a new segment. */
  void grow(Task task, Instruction grow) {
    int below =
        isSegment(task.base)
            ? store.words[task.base + SIZE] + store.words[task.base + WORDS_BELOW]
            : 0;
    int returnAddress = store.words[task.frame + Frame.RETURN_ADDRESS];
    if (below >= mostWords) {
      throw new Fault(
          grow, Reason.VARIABLE_LIMIT, "the calls of a process may take " + mostWords + " words");
    }
    int operands = operandsOf(returnAddress);
    int size = sizeFor(Math.max(operands + grow.words, Math.min(below, LARGEST_STEP)));
    int base = withHeader(allocator.nextSegment(task, below, size, grow), size, below);
    int[] s = store.words;
    s[base + OLD_BASE] = task.base;
    s[base + OLD_LIMIT] = task.limit;
    s[base + OLD_FRAME] = task.frame;
    s[base + RETURN_ADDRESS] = returnAddress;
    System.arraycopy(s, task.frame - operands, s, base + HEADER_WORDS, operands + Body.LINK_WORDS);
    task.base = base;
    task.limit = base + s[base + SIZE] - 1;
    task.frame = base + HEADER_WORDS + operands;
    s[task.frame + Frame.RETURN_ADDRESS] = segmentReturn.k;
    task.next = grow.target;
  }

  /** Returns from the first frame of a segment, taking its result along. */
  void shrink(Task task) {
    int[] s = store.words;
    int base = task.base;
    int operands = task.frame - base - HEADER_WORDS;
    System.arraycopy(s, base + HEADER_WORDS, s, s[base + OLD_FRAME] - operands, operands);
    Instruction call = table.callBefore(s[base + RETURN_ADDRESS]);
    release(task);
    task.base = s[base + OLD_BASE];
    task.limit = s[base + OLD_LIMIT];
    task.frame = s[base + OLD_FRAME] - call.a;
    task.next = call.next;
  }

  /** The program itself starts below the code, in a part of the store that is not a segment. */
  private boolean isSegment(int base) {
    return base >= store.architecture.storeWords();
  }

  private boolean hasSegmentBelow(int base) {
    return isSegment(base) && store.words[base + OLD_BASE] != 0;
  }

  /** Whether a position lies in a task's own stack. */
  boolean holds(Task task, int position) {
    int base = task.base;
    int limit = task.limit;
    while ((position < base || position > limit) && hasSegmentBelow(base)) {
      limit = store.words[base + OLD_LIMIT];
      base = store.words[base + OLD_BASE];
    }
    return position >= base && position <= limit;
  }

  /** The caller's temporaries, which end in the result and the arguments. */
  private int operandsOf(int returnAddress) {
    Instruction call = table.callBefore(returnAddress);
    return call.a
        - program.verified.stepAt(call.origin - program.address()).body().firstTemporary();
  }

  private static int sizeFor(int words) {
    return Heap.roundedUp(HEADER_WORDS + words);
  }

  private int withHeader(int base, int size, int below) {
    int[] s = store.words;
    s[base + SIZE] = size;
    s[base + WORDS_BELOW] = below;
    s[base + OLD_BASE] = 0;
    s[base + OLD_LIMIT] = 0;
    s[base + OLD_FRAME] = 0;
    s[base + RETURN_ADDRESS] = 0;
    return base;
  }

  /** The calls of a task that stands at an instruction, innermost first. */
  List<Activation> calls(Task task, Instruction innermost) {
    int[] s = store.words;
    List<Activation> calls = new ArrayList<>();
    Map<Instruction, CodePosition> positions = new HashMap<>();
    int base = task.base;
    int frame = task.frame;
    for (Instruction at = innermost; at != null && at != taskReturn; ) {
      for (Instruction part = at; part != null; part = part.inlinedAt) {
        CodePosition position = positions.computeIfAbsent(part, program::positionOf);
        calls.add(new Activation(position, 2 * (frame + part.frameDistance())));
      }
      int returnAddress = s[frame + Frame.RETURN_ADDRESS];
      if (returnAddress == segmentReturn.k) {
        returnAddress = s[base + RETURN_ADDRESS];
        frame = s[base + OLD_FRAME];
        base = s[base + OLD_BASE];
      }
      at = table.callBefore(returnAddress);
      frame -= at == null ? 0 : at.a;
    }
    return calls;
  }

  /** Each segment is given by its start, its length and its words; a start of 0 ends the list. */
  void save(Task task, Words into) {
    int[] s = store.words;
    int end = task.top();
    for (int base = task.base; end > base; base = s[base + OLD_BASE]) {
      into.add(base);
      into.add(end - base);
      into.addAll(s, base, end - base);
      if (!hasSegmentBelow(base)) {
        break;
      }
      end = s[base + OLD_FRAME] + Body.LINK_WORDS;
    }
    into.add(0);
  }

  void restore(Words from) {
    for (int base = from.take(); base != 0; base = from.take()) {
      from.takeAll(store.words, base, from.take());
    }
  }
}
