package edison.vm.core.interpreter;

import edison.vm.code.Architecture;
import edison.vm.code.WideOpcode;
import edison.vm.core.memory.Fault;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.RealOperand;
import edison.vm.core.register.Reals;

/** The instructions on reals, which the JVM compiles into the dispatch loop. */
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

  // The operators are given the latest result, and give the next.

  static double convert(int[] s, int f, Instruction i, double latest) {
    return result(s, f, i, valueOf(s, f, i.right, latest));
  }

  static double add(int[] s, int f, Instruction i, double latest) {
    return sum(s, f, i, valueOf(s, f, i.left, latest), valueOf(s, f, i.right, latest));
  }

  static double addProduct(int[] s, int f, Instruction i, double latest) {
    double product = product(s, f, i.product, latest);
    return sum(s, f, i, valueOf(s, f, i.left, latest), product);
  }

  static double subtract(int[] s, int f, Instruction i, double latest) {
    return difference(s, f, i, valueOf(s, f, i.left, latest), valueOf(s, f, i.right, latest));
  }

  static double subtractProduct(int[] s, int f, Instruction i, double latest) {
    double product = product(s, f, i.product, latest);
    return difference(s, f, i, valueOf(s, f, i.left, latest), product);
  }

  static double multiply(int[] s, int f, Instruction i, double latest) {
    return result(s, f, i, product(s, f, i, latest));
  }

  static double divide(int[] s, int f, Instruction i, double latest) {
    double left = valueOf(s, f, i.left, latest);
    double right = valueOf(s, f, i.right, latest);
    return result(s, f, i, finite(left / right, i, left, " / ", right));
  }

  static double apply(int[] s, int f, Instruction i, double latest) {
    double argument = valueOf(s, f, i.right, latest);
    double value = function(i.wide, argument);
    if (!Double.isFinite(value)) {
      throw noValue(i, argument, value);
    }
    return result(s, f, i, value);
  }

  /** 1 or 0. */
  static int less(int[] s, int f, Instruction i, double latest) {
    return valueOf(s, f, i.left, latest) < valueOf(s, f, i.right, latest) ? 1 : 0;
  }

  private static double sum(int[] s, int f, Instruction i, double left, double right) {
    return result(s, f, i, finite(left + right, i, left, " + ", right));
  }

  private static double difference(int[] s, int f, Instruction i, double left, double right) {
    return result(s, f, i, finite(left - right, i, left, " - ", right));
  }

  private static double product(int[] s, int f, Instruction i, double latest) {
    double left = valueOf(s, f, i.left, latest);
    double right = i.right == i.left ? left : valueOf(s, f, i.right, latest);
    return finite(left * right, i, left, " * ", right);
  }

  private static double valueOf(int[] s, int f, RealOperand operand, double latest) {
    Instruction.pin();
    if (operand instanceof RealOperand.Pair pair) {
      return Reals.at(s, f + pair.register());
    } else if (operand instanceof RealOperand.Latest) {
      return latest;
    } else if (operand instanceof RealOperand.Element element) {
      return Reals.at(s, positionOf(s, f, element));
    } else if (operand instanceof RealOperand.Constant constant) {
      return constant.value();
    } else if (operand instanceof RealOperand.Converted converted) {
      return s[f + converted.register()];
    }
    return Reals.at(s, ((RealOperand.At) operand).place().place(s, f));
  }

  private static double result(int[] s, int f, Instruction i, double value) {
    RealOperand result = i.result;
    if (result instanceof RealOperand.Pair pair) {
      Reals.put(s, f + pair.register(), value);
    } else if (result instanceof RealOperand.Element element) {
      Reals.put(s, positionOf(s, f, element), value);
    } else if (result instanceof RealOperand.At at) {
      Reals.put(s, at.place().place(s, f), value);
    }
    return value;
  }

  private static int positionOf(int[] s, int f, RealOperand.Element element) {
    return Operands.positionOf(s, f, element.index()) + element.offset();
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

  private static double function(WideOpcode function, double argument) {
    if (function == WideOpcode.SQRT) {
      return Math.sqrt(argument);
    } else if (function == WideOpcode.REALABS) {
      return Math.abs(argument);
    }
    return function == WideOpcode.REALMINUS ? -argument : strictFunction(function, argument);
  }

  /** The strict functions give the same digits on every machine. */
  private static double strictFunction(WideOpcode function, double argument) {
    return switch (function) {
      case SIN -> StrictMath.sin(argument);
      case COS -> StrictMath.cos(argument);
      case ARCTAN -> StrictMath.atan(argument);
      case EXP -> StrictMath.exp(argument);
      default -> StrictMath.log(argument);
    };
  }

  private static Fault noValue(Instruction at, double argument, double value) {
    String why = value > 0 ? " is too large for a real" : " is undefined";
    return Fault.arithmetic(at, at.wide.mnemonic() + "(" + argument + ")" + why);
  }

  /** What fits in 16 bits fits on every machine. */
  static Instruction truncate(
      int[] s, int f, Instruction i, double latest, Architecture architecture) {
    double value = valueOf(s, f, i.right, latest);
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
