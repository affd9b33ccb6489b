package edison.vm.core.register;

import edison.vm.code.ListedLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Shows register code as text, by filling in the effects that {@link Op} gives. */
public final class RegisterListing {
  private static final Pattern OPERAND = Pattern.compile("\\$(.)");

  private final List<Instruction> instructions;
  private final IdentityHashMap<Instruction, Integer> numbers = new IdentityHashMap<>();

  public RegisterListing(RegisterCode code) {
    instructions = code.instructions();
    for (Instruction instruction : instructions) {
      numbers.put(instruction, numbers.size());
    }
  }

  /** The whole program, which was translated for the given address. */
  public List<ListedLine> lines(int address) {
    List<ListedLine> lines = new ArrayList<>();
    for (Instruction instruction : instructions) {
      lines.add(new ListedLine(instruction.origin - address, textOf(instruction)));
    }
    return lines;
  }

  public boolean holds(Instruction instruction) {
    return numbers.containsKey(instruction);
  }

  /** Up to {@code count} instructions from {@code first} on; none if it is of another program. */
  public List<Instruction> from(Instruction first, int count) {
    int number = numbers.getOrDefault(first, instructions.size());
    return instructions.subList(number, Math.min(instructions.size(), number + count));
  }

  /** The instruction's number, name and effect. A plus marks a superinstruction. */
  public String textOf(Instruction instruction) {
    int number = numbers.get(instruction);
    Op op = instruction.op;
    String name = op.plain().mnemonic() + (op.rest().isPresent() ? " +" : "");
    String effect =
        OPERAND
            .matcher(op.effect())
            .replaceAll(found -> Matcher.quoteReplacement(operand(instruction, found.group(1))));
    if (instruction.next != null && numbers.get(instruction.next) != number + 1) {
      effect +=
          (op.has(Trait.TEST) || op == Op.CASE ? " else " : "; go to ") + label(instruction.next);
    }
    return String.format("%5s  %-17s %s", number, name, effect);
  }

  private String operand(Instruction instruction, String letter) {
    return switch (letter) {
      case "a" -> register(instruction.a);
      case "b" -> register(instruction.b);
      case "c" -> register(instruction.c);
      case "k" -> Integer.toString(instruction.k);
      case "n" -> Integer.toString(instruction.words);
      case "m" -> place(instruction);
      case "e" -> element(instruction);
      case "r" -> range(Range.of(instruction));
      case "t" -> label(instruction.target);
      case "l" ->
          Arrays.stream(instruction.entries)
              .map(this::label)
              .collect(Collectors.joining(", ", "(", ")"));
      case "x" -> real(instruction.left);
      case "y" -> real(instruction.right);
      case "z" -> real(instruction.result);
      case "p" -> real(instruction.product.left) + " * " + real(instruction.product.right);
      case "w" -> instruction.wide.mnemonic();
      case "v" ->
          Arrays.stream(instruction.values)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", ", "(", ")"));
      default -> throw new IllegalArgumentException("no operand is called " + letter);
    };
  }

  private String label(Instruction instruction) {
    return numbers.get(instruction).toString();
  }

  private static String register(int number) {
    return "r" + number;
  }

  private static String place(Instruction instruction) {
    if (instruction.pointerMask == 0 && instruction.frameMask == 0) {
      return "[#" + Integer.toOctalString(2 * instruction.offset) + "]";
    }
    String base = instruction.frameMask == 0 ? register(instruction.pointer) : "frame";
    return "[" + base + signed(instruction.offset) + "]";
  }

  private static String element(Instruction instruction) {
    int shift = instruction.folded == null ? 0 : instruction.folded.k;
    int low = instruction.low + shift;
    String index = register(instruction.c) + signed(shift);
    return place(instruction) + "[" + index + " in " + low + ":" + (low + instruction.last) + "]";
  }

  private static String real(RealOperand operand) {
    if (operand instanceof RealOperand.Pair pair) {
      return "pair " + register(pair.register());
    } else if (operand instanceof RealOperand.Constant constant) {
      return Double.toString(constant.value());
    } else if (operand instanceof RealOperand.Converted converted) {
      return "float " + register(converted.register());
    } else if (operand instanceof RealOperand.At at) {
      return place(at.place());
    } else if (operand instanceof RealOperand.Element element) {
      return element(element.index()) + signed(element.offset());
    }
    return "latest";
  }

  private static String signed(int number) {
    return number == 0 ? "" : (number > 0 ? "+" : "") + number;
  }

  private static String range(Range range) {
    Range plain = range.wraps() ? range.complement() : range;
    if (plain.first() == plain.last()) {
      return (range.wraps() ? "<> " : "= ") + plain.first();
    }
    if (range.first() == Integer.MIN_VALUE) {
      return "<= " + range.last();
    }
    if (range.last() == Integer.MAX_VALUE) {
      return ">= " + range.first();
    }
    return (range.wraps() ? "not in " : "in ") + plain.first() + ":" + plain.last();
  }
}
