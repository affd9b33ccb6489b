package edison.vm.core.loader;

import edison.vm.core.register.Range;

/** A value on the object code's stack that need not have been computed or copied there yet. */
sealed interface Operand {
  record Constant(int word) implements Operand {}

  /** The word in a register: a variable of the frame, or a temporary. */
  record Register(int number) implements Operand {}

  record Address(Place place) implements Operand {}

  /** The value of a record, array or set, still in its variable. */
  record Block(Place place, int words) implements Operand {}

  /** A truth value that is 0 or 1 and cannot fail, so it may become jumps, or be skipped. */
  sealed interface Condition extends Operand {
    Condition negated();

    /** The highest register that it reads; nothing may overwrite that while it is pending. */
    int highestRegister();
  }

  record Within(int register, Range range) implements Condition {
    @Override
    public Condition negated() {
      return new Within(register, range.complement());
    }

    @Override
    public int highestRegister() {
      return register;
    }
  }

  /** Whether {@code left < right} is as {@code wanted}. */
  record Less(int left, int right, boolean wanted) implements Condition {
    @Override
    public Condition negated() {
      return new Less(left, right, !wanted);
    }

    @Override
    public int highestRegister() {
      return Math.max(left, right);
    }
  }

  /** Whether {@code left = right} is as {@code wanted}. */
  record Equal(int left, int right, boolean wanted) implements Condition {
    @Override
    public Condition negated() {
      return new Equal(left, right, !wanted);
    }

    @Override
    public int highestRegister() {
      return Math.max(left, right);
    }
  }

  /** Whether a word is odd is as {@code wanted}: all that {@code and} keeps of it beside 0 or 1. */
  record Odd(int register, boolean wanted) implements Condition {
    @Override
    public Condition negated() {
      return new Odd(register, !wanted);
    }

    @Override
    public int highestRegister() {
      return register;
    }
  }

  /**
   * Both conditions, or else either.
   *
   * @param size the number of simple conditions in it
   */
  record Junction(Condition left, Condition right, boolean both, int size) implements Condition {
    @Override
    public Condition negated() {
      return new Junction(left.negated(), right.negated(), !both, size);
    }

    @Override
    public int highestRegister() {
      return Math.max(left.highestRegister(), right.highestRegister());
    }
  }
}
