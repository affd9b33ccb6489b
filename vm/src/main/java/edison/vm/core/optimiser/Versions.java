package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Gives the instructions of a loop a version for each set of facts with which they are reached, and
 * leaves out of a version what its facts make needless: a test of one of the {@link Flags}, or the
 * computing of one of the {@link KeptAddresses}. The first turn of a loop thus does all its work in
 * the order of the text, and fails where it always did; the later ones do less.
 *
 * <p>A set of facts is a {@code long}. The original instruction is the version that assumes
 * nothing, and so is right wherever it is reached from.
 */
final class Versions {
  private static final int MOST_FOR_AN_INSTRUCTION = 5;

  /** These bound the time and the memory that a very large program takes to load. */
  private static final int LONGEST_STRETCH = 2_000;

  private static final int MOST_ADDED = 20_000;

  private record Version(int number, long facts, Instruction code) {}

  private final FlowGraph graph;
  private final Flags flags;
  private final KeptAddresses addresses;

  /** The instructions as they were; null for one that is not copied, and ends all facts. */
  private final Instruction[] patterns;

  /** By instruction: the facts that it spoils, and those that could be of use from there on. */
  private final long[] spoilt;

  private final long[] useful;
  private final List<List<Version>> versions = new ArrayList<>();
  private final Deque<Version> unfinished = new ArrayDeque<>();
  private final List<Instruction> added = new ArrayList<>();

  private Versions(FlowGraph graph, Flags flags, KeptAddresses addresses) {
    this.graph = graph;
    this.flags = flags;
    this.addresses = addresses;
    patterns = new Instruction[graph.size()];
    spoilt = new long[graph.size()];
    useful = new long[graph.size()];
    for (int number = 0; number < graph.size(); number++) {
      versions.add(new ArrayList<>());
      Instruction at = graph.get(number);
      if (Span.isKnownFor(at) && at.op != Op.GO) {
        patterns[number] = at.copy();
        Span written = addresses.writtenBy(at);
        spoilt[number] = flags.about(written) | addresses.spoiltBy(written);
      }
    }
    findUsefulFacts();
  }

  /** The code has no jumps; instructions that are no longer needed become such. */
  static List<Instruction> makeIn(List<Instruction> code) {
    List<Instruction> out = new ArrayList<>(code.size());
    Deque<Instruction> open = new ArrayDeque<>();
    int start = 0;
    boolean isPromising = false;
    for (int index = 0; index < code.size(); index++) {
      Instruction at = code.get(index);
      boolean opens = at.op == Op.ENTER || at.op == Op.ENTER_PROCESS;
      boolean closes =
          at.op == Op.RETURN
              || at.op == Op.END_TASK
              || at.op == Op.END_PROCESS
              || at.op == Op.LOAD_PROGRAM
              || at.op == Op.LEAVE_PROGRAM;
      if (opens || closes) {
        boolean isAffordable = index - start <= LONGEST_STRETCH && out.size() - index < MOST_ADDED;
        if (isPromising && isAffordable && open.element().op == Op.ENTER) {
          out.addAll(madeFor(code.subList(start, index), open.element()));
        }
        start = index + 1;
        isPromising = false;
      }
      if (opens) {
        open.push(at);
      } else if (closes) {
        open.pop();
      }
      isPromising |= Flags.assignsTruth(at) || KeptAddresses.computesAddress(at);
      out.add(at);
    }
    return out;
  }

  private static List<Instruction> madeFor(List<Instruction> stretch, Instruction entry) {
    FlowGraph graph = new FlowGraph(stretch);
    Flags flags = new Flags(graph);
    KeptAddresses addresses = new KeptAddresses(graph, entry, entry.words);
    return flags.isEmpty() && addresses.isEmpty()
        ? List.of()
        : new Versions(graph, flags, addresses).make();
  }

