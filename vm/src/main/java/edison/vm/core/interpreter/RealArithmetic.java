package edison.vm.core.interpreter;

import edison.vm.code.Architecture;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Reals;
import edison.vm.core.register.Instruction;

/** The instructions on reals. The methods that give an instruction belong to the dispatch loop. */
final class RealArithmetic {
  private RealArithmetic() {}

  static Instruction load(int[] s, int f, Instruction i) {
    copy(s, i.place(s, f), f + i.a);
    return i.next;
  }

  static Instruction store(int[] s, int f, Instruction i) {
    copy(s, f + i.a, i.place(s, f));
    return i.next;
  }

  private static void copy(int[] s, int from, int to) {
    int low = s[from + 1];
    s[to] = s[from];
    s[to + 1] = low;
  }

  /** The real in register b. A superinstruction has it in hand, so operators are given it. */
  static double left(int[] s, int f, Instruction i) {
    return Reals.at(s, f + i.b);
  }

  /** The real at the instruction's place. */
  static double operand(int[] s, int f, Instruction i) {
    return Reals.at(s, i.place(s, f));
  }

  static Instruction add(int[] s, int f, Instruction i, double left) {
    return result(s, f, i, sum(i, left, operand(s, f, i)));
  }

  static Instruction addStore(int[] s, int f, Instruction i, double left) {
    return store(s, f, add(s, f, i, left));
  }

  static Instruction subtract(int[] s, int f, Instruction i, double left) {
    double right = operand(s, f, i);
    return result(s, f, i, finite(left - right, i, left, " - ", right));
  }

  static Instruction multiply(int[] s, int f, Instruction i, double left) {
    return result(s, f, i, product(i, left, operand(s, f, i)));
  }

  static double product(int[] s, int f, Instruction i) {
    return product(i, left(s, f, i), operand(s, f, i));
  }

  static Instruction divide(int[] s, int f, Instruction i, double left) {
    double right = operand(s, f, i);
    return result(s, f, i, finite(left / right, i, left, " / ", right));
  }

  static Instruction squareRoot(int[] s, int f, Instruction i) {
    double argument = operand(s, f, i);
    if (argument < 0) {
      throw Fault.arithmetic(i, "sqrt(" + argument + ") is undefined");
    }
    return result(s, f, i, Math.sqrt(argument));
  }

  static Instruction less(int[] s, int f, Instruction i) {
    return Interpreter.truth(s, f, i, left(s, f, i) < operand(s, f, i));
  }

  static Instruction greater(int[] s, int f, Instruction i) {
    return Interpreter.truth(s, f, i, left(s, f, i) > operand(s, f, i));
  }

  static Instruction fromInteger(int[] s, int f, Instruction i) {
    Reals.put(s, f + i.a, s[f + i.b]);
    return i.next;
  }

  static Instruction result(int[] s, int f, Instruction i, double value) {
    Reals.put(s, f + i.a, value);
    return i.next;
  }

  private static double sum(Instruction at, double left, double right) {
    return finite(left + right, at, left, " + ", right);
  }

  private static double product(Instruction at, double left, double right) {
    return finite(left * right, at, left, " * ", right);
  }

  private static double finite(
      double value, Instruction at, double left, String operator, double right) {
    if (!Double.isFinite(value)) {
      throw noResult(at, left, operator, right);
    }
    return value;
  }

  private static Fault noResult(Instruction at, double left, String operator, double right) {
    String why = right == 0 ? " divides by zero" : " is too large for a real";
    return Fault.arithmetic(at, left + operator + right + why);
  }

  /** Carries out a function of the real at position {@code p}; its result goes there too. */
  static void apply(int[] s, int p, Instruction i) {
    double argument = Reals.at(s, p);
    double value =
        switch (i.wide) {
          // The strict functions give the same digits on every machine.
          case SIN -> StrictMath.sin(argument);
          case COS -> StrictMath.cos(argument);
          case ARCTAN -> StrictMath.atan(argument);
          case EXP -> StrictMath.exp(argument);
          default -> StrictMath.log(argument);
        };
    if (!Double.isFinite(value)) {
      String why = value > 0 ? " is too large for a real" : " is undefined";
      throw Fault.arithmetic(i, i.wide.mnemonic() + "(" + argument + ")" + why);
    }
    Reals.put(s, p, value);
  }

  /** What fits in 16 bits fits on every machine. */
  static Instruction truncate(int[] s, int f, Instruction i, Architecture architecture) {
    double value = operand(s, f, i);
    s[f + i.a] =
        Math.abs(value) < Short.MAX_VALUE ? (int) value : toInteger(value, false, architecture, i);
    return i.next;
  }

  static int toInteger(double value, boolean rounds, Architecture architecture, Instruction at) {
    long whole = rounds ? Math.round(Math.abs(value)) : (long) Math.abs(value);
    long signed = value < 0 ? -whole : whole;
    if (signed < architecture.leastInteger() || signed > architecture.greatestInteger()) {
      throw Fault.arithmetic(at, value + " is too large for an integer");
    }
    return (int) signed;
  }
}
