package edison.vm.code;

import java.util.ArrayList;
import java.util.List;

/** Shows object code as text: offset, name and operands, with labels as the offsets they name. */
public final class ObjectListing {
  private ObjectListing() {}

  public static List<ListedLine> of(ObjectCode code) throws InvalidCodeException {
    List<ListedLine> lines = new ArrayList<>();
    for (ObjectInstruction instruction : ObjectInstruction.decode(code)) {
      lines.add(new ListedLine(instruction.offset(), textOf(instruction)));
    }
    return lines;
  }

  private static String textOf(ObjectInstruction instruction) {
    Opcode opcode = instruction.opcode();
    if (opcode == Opcode.WIDE && WideOpcode.ofNumber(instruction.operand(1)).isPresent()) {
      return String.format(
          "%5s  %s", instruction.offset(), new WideInstruction(instruction).text());
    }
    StringBuilder text =
        new StringBuilder(String.format("%5s  %-12s", instruction.offset(), opcode.mnemonic()));
    for (int index = 0; index < instruction.operandCount(); index++) {
      text.append(
          switch (opcode.operandKind(index)) {
            case LABEL -> " -> " + instruction.target(index);
            case LINE -> " (line " + instruction.operand(index) + ")";
            case LENGTH -> " " + 2 * instruction.words(index);
            case COUNT, DISPLACEMENT, NUMBER -> " " + instruction.operand(index);
          });
    }
    return text.toString().stripTrailing();
  }
}
