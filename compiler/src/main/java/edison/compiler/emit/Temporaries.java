package edison.compiler.emit;

import edison.vm.code.Body;
import edison.vm.code.Opcode;
import java.util.List;

/**
 * Works out how much stack a procedure or process needs. The stack is empty at every jump and
 * label, so one pass from the top finds its greatest depth.
 */
final class Temporaries {
  private static final int SET_WORDS = 8;

  private final Temporaries outer;
  private final Instruction entry;
  private int depth;
  private int greatest;

  private Temporaries(Temporaries outer, Instruction entry) {
    this.outer = outer;
    this.entry = entry;
  }

  /** Sets the temporaries operand of every entry instruction. */
  static void fillIn(List<Item> code) {
    Temporaries open = null;
    for (Item item : code) {
      if (item instanceof Instruction instruction) {
        switch (instruction.opcode) {
          case PROCEDURE, LIBPROC, PROCESS -> open = new Temporaries(open, instruction);
          case ENDPROC, ENDLIB, ALSO -> open = open.close();
          case ENDCODE -> {}
          default -> open.follow(instruction);
        }
      } else if (item instanceof Extension extension) {
        open.change(extension.stackChange);
      }
    }
  }

  /** The temporaries come just before the line in all three entry instructions. */
  private Temporaries close() {
    entry.operands[entry.operands.length - 2] = 2 * greatest;
    return outer;
  }

  private void follow(Instruction instruction) {
    Opcode opcode = instruction.opcode;
    boolean linked = opcode == Opcode.PROCCALL || opcode == Opcode.PARAMCALL;
    if (linked || opcode == Opcode.OUTERCALL || opcode == Opcode.OUTERPARAM) {
      change(linked ? Body.LINK_WORDS - 1 : Body.LINK_WORDS);
      change(-Body.LINK_WORDS - instruction.argumentWords);
    } else {
      change(changeBy(opcode, instruction.operands.length == 0 ? 0 : instruction.operands[0]));
    }
  }

  private void change(int words) {
    depth += words;
    greatest = Math.max(greatest, depth);
  }

  private static int changeBy(Opcode opcode, int operand) {
    return switch (opcode) {
      case CONSTANT, INSTANCE, PARAMARG, PROCARG, LOCALVALUE, LOCALVAR, OUTERVALUE, OUTERVAR -> 1;
      case LOCALSET, OUTERSET, SETCONST, SINGLETON -> SET_WORDS;
      case BLANK, STRINGCONST -> operand;
      case CONSTRUCT -> SET_WORDS - operand;
      case VALSPACE -> operand / 2;
      case VALUE -> operand / 2 - 1;
      case ASSIGN -> -operand / 2 - 1;
      case EQUAL, NOTEQUAL -> 1 - operand;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO, AND, OR, INDEX, DO, ADDR -> -1;
      case LESS, NOTLESS, GREATER, NOTGREATER -> -1;
      case ELEMASSIGN, OBTAIN, PLACE, SENSE -> -2;
      case UNION, DIFFERENCE, INTERSECTION, IN -> -SET_WORDS;
      default -> 0;
    };
  }
}
