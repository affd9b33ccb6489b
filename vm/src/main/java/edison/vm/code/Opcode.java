package edison.vm.code;

import static edison.vm.code.OperandKind.COUNT;
import static edison.vm.code.OperandKind.DISPLACEMENT;
import static edison.vm.code.OperandKind.LABEL;
import static edison.vm.code.OperandKind.LENGTH;
import static edison.vm.code.OperandKind.LINE;
import static edison.vm.code.OperandKind.NUMBER;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The instructions of the object code, in the order of their words, with their operands. Each
 * comment shows the top of the stack before and after.
 */
public enum Opcode {
  ADD(LINE), // x y -> x + y
  ALSO(LABEL), // ends this process; the last one to end jumps
  AND, // x y -> x and y, bit by bit
  ASSIGN(LENGTH), // address value ->
  BLANK(COUNT), // -> spaces
  COBEGIN(
      List.of(COUNT, LINE),
      List.of(NUMBER, LABEL)), // starts processes, each given by its constant and entry
  CONSTANT(NUMBER), // -> the number
  CONSTRUCT(COUNT, LINE), // members -> set
  DIFFERENCE, // S T -> S - T
  DIVIDE(LINE), // x y -> x div y
  DO(LABEL), // x -> ; jumps if x is 0
  ELSE(LABEL), // jumps
  ENDCODE(LINE), // stops the program entered at start-up
  ENDLIB(LINE), // program -> ; loads it and enters it in the current frame
  ENDPROC, // returns
  ENDWHEN, // marks the end of a when statement
  EQUAL(LENGTH), // X Y -> X = Y
  FIELD(DISPLACEMENT), // address -> address + displacement
  GOTO(LABEL), // jumps
  GREATER, // x y -> x > y
  IN(LINE), // member set -> whether it is in the set
  INDEX(NUMBER, NUMBER, LENGTH, LINE), // address index -> address; the bounds, the element's length
  INSTANCE(COUNT), // -> the frame that many static links away
  INTERSECTION, // S T -> S * T
  LESS, // x y -> x < y
  LIBPROC(LENGTH, LENGTH, LINE), // enters a library procedure: parameters, temporaries
  MINUS(LINE), // x -> -x
  MODULO(LINE), // x y -> x mod y
  MULTIPLY(LINE), // x y -> x * y
  NEWLINE, // does nothing
  NOT, // x -> 1 - x
  NOTEQUAL(LENGTH), // X Y -> X <> Y
  NOTGREATER, // x y -> x <= y
  NOTLESS, // x y -> x >= y
  OR, // x y -> x or y, bit by bit
  PARAMARG(DISPLACEMENT), // frame -> the context and code of a procedure parameter
  PARAMCALL(DISPLACEMENT), // arguments frame -> ; calls a procedure parameter
  PROCARG(LABEL), // frame -> frame code
  PROCCALL(LABEL), // arguments frame -> ; calls a procedure
  PROCEDURE(LENGTH, LENGTH, LENGTH, LINE), // enters: parameters, variables, temporaries
  PROCESS(LENGTH, LINE), // enters a process: temporaries
  SUBTRACT(LINE), // x y -> x - y
  UNION, // S T -> S + T
  VALSPACE(LENGTH), // -> room for a function's result
  VALUE(LENGTH), // address -> value
  VARIABLE(DISPLACEMENT), // frame -> address
  WAIT(LABEL), // gives up the turn, and later goes on at the label
  WHEN, // marks the start of a when statement
  ADDR, // room address -> address
  HALT(LINE), // fails
  OBTAIN, // source target -> ; copies a word
  PLACE, // address x -> ; stores a word
  SENSE, // room address mask -> whether the word and the mask share a bit

  // Each of the rest abbreviates a sequence of the above.
  ELEMASSIGN, // assign 2
  ELEMVALUE, // value 2
  LOCALCASE(DISPLACEMENT, NUMBER, LABEL), // localvalue; constant; equal 2; do
  LOCALSET(DISPLACEMENT), // localvar; value 16
  LOCALVALUE(DISPLACEMENT), // localvar; value 2
  LOCALVAR(DISPLACEMENT), // instance 0; variable
  OUTERCALL(LABEL), // instance 1; proccall
  OUTERCASE(DISPLACEMENT, NUMBER, LABEL), // outervalue; constant; equal 2; do
  OUTERPARAM(DISPLACEMENT), // instance 1; paramcall
  OUTERSET(DISPLACEMENT), // outervar; value 16
  OUTERVALUE(DISPLACEMENT), // outervar; value 2
  OUTERVAR(DISPLACEMENT), // instance 1; variable
  SETCONST(List.of(COUNT), List.of(NUMBER)), // constants; construct
  SINGLETON(NUMBER), // constant; construct 1
  STRINGCONST(List.of(COUNT), List.of(NUMBER)), // constants

  /** Not of 1982: carries a {@link WideOpcode} by its number, with a line and its operands. */
  WIDE(List.of(COUNT, NUMBER, LINE), List.of(NUMBER));

  private static final int FIRST_WORD = 256;
  private static final List<Opcode> IN_ORDER = List.of(values());

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<OperandKind> operands;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<OperandKind> repeated;

  Opcode(OperandKind... operands) {
    this(List.of(operands), List.of());
  }

  Opcode(List<OperandKind> operands, List<OperandKind> repeated) {
    this.operands = operands;
    this.repeated = repeated;
  }

  /** The instruction that a word stands for, if any. */
  public static Optional<Opcode> ofWord(int word) {
    int index = (word - FIRST_WORD) / 2;
    boolean known = word >= FIRST_WORD && word % 2 == 0 && index < IN_ORDER.size();
    return known ? Optional.of(IN_ORDER.get(index)) : Optional.empty();
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the encoding.
  public int word() {
    return FIRST_WORD + 2 * ordinal();
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The operands that every instruction of this kind has. */
  public List<OperandKind> operands() {
    return operands;
  }

  /** The group of operands that follows those, as many times as the first operand says. */
  public List<OperandKind> repeated() {
    return repeated;
  }

  /** The kind of an operand, counting from 0 through the repeated groups. */
  public OperandKind operandKind(int index) {
    return index < operands.size()
        ? operands.get(index)
        : repeated.get((index - operands.size()) % repeated.size());
  }
}
