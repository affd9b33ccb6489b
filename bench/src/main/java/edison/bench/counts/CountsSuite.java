package edison.bench.counts;

import edison.bench.counts.Tally.Share;
import edison.bench.measure.Suite;
import edison.bench.measure.Table;
import edison.vm.code.InvalidCodeException;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Lists what each instruction is worth on the corpus, and the pairs that could be joined next. */
public final class CountsSuite implements Suite {
  /** The rest is shared among the other programs. */
  private static final double PERCENT_FOR_THE_COMPILER = 25;

  /** A shorter program counts for less; a longer one does not count for more. */
  private static final int FULL_LENGTH = 3_000;

  private static final double LEAST_PERCENT_OF_A_PAIR = 0.04;

  @Override
  public String name() {
    return "counts";
  }

  @Override
  public void run(Table table) throws IOException, InvalidCodeException {
    Tally tally = new Tally();
    tally.add(Corpus.selfCompilation(), PERCENT_FOR_THE_COMPILER);
    List<Map<Instruction, Integer>> programs = Corpus.programs();
    double lengths = programs.stream().mapToInt(CountsSuite::length).sum();
    for (Map<Instruction, Integer> program : programs) {
      tally.add(program, (100 - PERCENT_FOR_THE_COMPILER) * length(program) / lengths);
    }
    for (Op op : Op.values()) {
      if (op.rest().isPresent()) {
        tally.instructions.putIfAbsent(op.mnemonic(), Share.NONE);
      }
    }
    table.note("per cent of the dispatches of the compiler and " + programs.size() + " programs");
    list(tally.instructions, 0, table);
    table.note("pairs; >B says that the result goes to operand b");
    list(tally.pairs, LEAST_PERCENT_OF_A_PAIR, table);
  }

  private static int length(Map<Instruction, Integer> counts) {
    return Math.min(FULL_LENGTH, counts.values().stream().mapToInt(Integer::intValue).sum());
  }

  private static void list(Map<String, Share> shares, double leastPercent, Table table) {
    shares.entrySet().stream()
        .filter(entry -> entry.getValue().percent() >= leastPercent)
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue().percent()))
        .forEach(
            entry ->
                table.note(
                    String.format(
                        Locale.ROOT,
                        "%7.3f in %3d  %s",
                        entry.getValue().percent(),
                        entry.getValue().programs(),
                        entry.getKey())));
  }
}
