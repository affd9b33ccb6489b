package edison.vm.code;

/** What an operand word of an instruction means. */
public enum OperandKind {
  /** A length in bytes. */
  LENGTH,
  /** A signed distance in bytes from a frame or a variable. */
  DISPLACEMENT,
  /** A plain signed number. */
  NUMBER,
  /** A number of values; in an instruction with a repeated group, the number of groups. */
  COUNT,
  /** The target's offset minus that of the instruction's own first word. */
  LABEL,
  /** A line of the text, for failure messages. */
  LINE
}
