package edison.app.generated;

import edison.app.generated.Model.ValueType;
import java.util.Arrays;

/** The operators of the language, on values that are arrays of words. */
final class Words {
  private Words() {}

  static int[] apply(String operator, ValueType operands, int[] left, int[] right) {
    if (operator.equals("=") || operator.equals("<>")) {
      return truth(Arrays.equals(left, right) == operator.equals("="));
    } else if (operator.equals("in")) {
      return truth((right[member(left[0]) / 16] & 1 << left[0] % 16) != 0);
    } else if (operands == ValueType.INTS) {
      int[] set = new int[left.length];
      Arrays.setAll(set, word -> bits(operator, left[word], right[word]));
      return set;
    }
    int x = left[0];
    int y = right[0];
    return switch (operator) {
      case "+" -> checked(x + y);
      case "-" -> checked(x - y);
      case "*" -> checked(x * y);
      case "div" -> checked(y == 0 ? Integer.MAX_VALUE : x / y);
      case "mod" -> checked(y == 0 || x / y > Short.MAX_VALUE ? Integer.MAX_VALUE : x % y);
      case "and" -> new int[] {x & y};
      case "or" -> new int[] {x | y};
      case "<" -> truth(x < y);
      case "<=" -> truth(x <= y);
      case ">" -> truth(x > y);
      case ">=" -> truth(x >= y);
      default -> throw new IllegalArgumentException(operator);
    };
  }

  private static int bits(String operator, int left, int right) {
    return operator.equals("+")
        ? left | right
        : operator.equals("*") ? left & right : left & ~right;
  }

  static int[] setOf(int[] members) {
    int[] set = new int[ValueType.INTS.words];
    for (int member : members) {
      set[member(member) / 16] |= 1 << member % 16;
    }
    return set;
  }

  private static int member(int value) {
    return within(value, 0, 127);
  }

  static int[] checked(int value) {
    return new int[] {within(value, Short.MIN_VALUE, Short.MAX_VALUE)};
  }

  static int within(int value, int lower, int upper) {
    if (value < lower || value > upper) {
      throw new Outcome.Stop(Outcome.Ending.RANGE_FAILURE);
    }
    return value;
  }

  static int[] truth(boolean value) {
    return new int[] {value ? 1 : 0};
  }
}
