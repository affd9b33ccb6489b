package edison.vm.core.register;

/**
 * The cases of the dispatch loop. Each is the ordinal of its {@link Op}, as a constant, because a
 * switch on the enum itself costs three more loads for every instruction.
 */
public final class Dispatch {
  /** Stands for all the instructions that often pass the turn to another process. */
  public static final int HAND_OVER = -1;

  /** Stands for the wide instructions that compute one word in a few steps. */
  public static final int SHORT_COMPUTATION = -2;

  /** Stands for the other wide instructions that concern no other process. */
  public static final int COMPUTATION = -3;

  /** Stands for the instructions on more words than the loop itself handles. */
  public static final int BLOCK = -4;

  /** No case has this number. */
  private static final int RARE = -5;

  private static final int FEW_WORDS = 4;

  public static final int MOVE = 0;
  public static final int SET = 1;
  public static final int ADD = 2;
  public static final int ADD_K = 3;
  public static final int SUBTRACT = 4;
  public static final int SUBTRACT_FROM_K = 5;
  public static final int MULTIPLY = 6;
  public static final int MULTIPLY_K = 7;
  public static final int DIVIDE = 8;
  public static final int DIVIDE_K = 9;
  public static final int MODULO = 10;
  public static final int MODULO_K = 11;
  public static final int AND = 12;
  public static final int AND_K = 13;
  public static final int OR = 14;
  public static final int NOT = 15;
  public static final int LESS = 16;
  public static final int NOT_LESS = 17;
  public static final int EQUAL = 18;
  public static final int NOT_EQUAL = 19;
  public static final int WITHIN = 20;
  public static final int MEMBER = 21;
  public static final int MEMBER_K = 22;
  public static final int ADDRESS = 23;
  public static final int LOAD = 24;
  public static final int STORE = 25;
  public static final int STORE_K = 26;
  public static final int INDEX = 27;
  public static final int LOAD_ELEMENT = 28;
  public static final int STORE_ELEMENT = 29;
  public static final int STORE_ELEMENT_K = 30;
  public static final int COMMON = 31;
  public static final int IF_WITHIN = 33;
  public static final int IF_LESS = 34;
  public static final int IF_EQUAL = 35;
  public static final int IF_AND = 36;
  public static final int IF_AND_K = 37;
  public static final int CASE = 38;
  public static final int CALL = 39;
  public static final int CALL_PARAMETER = 40;
  public static final int ENTER = 41;
  public static final int RETURN = 42;
  public static final int WATCH = 43;
  public static final int WHEN_WITHIN = 44;
  public static final int WHEN_EQUAL = 45;
  public static final int WHEN_LESS = 46;
  public static final int WHEN_GREATER = 47;
  public static final int WHEN_AND = 48;
  public static final int WHEN_AND_K = 49;
  public static final int PASS = 50;
  public static final int FILL_K = 53;
  public static final int LOAD_BLOCK = 54;
  public static final int STORE_BLOCK = 55;
  public static final int COPY_BLOCK = 56;
  public static final int INCLUDE = 63;
  public static final int EXCLUDE = 64;
  public static final int FLOOR_MODULO = 84;
  public static final int CHECK = 85;
  public static final int ABS = 86;
  public static final int LOAD_PAIR = 87;
  public static final int STORE_PAIR = 88;
  public static final int FLOAT = 89;
  public static final int TRUNC = 90;
  public static final int REAL_ADD = 91;
  public static final int REAL_SUBTRACT = 92;
  public static final int REAL_MULTIPLY = 93;
  public static final int REAL_DIVIDE = 94;
  public static final int REAL_ADD_PRODUCT = 95;
  public static final int REAL_SUBTRACT_PRODUCT = 96;
  public static final int REAL_FUNCTION = 97;
  public static final int REAL_LESS = 98;
  public static final int LOAD_IF_WITHIN = 106;
  public static final int LOAD_IF_LESS = 107;
  public static final int LOAD_IF_GREATER = 108;
  public static final int LOAD_IF_EQUAL = 109;
  public static final int LOAD_ELEMENT_IF_WITHIN = 110;
  public static final int LOAD_ELEMENT_IF_LESS = 111;
  public static final int LOAD_ELEMENT_IF_GREATER = 112;
  public static final int LOAD_ELEMENT_IF_EQUAL = 113;
  public static final int LOAD_ELEMENT_IF_AND = 114;
  public static final int LOAD_ELEMENT_IF_AND_K = 115;
  public static final int ADD_IF_WITHIN = 116;
  public static final int ADD_IF_LESS = 117;
  public static final int ADD_IF_GREATER = 118;
  public static final int MODULO_IF_WITHIN = 119;
  public static final int MODULO_K_IF_WITHIN = 120;
  public static final int MEMBER_IF_WITHIN = 121;
  public static final int MEMBER_K_IF_WITHIN = 122;
  public static final int LOAD_ADD = 123;
  public static final int LOAD_ADD_K = 124;
  public static final int LOAD_MULTIPLY_K = 125;
  public static final int LOAD_MODULO_K = 126;
  public static final int LOAD_ELEMENT_ADD = 127;
  public static final int LOAD_ELEMENT_ADD_K = 128;
  public static final int LOAD_ELEMENT_AND = 129;
  public static final int LOAD_ELEMENT_MULTIPLY = 130;
  public static final int ADD_ADD = 131;
  public static final int ADD_MODULO_K = 132;
  public static final int ADD_K_MODULO_K = 133;
  public static final int MULTIPLY_MODULO_K = 134;
  public static final int MODULO_K_ADD_K = 135;
  public static final int MULTIPLY_ADD = 136;
  public static final int MULTIPLY_K_ADD = 137;
  public static final int MULTIPLY_K_ADD_K = 138;
  public static final int MULTIPLY_K_ADD_MODULO_K = 139;
  public static final int LOAD_ELEMENT_MULTIPLY_ADD = 140;
  public static final int LOAD_STORE = 141;
  public static final int LOAD_ELEMENT_STORE = 142;
  public static final int ADD_STORE = 143;
  public static final int ADD_K_STORE = 144;
  public static final int MODULO_K_STORE = 145;
  public static final int LOAD_ADD_K_STORE = 146;
  public static final int LOAD_ELEMENT_STORE_ELEMENT = 147;
  public static final int ADD_STORE_ELEMENT = 148;
  public static final int ADD_K_STORE_ELEMENT = 149;
  public static final int MODULO_K_STORE_ELEMENT = 150;
  public static final int LOAD_ELEMENT_ADD_K_STORE_ELEMENT = 151;
  public static final int LOAD_LOAD_ELEMENT = 152;
  public static final int LOAD_LOAD_ELEMENT_STORE = 153;
  public static final int LOAD_STORE_ELEMENT = 154;
  public static final int LOAD_INDEX = 155;
  public static final int ADD_LOAD_ELEMENT = 156;
  public static final int ADD_LOAD_ELEMENT_AND = 157;
  public static final int ADD_STORE_ELEMENT_K = 158;
  public static final int SUBTRACT_LOAD_ELEMENT = 159;
  public static final int SUBTRACT_LOAD_ELEMENT_IF_AND = 160;
  public static final int SUBTRACT_STORE_ELEMENT_K = 161;
  public static final int INDEX_LOAD_ELEMENT = 162;
  public static final int INDEX_STORE_ELEMENT = 163;
  public static final int INDEX_IN_ROW = 164;
  public static final int LOAD_LOAD = 165;
  public static final int LOAD_LOAD_IF_LESS = 166;
  public static final int LOAD_LOAD_IF_GREATER = 167;
  public static final int LOAD_ELEMENT_LOAD_ELEMENT = 168;
  public static final int LOAD_ELEMENT_LOAD_ELEMENT_IF_LESS = 169;
  public static final int LOAD_ELEMENT_LOAD_ELEMENT_IF_GREATER = 170;
  public static final int INDEX_INDEX = 171;
  public static final int ADD_K_ADD_K = 172;
  public static final int ADD_K_LOAD_ELEMENT = 173;
  public static final int STORE_ELEMENT_STORE_ELEMENT = 174;
  public static final int INDEX_LOAD_PAIR = 175;
  public static final int STEP_IF_WITHIN = 176;
  public static final int STEP_IF_LESS = 177;
  public static final int STEP_IF_GREATER = 178;
  public static final int STEP_IF_EQUAL = 179;
  public static final int STRIDE_IF_WITHIN = 180;
  public static final int MOVE_IF_WITHIN = 181;
  public static final int LOAD_ELEMENT_THEN_IF_WITHIN = 182;
  public static final int ADD_STEP_IF_WITHIN = 183;
  public static final int MULTIPLY_ADD_STEP_IF_WITHIN = 184;
  public static final int LOAD_ELEMENT_ADD_STEP_IF_WITHIN = 185;
  public static final int STORE_ELEMENT_STEP_IF_WITHIN = 186;
  public static final int STORE_ELEMENT_STEP_IF_GREATER = 187;
  public static final int STORE_ELEMENT_K_STEP_IF_WITHIN = 188;
  public static final int STORE_ELEMENT_K_STRIDE_IF_WITHIN = 189;
  public static final int ADD_K_LOAD_ELEMENT_IF_WITHIN = 190;
  public static final int ADD_K_LOAD_ELEMENT_IF_LESS = 191;
  public static final int ADD_K_LOAD_ELEMENT_IF_GREATER = 192;
  public static final int LOAD_PAIR_LOAD_PAIR = 193;
  public static final int INDEX_STORE_PAIR = 194;
  public static final int REAL_LESS_IF_WITHIN = 195;
  public static final int MOVE_MOVE = 196;
  public static final int MOVE_SET = 197;
  public static final int SET_MOVE = 198;
  public static final int SET_SET = 199;
  public static final int ADDRESS_MOVE = 200;
  public static final int ADDRESS_SET = 201;
  public static final int MOVE_CALL = 202;
  public static final int SET_CALL = 203;
  public static final int LOAD_CALL = 204;
  public static final int ADD_K_CALL = 205;
  public static final int ADDRESS_CALL = 206;
  public static final int MOVE_MOVE_CALL = 207;
  public static final int ADDRESS_CALL_PARAMETER = 208;
  public static final int MOVE_RETURN = 209;
  public static final int ADD_RETURN = 210;
  public static final int STORE_RETURN = 211;
  public static final int STORE_K_RETURN = 212;

  private Dispatch() {}

  @SuppressWarnings("EnumOrdinal") // A test holds the constants to the ordinals.
  static int numberOf(Op op) {
    return switch (op) {
      case WAIT, FORK, SEND, RECEIVE, END_TASK -> HAND_OVER;
      default -> op.ordinal();
    };
  }

  public static int numberOf(Instruction instruction) {
    boolean isFew = 2 <= instruction.words && instruction.words <= FEW_WORDS;
    return switch (instruction.op) {
      case LOAD_BLOCK, STORE_BLOCK, COPY_BLOCK, FILL_K -> isFew ? numberOf(instruction.op) : BLOCK;
      case FILL, EQUAL_REGISTERS, EQUAL_BLOCKS, CONSTRUCT, UNION, DIFFERENCE, INTERSECTION -> BLOCK;
      case WIDE ->
          switch (instruction.wide) {
            case SEND, RECEIVE, FORK, JOIN -> HAND_OVER;
            case XOR, SHIFTLEFT, SHIFTRIGHT, SUBSCRIPT, BYTEVALUE -> SHORT_COMPUTATION;
            default -> instruction.wide.isComputation() ? COMPUTATION : RARE;
          };
      default -> numberOf(instruction.op);
    };
  }
}
