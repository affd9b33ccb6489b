package edison.vm.core.register;

/** What the loader may assume of an instruction. */
public enum Trait {
  /** Its only result is one word in register a, so that any register will do for that. */
  WORD,
  /** Likewise for a result of two words, such as a real. */
  PAIR,
  READS_A,
  READS_B,
  READS_C,
  /** It works on reals, which it finds through its {@link RealOperand}s. */
  REAL,

  /** It has a left operand, which starts out in registers b and b + 1. */
  REAL_B,

  /** It has a place, and so may read that place's pointer. */
  HAS_PLACE,
  /** Its only effect is to change the words at its place, or an element there. */
  STORES,

  /** It reads a run of temporaries, such as a block or the arguments of a call. */
  READS_STACK,
  /** Registers b and c may change places. */
  SYMMETRIC,
  /** It chooses between its target and its successor. */
  TEST,
  /** It has no successor. */
  LAST
}
