package edison.bench.counts;

import edison.vm.core.register.Forwarding;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The shares of all dispatches that instructions take, and that pairs of them take. */
final class Tally {
  /** A share in per cent, and the number of programs that add to it. */
  record Share(double percent, int programs) {
    static final Share NONE = new Share(0, 0);

    Share plus(Share other) {
      return new Share(percent + other.percent, programs + other.programs);
    }
  }

  final Map<String, Share> instructions = new HashMap<>();

  /** Each pair could be one dispatch, if it were a superinstruction. */
  final Map<String, Share> pairs = new HashMap<>();

  /**
   * Adds how often one program has dispatched each of its instructions, at a weight in per cent.
   */
  void add(Map<Instruction, Integer> counts, double weight) {
    double total = counts.values().stream().mapToInt(Integer::intValue).sum();
    Map<String, Double> own = new HashMap<>();
    Map<String, Double> ownPairs = new HashMap<>();
    counts.forEach(
        (instruction, count) -> {
          double percent = weight * count / total;
          own.merge(nameOf(instruction), percent, Double::sum);
          pairAt(instruction).ifPresent(pair -> ownPairs.merge(pair, percent, Double::sum));
        });
    own.forEach((name, percent) -> instructions.merge(name, new Share(percent, 1), Share::plus));
    ownPairs.forEach((name, percent) -> pairs.merge(name, new Share(percent, 1), Share::plus));
  }

  private static String nameOf(Instruction instruction) {
    String name = instruction.op.mnemonic();
    return instruction.op == Op.WIDE ? name + " " + instruction.wide.mnemonic() : name;
  }

  private static Optional<String> pairAt(Instruction first) {
    Instruction last = first;
    for (Op form = first.op; form.rest().isPresent(); form = form.rest().get()) {
      last = last.next;
    }
    Instruction second = last.next;
    if (second == null || !goesStraightOn(last.op.plain())) {
      return Optional.empty();
    }
    String joint = joint(last, second).map(operand -> " >" + operand + " ").orElse(" + ");
    return Optional.of(nameOf(first) + joint + nameOf(second));
  }

  private static boolean goesStraightOn(Op op) {
    return !op.has(Trait.TEST) && !op.name().startsWith("CALL") && op != Op.WIDE && op != Op.ENTER;
  }

  private static Optional<Forwarding> joint(Instruction first, Instruction second) {
    boolean isRead = first.op.has(Trait.WORD) && second.reads(first.a);
    return Stream.of(Forwarding.values())
        .filter(way -> isRead)
        .filter(way -> way != Forwarding.NOTHING && way.joins(first, second))
        .filter(way -> way != Forwarding.A || second.op.has(Trait.READS_A))
        .findFirst();
  }
}
