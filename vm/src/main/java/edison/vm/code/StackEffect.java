package edison.vm.code;

/** How many words an instruction takes from the stack, and how many it then puts there. */
record StackEffect(long taken, long given) {
  private static final int SET = VerifiedCode.SET_WORDS;

  /** For a call, the effect before its arguments are removed; their length is not in the code. */
  static StackEffect of(ObjectInstruction instruction) {
    return switch (instruction.opcode()) {
      case ALSO,
          COBEGIN,
          ELSE,
          ENDCODE,
          ENDLIB,
          ENDPROC,
          ENDWHEN,
          GOTO,
          HALT,
          LIBPROC,
          LOCALCASE,
          NEWLINE,
          OUTERCALL,
          OUTERCASE,
          OUTERPARAM,
          PROCEDURE,
          PROCESS,
          WAIT,
          WHEN ->
          new StackEffect(0, 0);
      case CONSTANT, INSTANCE, LOCALVALUE, LOCALVAR, OUTERVALUE, OUTERVAR -> new StackEffect(0, 1);
      case LOCALSET, OUTERSET, SETCONST, SINGLETON -> new StackEffect(0, SET);
      case BLANK, STRINGCONST -> new StackEffect(0, instruction.operand(0));
      case VALSPACE -> new StackEffect(0, instruction.words(0));
      case ADDR, DO, PARAMCALL, PROCCALL -> new StackEffect(1, 0);
      case ELEMVALUE, FIELD, MINUS, NOT, VARIABLE -> new StackEffect(1, 1);
      case PARAMARG, PROCARG -> new StackEffect(1, 2);
      case VALUE -> new StackEffect(1, instruction.words(0));
      case ELEMASSIGN, OBTAIN, PLACE, SENSE -> new StackEffect(2, 0);
      case ADD,
          AND,
          DIVIDE,
          GREATER,
          INDEX,
          LESS,
          MODULO,
          MULTIPLY,
          NOTGREATER,
          NOTLESS,
          OR,
          SUBTRACT ->
          new StackEffect(2, 1);
      case ASSIGN -> new StackEffect(1L + instruction.words(0), 0);
      case EQUAL, NOTEQUAL -> new StackEffect(2L * instruction.words(0), 1);
      case CONSTRUCT -> new StackEffect(instruction.operand(0), SET);
      case DIFFERENCE, INTERSECTION, UNION -> new StackEffect(2 * SET, SET);
      case WIDE -> {
        WideInstruction wide = new WideInstruction(instruction);
        yield new StackEffect(
            wide.opcode().taken(wide.length()), wide.opcode().given(wide.length()));
      }
      case IN -> new StackEffect(1 + SET, 1);
    };
  }
}
