package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces the calls of small procedures, which call nothing or only others like them, by copies of
 * their code. A copy keeps its variables where the call would have put them, and writes no links.
 *
 * <p>The caller's entry asks for the room of those frames too.
 */
final class Inliner {
  private static final int MOST_INSTRUCTIONS = 48;
  private static final int MOST_FRAME_WORDS = 64;

  /** Bounds the memory that the copies take in a very large program. */
  private static final int MOST_ADDED = 20_000;

  private final Program program;
  private final List<Instruction> out = new ArrayList<>();
  private final Map<Instruction, List<Instruction>> smallBodies = new HashMap<>();

  /** The entries of the procedures and processes around the instruction in hand. */
  private final Deque<Instruction> open = new ArrayDeque<>();

  /** Where the body in hand starts in the output; negative if it has others within it. */
  private int bodyStart;

  private int added;

  private Inliner(Program program) {
    this.program = program;
  }

  /** The calls that have been replaced remain, as jumps. */
  static List<Instruction> inline(List<Instruction> instructions, Program program) {
    Inliner inliner = new Inliner(program);
    for (Instruction instruction : instructions) {
      inliner.take(instruction);
    }
    return inliner.out;
  }

  private void take(Instruction instruction) {
    out.add(instruction);
    switch (instruction.op) {
      case ENTER, ENTER_PROCESS -> {
        open.push(instruction);
        bodyStart = out.size();
      }
      case ENTER_LIBRARY -> {
        open.pop();
        open.push(instruction);
      }
      case RETURN, END_TASK, END_PROCESS, LOAD_PROGRAM, LEAVE_PROGRAM -> {
        Instruction entry = open.pop();
        if (instruction.op == Op.RETURN && bodyStart >= 0 && isSmall(entry)) {
          smallBodies.put(entry, List.copyOf(out.subList(bodyStart, out.size())));
        }
        bodyStart = -1;
      }
      case CALL, CALL_WATCHED -> replace(instruction);
      default -> {}
    }
  }

  private void replace(Instruction call) {
    List<Instruction> body = smallBodies.get(call.target);
    Instruction caller = open.element();
    if (body == null
        || caller.op != Op.ENTER
        || added > MOST_ADDED
        || (call.op == Op.CALL_WATCHED && !onlyReads(body))) {
      return;
    }
    Room.require(caller, call.a + call.target.words);
    Arguments arguments = new Arguments(call, body, program.fixedFrameAt(caller).isPresent());
    arguments.forward(out.subList(0, out.size() - 1));
    List<Instruction> copy = new InlinedCall(call, body, arguments).instructions();
    added += copy.size();
    out.addAll(copy);
  }

  private boolean isSmall(Instruction entry) {
    if (entry.words > MOST_FRAME_WORDS) {
      return false;
    }
    int count = 0;
    for (Instruction instruction : out.subList(bodyStart, out.size() - 1)) {
      count += instruction.op == Op.GO ? 0 : 1;
      if (count > MOST_INSTRUCTIONS || !canBeCopied(instruction)) {
        return false;
      }
    }
    return out.size() - bodyStart <= 4 * MOST_INSTRUCTIONS;
  }

  private static boolean canBeCopied(Instruction instruction) {
    Op op = instruction.op;
    return switch (op) {
      case GO, HALT, STORE, STORE_K, STORE_ELEMENT, STORE_ELEMENT_K, STORE_PAIR -> true;
      case FILL, FILL_K, LOAD_BLOCK, STORE_BLOCK, COPY_BLOCK -> true;
      case CONSTRUCT, UNION, DIFFERENCE, INTERSECTION -> true;
      case GUARD, WATCH, PASS, WAIT -> true;
      case WIDE -> instruction.wide.isComputation();
      // The static link is not written, so it cannot be read as a word.
      default ->
          (op.has(Trait.WORD) || op.has(Trait.PAIR) || op.has(Trait.TEST))
              && !(op.has(Trait.READS_B) && instruction.b == 0);
    };
  }

  /** Whether a function suits a guard: it changes nothing, and no address leads into its frame. */
  private static boolean onlyReads(List<Instruction> body) {
    for (Instruction instruction : body) {
      Op op = instruction.op;
      boolean reads =
          switch (op) {
            case GO, RETURN, HALT, MEMBER -> true;
            case ADDRESS, INDEX -> instruction.frameMask == 0;
            default -> (op.has(Trait.WORD) || op.has(Trait.TEST)) && !op.has(Trait.READS_STACK);
          };
      if (!reads) {
        return false;
      }
    }
    return true;
  }
}