  private void findUsefulFacts() {
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (int number = graph.size() - 1; number >= 0; number--) {
        Instruction at = patterns[number];
        if (at != null) {
          // A relation need not assign what its flag holds already.
          long facts =
              usefulAfter(number)
                  & (Relations.isRelation(at)
                      ? ~spoilt[number] | flags.about(at.a)
                      : ~spoilt[number]);
          facts |= flags.testedBy(at) | addresses.computedBy(at);
          hasGrown |= facts != useful[number];
          useful[number] = facts;
        }
      }
    }
  }

  private long usefulAfter(int number) {
    return usefulAt(graph.next(number)) | usefulAt(graph.target(number));
  }

  private long usefulAt(int number) {
    return number == FlowGraph.OUTSIDE ? 0 : useful[number];
  }

  private List<Instruction> make() {
    versionAt(0, 0);
    for (int number = 0; number < graph.size(); number++) {
      if (patterns[number] == null && graph.next(number) != FlowGraph.OUTSIDE) {
        versionAt(graph.next(number), 0);
      }
      while (!unfinished.isEmpty()) {
        finish(unfinished.pop());
      }
    }
    return added;
  }

  /** Leaves out what the facts allow, and links a version to those of its successors. */
  private void finish(Version version) {
    Instruction code = version.code();
    int number = version.number();
    long known = version.facts();
    long facts = known & ~spoilt[number];
    if (known != 0) {
      added.add(code);
    }
    if (code.op.has(Trait.TEST)) {
      finishTest(version);
    } else if (!Flags.assignsTruth(code) || flags.about(code.a) == 0) {
      long address = addresses.computedBy(code);
      code.next = successor(version, false, facts | address);
      skipIf((known & address) != 0, code);
    } else if (code.op == Op.SET) {
      finishAssignment(version, code);
    } else if ((usefulAfter(number) & flags.about(code.a)) != 0) {
      Instruction ifFalse = assignment(version, 0);
      Relations.becomeTest(code, assignment(version, 1), ifFalse);
    } else {
      code.next = successor(version, false, facts);
    }
  }

  private void finishTest(Version version) {
    Instruction test = version.code();
    long all = flags.testedBy(test);
    long ifTrue = version.facts() | (all == 0 ? 0 : flags.afterTest(test, true));
    long ifFalse = version.facts() | (all == 0 ? 0 : flags.afterTest(test, false));
    // Facts that leave a flag no value at all show that an outcome is impossible.
    boolean isAlwaysFalse = all != 0 && (ifTrue & all) == all;
    boolean isAlwaysTrue = all != 0 && (ifFalse & all) == all;
    if (isAlwaysTrue || isAlwaysFalse) {
      test.next = successor(version, isAlwaysTrue, version.facts());
      Shortcuts.skip(test);
    } else {
      test.next = successor(version, false, ifFalse);
      test.target = successor(version, true, ifTrue);
    }
  }

  private Instruction assignment(Version relation, int truth) {
    Instruction set = relation.code().copy();
    set.op = Op.SET;
    set.k = truth;
    added.add(set);
    finishAssignment(relation, set);
    return set;
  }

  private void finishAssignment(Version version, Instruction set) {
    long value = flags.afterAssignment(set.a, set.k == 1);
    set.next = successor(version, false, (version.facts() & ~spoilt[version.number()]) | value);
    skipIf((version.facts() & value) == value, set);
  }

  private static void skipIf(boolean isNeedless, Instruction instruction) {
    if (isNeedless) {
      Shortcuts.skip(instruction);
    }
  }

  /** A loop goes on testing a flag that it does not assign, since the front panel might. */
  private Instruction successor(Version from, boolean isTarget, long facts) {
    int number = isTarget ? graph.target(from.number()) : graph.next(from.number());
    if (number == FlowGraph.OUTSIDE) {
      return isTarget ? patterns[from.number()].target : patterns[from.number()].next;
    }
    boolean repeats = FlowGraph.leadsBack(from.number(), number);
    return versionAt(number, repeats ? facts & ~flags.aboutUnassigned(graph, number) : facts);
  }

  /** Where there are too many versions, one that assumes less must do. */
  private Instruction versionAt(int number, long facts) {
    long wanted = facts & useful[number];
    List<Version> made = versions.get(number);
    Version nearest = null;
    for (Version version : made) {
      if ((version.facts() & ~wanted) == 0
          && (nearest == null || Long.bitCount(version.facts()) > Long.bitCount(nearest.facts()))) {
        nearest = version;
      }
    }
    boolean isFull = made.size() >= MOST_FOR_AN_INSTRUCTION;
    if (nearest != null && (isFull || nearest.facts() == wanted)) {
      return nearest.code();
    }
    Version version =
        wanted == 0 || isFull
            ? new Version(number, 0, graph.get(number))
            : new Version(number, wanted, patterns[number].copy());
    made.add(version);
    if (patterns[number] != null) {
      unfinished.push(version);
    }
    return version.code();
  }
}
