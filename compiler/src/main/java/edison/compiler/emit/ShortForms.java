package edison.compiler.emit;

import edison.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;

/** Replaces plain instructions by the short forms, choosing exactly as the 1982 compiler did. */
final class ShortForms {
  private static final int WORD = 2;
  private static final int SET = 16;
  private static final int MAX_SMALL = 127;
  private static final int MAX_RUN = 80;

  private final List<Item> plain;
  private final List<Item> shortened;
  private final SharedInstructions instructions = new SharedInstructions();
  private int next;

  private ShortForms(List<Item> plain) {
    this.plain = plain;
    this.shortened = new ArrayList<>(plain.size());
  }

  static List<Item> of(List<Item> plain) {
    ShortForms forms = new ShortForms(plain);
    while (forms.next < plain.size()) {
      Item item = plain.get(forms.next++);
      if (item instanceof Instruction instruction) {
        forms.shorten(instruction);
      } else {
        forms.shortened.add(item);
      }
    }
    return forms.shortened;
  }

  private void shorten(Instruction instruction) {
    switch (instruction.opcode) {
      case INSTANCE -> instance(instruction);
      case CONSTANT -> constant(instruction);
      case FIELD -> {
        int displacement = instruction.operands[0] + takeFields();
        if (displacement != 0) {
          add(Opcode.FIELD, displacement);
        }
      }
      case VALUE -> elementary(instruction, Opcode.ELEMVALUE);
      case ASSIGN -> elementary(instruction, Opcode.ELEMASSIGN);
      default -> shortened.add(instruction);
    }
  }

  private void elementary(Instruction instruction, Opcode form) {
    shortened.add(instruction.operands[0] == WORD ? instructions.of(form) : instruction);
  }

  private void instance(Instruction instance) {
    int steps = instance.operands[0];
    if (isAhead(0, Opcode.VARIABLE)) {
      int displacement = take().operands[0] + takeFields();
      if (steps <= 1) {
        nearVariable(steps == 0, displacement);
      } else {
        shortened.add(instance);
        add(Opcode.VARIABLE, displacement);
      }
    } else if (steps == 1 && (isAhead(0, Opcode.PROCCALL) || isAhead(0, Opcode.PARAMCALL))) {
      Instruction call = take();
      Opcode form = call.opcode == Opcode.PROCCALL ? Opcode.OUTERCALL : Opcode.OUTERPARAM;
      shortened.add(new Instruction(form, call.targets, call.argumentWords, call.operands));
    } else {
      shortened.add(instance);
    }
  }

  private void nearVariable(boolean local, int displacement) {
    if (accept(Opcode.VALUE, SET)) {
      add(local ? Opcode.LOCALSET : Opcode.OUTERSET, displacement);
    } else if (!accept(Opcode.VALUE, WORD)) {
      add(local ? Opcode.LOCALVAR : Opcode.OUTERVAR, displacement);
    } else if (isAhead(0, Opcode.CONSTANT)
        && isAhead(1, Opcode.EQUAL, WORD)
        && isAhead(2, Opcode.DO)) {
      int constant = take().operands[0];
      next++;
      Opcode form = local ? Opcode.LOCALCASE : Opcode.OUTERCASE;
      shortened.add(new Instruction(form, take().targets, 0, displacement, constant, 0));
    } else {
      add(local ? Opcode.LOCALVALUE : Opcode.OUTERVALUE, displacement);
    }
  }

  private int takeFields() {
    int sum = 0;
    while (isAhead(0, Opcode.FIELD)) {
      sum += take().operands[0];
    }
    return sum;
  }

  private void constant(Instruction constant) {
    int value = constant.operands[0];
    if (isSmall(value) && isAhead(0, Opcode.CONSTANT)) {
      run(next - 1);
    } else if (isSmall(value) && accept(Opcode.CONSTRUCT, 1)) {
      add(Opcode.SINGLETON, value);
    } else if (value == 1 && isAhead(0, Opcode.DO)) {
      next++;
    } else {
      shortened.add(constant);
    }
  }

  private void run(int start) {
    while (next - start < MAX_RUN && isAhead(0, Opcode.CONSTANT) && isSmall(operandAt(next))) {
      next++;
    }
    int end = next;
    if (!isAhead(0, Opcode.CONSTRUCT) || operandAt(end) > end - start) {
      add(Opcode.STRINGCONST, counted(start, end));
      return;
    }
    int members = operandAt(end);
    shortened.addAll(plain.subList(start, end - members));
    // An empty set keeps its construct, since "setconst 0" crashes the 1982 kernel.
    if (members == 1) {
      add(Opcode.SINGLETON, operandAt(end - 1));
      next++;
    } else if (members > 1) {
      add(Opcode.SETCONST, counted(end - members, end));
      next++;
    }
  }

  /** The number of the constants between two positions, and then their values. */
  private int[] counted(int start, int end) {
    int[] operands = new int[1 + end - start];
    operands[0] = end - start;
    for (int position = start; position < end; position++) {
      operands[1 + position - start] = operandAt(position);
    }
    return operands;
  }

  private static boolean isSmall(int value) {
    return value >= 0 && value <= MAX_SMALL;
  }

  private boolean isAhead(int distance, Opcode opcode) {
    return next + distance < plain.size()
        && plain.get(next + distance) instanceof Instruction instruction
        && instruction.opcode == opcode;
  }

  private boolean isAhead(int distance, Opcode opcode, int operand) {
    return isAhead(distance, opcode) && operandAt(next + distance) == operand;
  }

  private boolean accept(Opcode opcode, int operand) {
    boolean found = isAhead(0, opcode, operand);
    if (found) {
      next++;
    }
    return found;
  }

  private int operandAt(int position) {
    return ((Instruction) plain.get(position)).operands[0];
  }

  private Instruction take() {
    return (Instruction) plain.get(next++);
  }

  private void add(Opcode opcode, int... operands) {
    shortened.add(instructions.of(opcode, operands));
  }
}
