package edison.vm.core.optimiser;

import edison.vm.core.register.Guards;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import edison.vm.core.register.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the shared words that pure guards only compare. Such a word is read by the test itself, so
 * that the process sleeps until the outcome would change, and not just the word.
 */
final class GuardComparisons {
  /** A test, and the instructions that watch and load one of its operands. */
  private record Reading(Instruction watch, Instruction load, Instruction test) {}

  private final Program program;

  /** The instructions of the guards of one {@code when} statement. */
  private final Set<Instruction> guards = new HashSet<>();

  /** Where false guards lead: the {@link Op#PASS} before their {@link Op#WAIT}. */
  private final Instruction wait;

  private GuardComparisons(Program program, Instruction wait) {
    this.program = program;
    this.wait = wait;
  }

  /** Instructions that are no longer needed become jumps. */
  static void findIn(List<Instruction> instructions, Program program) {
    for (int index = 0; index < instructions.size(); index++) {
      Instruction wait = instructions.get(index);
      if (wait.op == Op.PASS) {
        new GuardComparisons(program, wait).rewrite(instructions.subList(0, index));
      }
    }
  }

  private void rewrite(List<Instruction> before) {
    List<Instruction> inOrder = guardsIn(before);
    for (Instruction instruction : inOrder) {
      if (instruction.op == Op.CALL_WATCHED) {
        Shortcuts.skip(wait);
        return;
      }
    }
    // Whatever calls there were have been inlined.
    waitBehind(wait).guards = Guards.PURE;
    guards.addAll(inOrder);
    List<Reading> readings = new ArrayList<>();
    for (int index = 0; index < inOrder.size(); index++) {
      Instruction instruction = inOrder.get(index);
      if (instruction.op == Op.GUARD) {
        Shortcuts.skip(instruction);
      } else if (instruction.op == Op.WATCH && isLoaded(instruction)) {
        Optional<Instruction> test = testOf(inOrder.subList(index + 1, inOrder.size()));
        if (test.isPresent()) {
          offer(new Reading(instruction, instruction.next, test.get()), readings);
        }
      }
    }
    for (Reading reading : readings) {
      merge(reading);
    }
    for (Reading reading : readings) {
      Instruction test = reading.test();
      test.notesTarget = matters(test.target, test.next);
      test.notesNext = matters(test.next, test.target);
    }
  }

  private static Instruction waitBehind(Instruction pass) {
    Instruction at = pass;
    while (at.op != Op.WAIT) {
      at = Shortcuts.destination(at.next);
    }
    return at;
  }

  private List<Instruction> guardsIn(List<Instruction> before) {
    int start = program.startOfGuards(program.offsetOf(wait));
    int first = before.size();
    while (first > 0 && offsetBesideWait(before.get(first - 1)) >= start) {
      first--;
    }
    List<Instruction> found = new ArrayList<>();
    for (Instruction instruction : before.subList(first, before.size())) {
      if (program.isGuardOf(start, offsetBesideWait(instruction))) {
        found.add(instruction);
      }
    }
    return found;
  }

  /** Where an instruction, or the call that it is part of, stands in the wait's procedure. */
  private int offsetBesideWait(Instruction instruction) {
    Instruction part = instruction;
    while (part != null && part.inlinedAt != wait.inlinedAt) {
      part = part.inlinedAt;
    }
    return part == null ? -1 : program.offsetOf(part);
  }

  private static boolean isLoaded(Instruction watch) {
    return watch.words == 1 && watch.next.op == Op.LOAD;
  }

  /** The test that takes the word which the first instruction loads, if it can load it itself. */
  private static Optional<Instruction> testOf(List<Instruction> following) {
    Instruction load = following.get(0);
    boolean isTemporary = load.a >= load.firstTemporary;
    for (int index = 1; index < following.size(); index++) {
      Instruction at = following.get(index);
      if (at.reads(load.a)) {
        // The result of an inlined function has a test of its own, straight behind it.
        boolean isOnlyReader = isTemporary || (load.next == at && load.a >= at.firstTemporary);
        return isOnlyReader && at.op.has(Trait.TEST) ? Optional.of(at) : Optional.empty();
      }
      boolean isPlain =
          at.op == Op.WATCH || at.op == Op.GO || at.op.has(Trait.TEST) || at.op.has(Trait.WORD);
      boolean spoils =
          at.op.has(Trait.WORD)
              && (at.a == load.a || (load.pointerMask != 0 && at.a == load.pointer));
      if (!isTemporary || !isPlain || spoils) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Of two shared operands only one is compared: by choice a single variable, as a clock is. */
  private static void offer(Reading reading, List<Reading> readings) {
    for (int index = 0; index < readings.size(); index++) {
      if (readings.get(index).test() == reading.test()) {
        if (readings.get(index).load().pointerMask != 0 && reading.load().pointerMask == 0) {
          readings.set(index, reading);
        }
        return;
      }
    }
    readings.add(reading);
  }

  private static void merge(Reading reading) {
    Instruction test = reading.test();
    Instruction load = reading.load();
    boolean isLeft = test.b == load.a;
    test.op =
        switch (test.op) {
          case IF_WITHIN -> Op.WHEN_WITHIN;
          case IF_EQUAL -> Op.WHEN_EQUAL;
          case IF_LESS -> isLeft ? Op.WHEN_LESS : Op.WHEN_GREATER;
          case IF_AND -> Op.WHEN_AND;
          case IF_AND_K -> Op.WHEN_AND_K;
          default -> throw new IllegalStateException(test.op + " is no test");
        };
    test.c = isLeft ? test.c : test.b;
    test.b = 0;
    test.takePlaceOf(load);
    Shortcuts.skip(reading.watch());
    Shortcuts.skip(load);
  }

  /**
   * Whether the process can come to wait because a test has led here and not to the other side. It
   * cannot if the guard is then true, or if the rest of a conjunction leads to that side anyway.
   */
  private boolean matters(Instruction taken, Instruction other) {
    Instruction otherSide = Shortcuts.destination(other);
    Set<Instruction> seen = new HashSet<>();
    Set<Instruction> seenAfterWrite = new HashSet<>();
    Deque<Instruction> byTestsAlone = new ArrayDeque<>(List.of(taken));
    Deque<Instruction> afterWrite = new ArrayDeque<>();
    while (!byTestsAlone.isEmpty() || !afterWrite.isEmpty()) {
      boolean hasWritten = byTestsAlone.isEmpty();
      Instruction at = Shortcuts.destination((hasWritten ? afterWrite : byTestsAlone).remove());
      if (at == otherSide && (!hasWritten || at == wait)) {
        continue;
      }
      if (at == wait) {
        return true;
      } else if (guards.contains(at) && (hasWritten ? seenAfterWrite : seen).add(at)) {
        Deque<Instruction> queue = hasWritten || !at.op.has(Trait.TEST) ? afterWrite : byTestsAlone;
        if (at.next != null) {
          queue.add(at.next);
        }
        if (at.op.has(Trait.TEST)) {
          queue.add(at.target);
        }
      }
    }
    return false;
  }
}
