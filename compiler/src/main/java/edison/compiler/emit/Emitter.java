package edison.compiler.emit;

import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.OperandKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the code of one program. Operands are as the object code has them, lengths in bytes; the
 * temporaries of {@code procedure}, {@code libproc} and {@code process} are given as 0.
 */
final class Emitter {
  private final List<Item> items = new ArrayList<>();
  private final SharedInstructions instructions = new SharedInstructions();

  /** Adds an instruction that has no label and calls nothing. */
  void emit(Opcode opcode, int... operands) {
    items.add(instructions.of(opcode, operands));
  }

  /** Adds an instruction whose only operand is a label. */
  void emit(Opcode opcode, Label target) {
    items.add(new Instruction(opcode, List.of(target), 0, 0));
  }

  /** Enters a procedure. Its result is for {@link #endProcedure}. */
  Instruction procedure(int parameterLength, int line) {
    Instruction entry = new Instruction(Opcode.PROCEDURE, parameterLength, 0, 0, line);
    items.add(entry);
    return entry;
  }

  /** Leaves a procedure, and gives its entry the length of the variables, which is known by now. */
  void endProcedure(Instruction entry, int variableLength) {
    emit(Opcode.ENDPROC);
    entry.operands[1] = variableLength;
  }

  /** Enters a library procedure. */
  Instruction library(int parameterLength, int line) {
    Instruction entry = new Instruction(Opcode.LIBPROC, parameterLength, 0, line);
    items.add(entry);
    return entry;
  }

  /** Calls a procedure, which is declared in the frame that is some static links away. */
  void call(int steps, Label entry, int argumentWords) {
    emit(Opcode.INSTANCE, steps);
    items.add(new Instruction(Opcode.PROCCALL, List.of(entry), argumentWords, 0));
  }

  /** Calls a procedure parameter. */
  void callParameter(int steps, int displacement, int argumentWords) {
    emit(Opcode.INSTANCE, steps);
    items.add(new Instruction(Opcode.PARAMCALL, List.of(), argumentWords, displacement));
  }

  /** Starts processes, each of which has a constant and an entry. */
  void cobegin(int line, List<Integer> constants, List<Label> entries) {
    int[] operands = new int[2 + 2 * entries.size()];
    operands[0] = entries.size();
    operands[1] = line;
    for (int index = 0; index < constants.size(); index++) {
      operands[2 + 2 * index] = constants.get(index);
    }
    items.add(new Instruction(Opcode.COBEGIN, List.copyOf(entries), 0, operands));
  }

  /**
   * Adds an instruction that is not one of 1982. Its labels follow its other operands.
   *
   * @param stackChange the words that it leaves on the stack, less those that it takes
   */
  void extension(int word, int stackChange, List<Label> targets, int... operands) {
    items.add(new Extension(word, stackChange, operands, List.copyOf(targets)));
  }

  /** Puts a label in front of the next instruction. No short form reaches across it. */
  void place(Label label) {
    items.add(label);
  }

  /** A label in front of the next instruction. */
  Label here() {
    if (!items.isEmpty() && items.get(items.size() - 1) instanceof Label last) {
      return last;
    }
    Label label = new Label();
    place(label);
    return label;
  }

  /** Gives every label its offset, and returns the words, the length word first, at full width. */
  int[] finish() {
    List<Item> code = ShortForms.of(items);
    items.clear();
    Temporaries.fillIn(code);
    int length = layOut(code);
    int[] words = new int[length / 2];
    words[0] = length;
    int next = 1;
    for (Item item : code) {
      if (item instanceof Instruction instruction) {
        next = write(instruction, words, next);
      } else if (item instanceof Extension extension) {
        next = write(extension, words, next);
      }
    }
    return words;
  }

  private static int layOut(List<Item> code) {
    int offset = ObjectCode.ENTRY;
    for (Item item : code) {
      if (item instanceof Label label) {
        label.resolve(offset);
      } else if (item instanceof Instruction instruction) {
        offset += 2 * (1 + instruction.operands.length);
      } else if (item instanceof Extension extension) {
        offset += 2 * (1 + extension.operands.length + extension.targets.size());
      }
    }
    return offset;
  }

  private static int write(Instruction instruction, int[] words, int start) {
    int next = start;
    int labels = 0;
    words[next++] = instruction.opcode.word();
    for (int index = 0; index < instruction.operands.length; index++) {
      boolean label =
          labels < instruction.targets.size()
              && instruction.opcode.operandKind(index) == OperandKind.LABEL;
      words[next++] =
          label
              ? instruction.targets.get(labels++).offset() - 2 * start
              : instruction.operands[index];
    }
    return next;
  }

  private static int write(Extension extension, int[] words, int start) {
    int next = start;
    words[next++] = extension.word;
    for (int operand : extension.operands) {
      words[next++] = operand;
    }
    for (Label target : extension.targets) {
      words[next++] = target.offset() - 2 * start;
    }
    return next;
  }
}
