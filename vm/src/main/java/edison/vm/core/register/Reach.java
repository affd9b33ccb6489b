package edison.vm.core.register;

/**
 * What a READ or WRITE event is about. All but a place are given by three registers from register b
 * on: the address of a vector, a subscript, and a count or size.
 */
public enum Reach {
  /** The words of the instruction's place. */
  PLACE,
  /** One byte, unless the subscript is outside the size. */
  BYTE,
  BYTE_SLICE,
  WORD_SLICE
}
