package edison.vm.pdp11;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Shows an instruction in the notation of DEC's MACRO-11, with all numbers in octal. */
public final class Disassembler {
  private static final List<String> REGISTERS = names("R0 R1 R2 R3 R4 R5 SP PC");
  private static final List<String> WITHOUT_OPERANDS =
      names("HALT WAIT RTI BPT IOT RESET RTT MFPT");
  private static final List<String> BRANCHES =
      names("- BR BNE BEQ BGE BLT BGT BLE BPL BMI BHI BLOS BVC BVS BCC BCS");
  private static final List<String> ONE_OPERAND =
      names("CLR COM INC DEC NEG ADC SBC TST ROR ROL ASR ASL");
  private static final List<String> TWO_OPERANDS =
      names("- MOV CMP BIT BIC BIS ADD - - MOVB CMPB BITB BICB BISB SUB");
  private static final List<String> INTO_REGISTER = names("MUL DIV ASH ASHC");
  private static final Map<Integer, String> OTHERS_WITH_ONE_OPERAND =
      Map.of(
          00001, "JMP", 00003, "SWAB", 00065, "MFPI", 00066, "MTPI", 00067, "SXT", 01064, "MTPS",
          01065, "MFPD", 01066, "MTPD", 01067, "MFPS");

  /**
   * A disassembled instruction.
   *
   * @param bytes its length, with the words of its operands
   */
  public record Instruction(String text, int bytes) {}

  private final IntUnaryOperator store;
  private int next;

  private Disassembler(IntUnaryOperator store, int address) {
    this.store = store;
    this.next = address;
  }

  /** The instruction at an address; a word that the 11/23 does not execute is shown as data. */
  public static Instruction at(int address, IntUnaryOperator store) {
    var disassembler = new Disassembler(store, address);
    String text = disassembler.instruction(disassembler.fetch());
    return new Instruction(text, disassembler.next - address);
  }

  private String instruction(int word) {
    return switch (word >> 12) {
      case 000, 010 -> withAtMostOneOperand(word);
      case 007 -> withRegister(word);
      case 017 -> data(word);
      default -> TWO_OPERANDS.get(word >> 12) + " " + operand(word >> 6) + "," + operand(word);
    };
  }

  private String withAtMostOneOperand(int word) {
    boolean upperHalf = word >= 0100000;
    int rest = word & 0007777;
    if (OTHERS_WITH_ONE_OPERAND.containsKey(word >> 6)) {
      return OTHERS_WITH_ONE_OPERAND.get(word >> 6) + " " + operand(word);
    } else if (word < 0000400) {
      return control(word);
    } else if (rest < 0004000) {
      return BRANCHES.get(word >> 12 | rest >> 8) + " " + Octal.number(next + 2 * (byte) word);
    } else if (rest < 0005000 && upperHalf) {
      return (rest < 0004400 ? "EMT " : "TRAP ") + Octal.number(word & 0377);
    } else if (rest < 0005000) {
      return "JSR " + register(word >> 6) + "," + operand(word);
    } else if (rest < 0006400) {
      return ONE_OPERAND.get((rest >> 6) - 050) + (upperHalf ? "B " : " ") + operand(word);
    }
    return word >> 6 == 00064 ? "MARK " + Octal.number(word & 077) : data(word);
  }

  private static String control(int word) {
    if (word < WITHOUT_OPERANDS.size()) {
      return WITHOUT_OPERANDS.get(word);
    } else if (word >> 3 == 020) {
      return "RTS " + register(word);
    }
    return word >= 0000240 ? conditionCodes(word) : data(word);
  }

  private static String conditionCodes(int word) {
    boolean sets = (word & 020) != 0;
    if ((word & 017) == 017) {
      return sets ? "SCC" : "CCC";
    }
    var text = new StringBuilder();
    for (int bit = 3; bit >= 0; bit--) {
      if ((word >> bit & 1) != 0) {
        text.append(text.isEmpty() ? "" : "!")
            .append(sets ? "SE" : "CL")
            .append("CVZN".charAt(bit));
      }
    }
    return text.isEmpty() ? "NOP" : text.toString();
  }

  private String withRegister(int word) {
    int operation = word >> 9 & 7;
    String register = register(word >> 6);
    return switch (operation) {
      case 0, 1, 2, 3 -> INTO_REGISTER.get(operation) + " " + operand(word) + "," + register;
      case 4 -> "XOR " + register + "," + operand(word);
      case 7 -> "SOB " + register + "," + Octal.number(next - 2 * (word & 077));
      default -> data(word);
    };
  }

  private String operand(int field) {
    int mode = field >> 3 & 7;
    String register = register(field);
    boolean usesCounter = (field & 7) == Operands.PC;
    String deferred = mode % 2 == 1 ? "@" : "";
    return switch (mode) {
      case 0 -> register;
      case 1 -> "(" + register + ")";
      case 2, 3 -> deferred + (usesCounter ? "#" + Octal.number(fetch()) : "(" + register + ")+");
      case 4, 5 -> deferred + "-(" + register + ")";
      default -> {
        int index = fetch();
        yield deferred
            + (usesCounter
                ? Octal.number(next + index)
                : Octal.number(index) + "(" + register + ")");
      }
    };
  }

  private int fetch() {
    int word = store.applyAsInt(next & 0xFFFF) & 0xFFFF;
    next += 2;
    return word;
  }

  private static String register(int field) {
    return REGISTERS.get(field & 7);
  }

  private static String data(int word) {
    return ".WORD " + Octal.word(word);
  }

  private static List<String> names(String separatedBySpaces) {
    return List.of(separatedBySpaces.split(" ", -1));
  }
}
