package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns a long row of tests of one variable, such as a {@code case} statement, into one choice. */
final class CaseTables {
  /** Fewer tests are quicker than a table, since the host's processor can guess their outcomes. */
  private static final int FEWEST_TESTS = 4;

  private static final int MOST_ENTRIES = 256;

  private CaseTables() {}

  /** The code has no jumps. The later tests of a row remain, for whatever leads to them. */
  static void makeIn(List<Instruction> code) {
    Set<Instruction> covered = new HashSet<>();
    for (Instruction first : code) {
      if (isLabel(first, first.b) && isLabel(onMiss(first), first.b) && !covered.contains(first)) {
        List<Instruction> row = rowFrom(first);
        if (row.size() >= FEWEST_TESTS) {
          covered.addAll(row);
          tabulate(row);
        }
      }
    }
  }

  private static boolean isLabel(Instruction at, int variable) {
    return at.op == Op.IF_WITHIN && at.b == variable && variable < at.firstTemporary;
  }

  /** The tests that follow each other when they miss, as far as their labels fit into a table. */
  private static List<Instruction> rowFrom(Instruction first) {
    List<Instruction> row = new ArrayList<>();
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (Instruction at = first;
        isLabel(at, first.b) && row.size() < MOST_ENTRIES;
        at = onMiss(at)) {
      least = Math.min(least, labelsOf(at).first());
      greatest = Math.max(greatest, labelsOf(at).last());
      if (greatest - least >= MOST_ENTRIES) {
        break;
      }
      row.add(at);
    }
    return row;
  }

  private static void tabulate(List<Instruction> row) {
    int least = Integer.MAX_VALUE;
    int greatest = Integer.MIN_VALUE;
    for (Instruction test : row) {
      least = Math.min(least, labelsOf(test).first());
      greatest = Math.max(greatest, labelsOf(test).last());
    }
    Instruction otherwise = onMiss(row.get(row.size() - 1));
    Instruction[] entries = new Instruction[greatest - least + 1];
    Arrays.fill(entries, otherwise);
    for (int index = row.size() - 1; index >= 0; index--) {
      Instruction test = row.get(index);
      Range labels = labelsOf(test);
      Arrays.fill(
          entries,
          labels.first() - least,
          labels.last() - least + 1,
          Range.of(test).wraps() ? test.next : test.target);
    }
    Instruction choice = row.get(0);
    choice.op = Op.CASE;
    new Range(least, greatest).writeTo(choice);
    choice.low = least;
    choice.entries = entries;
    choice.next = otherwise;
    choice.target = null;
  }

  private static Range labelsOf(Instruction test) {
    return Range.of(test).wraps() ? Range.of(test).complement() : Range.of(test);
  }

  private static Instruction onMiss(Instruction test) {
    return Range.of(test).wraps() ? test.target : test.next;
  }
}
