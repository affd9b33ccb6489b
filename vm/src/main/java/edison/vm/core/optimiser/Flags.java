package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What can be known of the flags that steer a procedure's loops. A {@code bool} may hold any word,
 * so there are four kinds of value, and a fact says that a flag is not of one kind.
 */
final class Flags {
  /** The facts about flags are this many low bits of a {@code long}. */
  static final int FACTS = 32;

  private static final int ZERO = 1;
  private static final int ONE = 2;
  private static final int OTHER_EVEN = 4;
  private static final int OTHER_ODD = 8;
  private static final int KINDS = 4;
  private static final long ANY = ZERO | ONE | OTHER_EVEN | OTHER_ODD;

  private final List<Integer> registers = new ArrayList<>();

  /** A flag is a variable that loops both test and give a truth value. */
  Flags(FlowGraph graph) {
    Set<Integer> assigned = new HashSet<>();
    for (int at = 0; at < graph.size(); at++) {
      if (graph.isInLoop(at) && assignsTruth(graph.get(at))) {
        assigned.add(graph.get(at).a);
      }
    }
    for (int at = 0; at < graph.size() && registers.size() < FACTS / KINDS; at++) {
      if (graph.isInLoop(at) && testsTruth(graph.get(at)) && assigned.remove(graph.get(at).b)) {
        registers.add(graph.get(at).b);
      }
    }
  }

  static boolean assignsTruth(Instruction at) {
    boolean isTruth = at.op == Op.SET ? at.k == 0 || at.k == 1 : Relations.isRelation(at);
    return isTruth && at.a < at.firstTemporary;
  }

  private static boolean testsTruth(Instruction at) {
    return (at.op == Op.IF_WITHIN || at.op == Op.IF_AND_K)
        && at.b < at.firstTemporary
        && kindsThatFail(at, true) + kindsThatFail(at, false) == ANY;
  }

  /** The kinds of value of which none gives a test this outcome. */
  private static long kindsThatFail(Instruction test, boolean outcome) {
    long passing = 0;
    if (test.op == Op.IF_AND_K) {
      passing = test.k == 1 ? ONE | OTHER_ODD : 0;
    } else {
      Range range = Range.of(test);
      Range narrow = range.wraps() ? range.complement() : range;
      if (narrow.first() == narrow.last() && (narrow.first() == 0 || narrow.first() == 1)) {
        long only = narrow.first() == 0 ? ZERO : ONE;
        passing = range.wraps() ? ANY - only : only;
      }
    }
    return passing == 0 ? 0 : outcome ? ANY - passing : passing;
  }

  boolean isEmpty() {
    return registers.isEmpty();
  }

  /** All the facts about a register; none unless it is a flag. */
  long about(int register) {
    return factsOf(register, ANY);
  }

  long about(Span span) {
    long facts = 0;
    for (int register : registers) {
      facts |= span.holds(register) ? about(register) : 0;
    }
    return facts;
  }

  /** The facts about the flags that a loop does not assign, given an instruction of it. */
  long aboutUnassigned(FlowGraph graph, int number) {
    long facts = 0;
    for (int register : registers) {
      facts |= graph.loopAssigns(number, register) ? 0 : about(register);
    }
    return facts;
  }

  /** All the facts about the flag that an instruction tests. */
  long testedBy(Instruction at) {
    return testsTruth(at) ? about(at.b) : 0;
  }

  /** What holds when the test of a flag has had an outcome. */
  long afterTest(Instruction test, boolean outcome) {
    return factsOf(test.b, kindsThatFail(test, outcome));
  }

  /** What holds when a register has been given a truth value. */
  long afterAssignment(int register, boolean value) {
    return factsOf(register, ANY - (value ? ONE : ZERO));
  }

  private long factsOf(int register, long excludedKinds) {
    int number = registers.indexOf(register);
    return number < 0 ? 0 : excludedKinds << (KINDS * number);
  }
}
