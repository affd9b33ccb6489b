package edison.vm.core.optimiser;

import edison.vm.code.VerifiedCode;
import edison.vm.code.WideOpcode;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;

/** The registers from {@code first} up to, but without, {@code end}. */
record Span(int first, int end) {
  static final Span NONE = new Span(0, 0);
  static final Span ALL = new Span(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** The registers that a plain instruction may change, if it {@link #isKnownFor}. */
  static Span writtenBy(Instruction at) {
    Op op = at.op;
    if (op.has(Trait.WORD) || op.has(Trait.PAIR)) {
      return new Span(at.a, at.a + (op.has(Trait.PAIR) ? 2 : 1));
    } else if (op.has(Trait.STORES)) {
      return at.pointerMask != 0 ? ALL : ofPlace(at);
    }
    return switch (op) {
      case FILL_K, LOAD_BLOCK -> new Span(at.a, at.a + at.words);
      case GO -> NONE;
      default -> op.has(Trait.TEST) ? NONE : new Span(at.a, Integer.MAX_VALUE);
    };
  }

  /** The registers at a place without a pointer: all of its array, if it selects an element. */
  static Span ofPlace(Instruction at) {
    int words =
        switch (at.op) {
          case LOAD_PAIR, STORE_PAIR -> WideOpcode.REAL_WORDS;
          case MEMBER, UNION, DIFFERENCE, INTERSECTION -> VerifiedCode.SET_WORDS;
          default ->
              at.op.has(Trait.REAL) ? WideOpcode.REAL_WORDS : (at.last + 1) * Math.max(1, at.words);
        };
    return at.frameMask == 0 ? NONE : new Span(at.offset, at.offset + words);
  }

  /** The run of registers that an instruction reads beside those at its place; mostly none. */
  static Span runReadBy(Instruction at) {
    return switch (at.op) {
      case STORE_BLOCK -> new Span(at.a, at.a + at.words);
      case STORE_PAIR -> new Span(at.a, at.a + WideOpcode.REAL_WORDS);
      case EQUAL_REGISTERS -> new Span(at.b, at.b + at.words);
      default -> at.op.has(Trait.REAL_B) ? new Span(at.b, at.b + WideOpcode.REAL_WORDS) : NONE;
    };
  }

  /**
   * Whether all that an instruction does is plain from its operands: it neither calls nor waits.
   */
  static boolean isKnownFor(Instruction at) {
    Op op = at.op;
    return switch (op) {
      case GO, FILL, FILL_K, LOAD_BLOCK, CONSTRUCT, UNION, DIFFERENCE, INTERSECTION -> true;
      case OBTAIN, WHEN_WITHIN, WHEN_EQUAL, WHEN_LESS, WHEN_GREATER, WHEN_AND, WHEN_AND_K -> false;
      case WIDE ->
          switch (at.wide) {
            // These store through an address among their operands.
            case CLEAR, BYTEASSIGN, MOVESLICE -> false;
            default -> at.wide.isComputation();
          };
      default ->
          op.has(Trait.WORD) || op.has(Trait.PAIR) || op.has(Trait.TEST) || op.has(Trait.STORES);
    };
  }

  boolean holds(int register) {
    return first <= register && register < end;
  }

  boolean overlaps(Span other) {
    return Math.max(first, other.first) < Math.min(end, other.end);
  }

  /** Whether another lies partly inside it and partly outside. */
  boolean isStraddledBy(Span other) {
    return overlaps(other) && (other.first < first || other.end > end);
  }
}
