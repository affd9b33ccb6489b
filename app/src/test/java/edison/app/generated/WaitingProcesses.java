package edison.app.generated;

import static java.util.stream.Collectors.joining;

import edison.app.generated.Outcome.Ending;
import edison.app.generated.Product.Way;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * An Edison program in which many processes wait on the same few words, which they reach in every
 * way that the language has. A process that the core wakes late, early or never shows in the order
 * of the output. The right order is found by polling, as in 1982.
 */
final class WaitingProcesses {
  private static final String PROGRAM =
      """
      record pair (left, right: int) array row [0:2] (int) set ints (int)
      %s\
        var n, ball: int; both: pair; cells: row; done: bool
        proc valueof(var v: int): int begin val valueof := v end
        proc cell(i: int): int begin val cell := cells[i] end
        proc getn: int
          proc deeper: int begin val deeper := valueof(n) end
        begin val getn := deeper end
        proc holds(var v: int; x: int): bool begin val holds := v = x end
        proc between(var v, u: int): bool begin val between := (v > 0) and (u < 2) end
        proc either(var v, u: int): bool
        begin if v = 1 do val either := true else true do val either := u = 2 end end
        proc total: int
          var i, sum: int
        begin i := 0; sum := 0;
          while i < 3 do if cells[i] > 0 do sum := sum + 1 end; i := i + 1 end; val total := sum
        end
        proc through(proc f: int): int begin val through := f end
        proc put(var v: int; x: int) begin v := x end
        proc pause
          var twice: bool
          proc again: bool begin val again := twice; twice := true end
        begin twice := false; when again do skip end end
      %s\
      begin n := 0; ball := 0; both := pair(0, 0); cells := row(0, 0, 0); done := false;
        cobegin %s
        end;
        show(n); show(both.left); show(both.right); show(cells[0]); show(cells[1]); show(cells[2])
      end
      """;

  private static final String WORKER =
      """
        proc %s(me: int; var w: int; var p: pair; var r: row)
        var round: int
        begin round := 0;
          while round < %d do round := round + 1;
          %s
          end
        end
      """;

  private static final String PLAYER =
      """
        proc %s
        var round: int
        begin round := 0;
          while round < %d do
            when ball = %d do ball := %d; show(%d); if round = %d do %s end end;
            round := round + 1
          end
        end
      """;

  private static final int MOST_ROUNDS = 20;

  /** The shared words, each of which holds 0, 1 or 2. */
  private static final List<String> WORDS =
      List.of("n", "both.left", "both.right", "cells[0]", "cells[1]", "cells[2]");

  private static final int LEFT = 1;
  private static final int CELLS = 3;

  /** A variable: the function takes the word that the process's var parameter stands for. */
  private record Word(String text, IntUnaryOperator position) {}

  private record Guard(String text, Predicate<Waiter> holds) {}

  private record Change(String text, Consumer<Waiter> effect) {}

  /** A statement: {@code attempt} carries it out, or says that the process must give way. */
  private record Step(String text, Predicate<Waiter> attempt) {}

  private static final class Waiter {
    final int number;
    final int parameter;
    final Deque<Step> steps;
    boolean isPausing;

    Waiter(int number, int parameter, List<Step> steps) {
      this.number = number;
      this.parameter = parameter;
      this.steps = new ArrayDeque<>(steps);
    }
  }

  private final Dice dice;
  private final int[] words = new int[WORDS.size()];
  private final StringBuilder output = new StringBuilder();
  private final StringBuilder procedures = new StringBuilder();
  private final List<Waiter> processes = new ArrayList<>();
  private final List<String> processTexts = new ArrayList<>();
  private final int favourite;
  private final int mostInGroup;

  /** A program that uses addresses has no calls inlined. */
  private final boolean usesAddresses;

  private boolean done;
  private int ball;
  private boolean inProcedure;
  private int labels;

  private WaitingProcesses(Dice dice) {
    this.dice = dice;
    this.favourite = dice.below(WORDS.size());
    this.usesAddresses = dice.chance(40);
    this.mostInGroup = dice.chance(10) ? 25 : 3;
  }

  static Trial of(Dice dice) {
    return new WaitingProcesses(dice).trial();
  }

  private Trial trial() {
    if (dice.chance(40)) {
      dice.part(this::players);
    }
    dice.several(0, 2, this::group);
    dice.part(this::stirrer);
    dice.several(0, 3, this::group);
    String text =
        PROGRAM.formatted(ProgramText.SHOW, procedures, String.join("\n  also ", processTexts));
    Ending ending = poll();
    for (int index = 0; ending == Ending.ENDED && index < words.length; index++) {
      output.append(words[index]).append(' ');
    }
    return new Trial(
        "p.edison",
        text,
        new Outcome(ending, 0, output.toString()),
        List.of(Way.CORE, Way.POLLED, Way.PDP11));
  }

  private Ending poll() {
    int turn = 0;
    int idleTurns = 0;
    while (!processes.isEmpty() && idleTurns < processes.size()) {
      Waiter process = processes.get(turn);
      idleTurns++;
      while (!process.steps.isEmpty() && process.steps.getFirst().attempt().test(process)) {
        process.steps.removeFirst();
        idleTurns = 0;
      }
      if (process.steps.isEmpty()) {
        processes.remove(turn);
        turn = 0;
      } else {
        idleTurns = process.isPausing ? 0 : idleTurns;
        turn = (turn + 1) % processes.size();
      }
    }
    return processes.isEmpty() ? Ending.ENDED : Ending.DEADLOCK;
  }

  /** One process whose statements stand in the cobegin, or some that call one procedure. */
  private List<Step> group() {
    inProcedure = dice.chance(70);
    List<Step> steps = dice.several(1, 4, () -> dice.chance(10) ? pause() : when());
    if (!inProcedure) {
      start(0, steps, sequence(steps));
      return steps;
    }
    String name = "worker" + ++labels;
    // Only a process that waits often comes to stay awake, and to get a follower.
    int rounds = dice.chance(40) ? 2 + dice.below(MOST_ROUNDS) : 1;
    procedures.append(WORKER.formatted(name, rounds, sequence(steps)));
    List<Step> all = Collections.nCopies(rounds, steps).stream().flatMap(List::stream).toList();
    for (int word : dice.several(1, mostInGroup, this::anyWord)) {
      String call = "%s(%d, %s, both, cells)";
      start(word, all, call.formatted(name, processes.size(), WORDS.get(word)));
    }
    return steps;
  }

  /** A few processes that hand one word round for a long time, and now and then change another. */
  private int players() {
    inProcedure = false;
    int count = 2 + dice.below(2);
    int rounds = 1 + dice.below(4 * MOST_ROUNDS);
    for (int player = 0; player < count; player++) {
      int mine = player;
      int moment = dice.below(rounds);
      Change change = dice.part(this::change);
      List<Step> steps = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        boolean isMoment = round == moment;
        steps.add(
            new Step(
                "",
                process -> {
                  boolean isMine = ball == mine;
                  if (isMine) {
                    ball = (mine + 1) % count;
                    output.append(mine).append(' ');
                    if (isMoment) {
                      change.effect().accept(process);
                    }
                  }
                  return isMine;
                }));
      }
      String name = "player" + ++labels;
      procedures.append(
          PLAYER.formatted(name, rounds, mine, (mine + 1) % count, mine, moment, change.text()));
      start(0, steps, name);
    }
    return count;
  }

  /** The process that keeps changing words, and at last releases most of the others. */
  private List<Step> stirrer() {
    inProcedure = false;
    List<Step> steps = new ArrayList<>();
    dice.several(0, 30, () -> List.of(dice.chance(85) ? always(change()) : pause(), pause()))
        .forEach(steps::addAll);
    steps.add(always(new Change("done := true", process -> done = true)));
    start(0, steps, sequence(steps));
    return steps;
  }

  private void start(int parameter, List<Step> steps, String text) {
    processTexts.add(processes.size() + " do " + text);
    processes.add(new Waiter(processes.size(), parameter, steps));
  }

  private static String sequence(List<Step> steps) {
    return steps.stream().map(Step::text).collect(joining(";\n    "));
  }

  private static Step always(Change change) {
    return new Step(
        change.text(),
        process -> {
          change.effect().accept(process);
          return true;
        });
  }

  private static Step pause() {
    return new Step(
        "pause",
        process -> {
          process.isPausing = !process.isPausing;
          return !process.isPausing;
        });
  }

  private Step when() {
    List<Step> branches = dice.several(1, dice.chance(35) ? 3 : 1, () -> branch(guard(3)));
    if (dice.chance(92)) {
      branches.add(branch(new Guard("done", process -> done)));
    }
    return new Step(
        branches.stream().map(Step::text).collect(joining("\n    else ", "when ", " end")),
        process -> branches.stream().anyMatch(branch -> branch.attempt().test(process)));
  }

  private Step branch(Guard guard) {
    int label = 100 * ++labels;
    boolean isNumbered = inProcedure;
    Change change = dice.chance(60) ? dice.part(this::change) : new Change("skip", process -> {});
    return new Step(
        "%s do show(%d%s); %s"
            .formatted(guard.text(), label, isNumbered ? " + me" : "", change.text()),
        process -> {
          boolean holds = guard.holds().test(process);
          if (holds) {
            output.append(label + (isNumbered ? process.number : 0)).append(' ');
            change.effect().accept(process);
          }
          return holds;
        });
  }

  private Guard guard(int depth) {
    return dice.part(() -> depth > 0 && dice.chance(45) ? junction(depth - 1) : relation());
  }

  private Guard junction(int depth) {
    Guard left = guard(depth);
    Guard right = guard(depth);
    return switch (dice.below(5)) {
      case 0 ->
          new Guard(
              "(%s or %s)".formatted(left.text(), right.text()), left.holds().or(right.holds()));
      case 1 ->
          new Guard(
              "(%s and not %s)".formatted(left.text(), right.text()),
              left.holds().and(right.holds().negate()));
      default ->
          new Guard(
              "(%s and %s)".formatted(left.text(), right.text()), left.holds().and(right.holds()));
    };
  }

  private Guard relation() {
    Word word = reading();
    int k = (1 + dice.below(3)) % 3;
    String text = word.text();
    return switch (dice.below(18)) {
      case 1 -> new Guard("(%s > %d)".formatted(text, k % 2), p -> at(word, p) > k % 2);
      case 2 -> new Guard("(%s <> %d)".formatted(text, k), p -> at(word, p) != k);
      case 3 -> new Guard("(%s in ints(%d, 7))".formatted(text, k), p -> at(word, p) == k);
      case 4 -> new Guard("bool(%s mod 2)".formatted(text), p -> at(word, p) == 1);
      case 5 -> {
        Word other = reading();
        yield new Guard("(%s < %s)".formatted(text, other.text()), p -> at(word, p) < at(other, p));
      }
      case 6 ->
          new Guard(
              "(%s = pair(%s, %d))".formatted(pair(), text, k),
              p -> words[LEFT] == at(word, p) && words[LEFT + 1] == k);
      case 7 -> {
        Word sensed = variable();
        String form = usesAddresses ? "sense(addr(%s), 2)" : "holds(%s, 2)";
        yield new Guard(form.replace("%s", sensed.text()), p -> at(sensed, p) == 2);
      }
      case 8, 9, 10, 11 -> ordering(word, k);
      case 12, 13 -> ofTwoVariables();
      case 14 ->
          new Guard(
              "(total = %d)".formatted(k),
              p -> Arrays.stream(words, CELLS, CELLS + 3).filter(cell -> cell > 0).count() == k);
      default ->
          inProcedure && dice.chance(50)
              ? new Guard("(%s = me mod 3)".formatted(text), p -> at(word, p) == p.number % 3)
              : new Guard("(%s = %d)".formatted(text, k), p -> at(word, p) == k);
    };
  }

  /** A comparison with a bound that may differ from process to process, on either side. */
  private Guard ordering(Word word, int k) {
    boolean isOwn = inProcedure && dice.chance(70);
    String bound = isOwn ? "me mod 3" : Integer.toString(k);
    ToIntFunction<Waiter> order = p -> Integer.compare(at(word, p), isOwn ? p.number % 3 : k);
    return switch (dice.below(5)) {
      case 0 -> new Guard("(" + word.text() + " >= " + bound + ")", p -> order.applyAsInt(p) >= 0);
      case 1 -> new Guard("(" + word.text() + " < " + bound + ")", p -> order.applyAsInt(p) < 0);
      case 2 -> new Guard("(" + bound + " < " + word.text() + ")", p -> order.applyAsInt(p) > 0);
      case 3 -> new Guard("(" + bound + " >= " + word.text() + ")", p -> order.applyAsInt(p) <= 0);
      default -> new Guard("(" + bound + " <> " + word.text() + ")", p -> order.applyAsInt(p) != 0);
    };
  }

  private Guard ofTwoVariables() {
    Word v = variable();
    Word u = variable();
    String arguments = "(" + v.text() + ", " + u.text() + ")";
    return switch (dice.below(4)) {
      case 0 -> new Guard("between" + arguments, p -> at(v, p) > 0 && at(u, p) < 2);
      case 1 -> new Guard("either" + arguments, p -> at(v, p) == 1 || at(u, p) == 2);
      case 2 -> new Guard("holds" + arguments, p -> at(v, p) == at(u, p));
      default ->
          new Guard(
              "((bool(%s) and bool(%s)) and (1 = 1))".formatted(v.text(), u.text()),
              p -> (at(v, p) & at(u, p) & 1) != 0);
    };
  }

  /** A variable, or a call that gives the value of one. */
  private Word reading() {
    Word word = variable();
    return switch (dice.below(12)) {
      case 1 -> new Word("valueof(" + word.text() + ")", word.position());
      case 2 -> new Word("cell(" + word.text() + ")", selectedBy(word));
      case 3 -> new Word(dice.oneOf(List.of("getn", "through(getn)")), parameter -> 0);
      default -> word;
    };
  }

  private Word variable() {
    int word = anyWord();
    if (dice.chance(15)) {
      Word index = dice.part(this::variable);
      return new Word(row() + "[" + index.text() + "]", selectedBy(index));
    } else if (inProcedure && dice.chance(35)) {
      return new Word("w", parameter -> parameter);
    }
    return new Word(
        WORDS.get(word).replace("both", pair()).replace("cells", row()), parameter -> word);
  }

  private IntUnaryOperator selectedBy(Word index) {
    return parameter -> CELLS + words[index.position().applyAsInt(parameter)];
  }

  private int anyWord() {
    return dice.chance(55) ? dice.below(WORDS.size()) : favourite;
  }

  private String pair() {
    return inProcedure && dice.chance(50) ? "p" : "both";
  }

  private String row() {
    return inProcedure && dice.chance(50) ? "r" : "cells";
  }

  private int at(Word word, Waiter process) {
    return words[word.position().applyAsInt(process.parameter)];
  }

  private Change change() {
    Word word = variable();
    int k = (1 + dice.below(3)) % 3;
    String text = word.text();
    return switch (dice.below(8)) {
      case 0 -> setting("%s := %d".formatted(text, k), word, old -> k);
      case 1 -> setting("put(%s, %d)".formatted(text, k), word, old -> k);
      case 2 ->
          setting(
              (usesAddresses ? "place(addr(" + text + "), " : "put(" + text + ", ") + k + ")",
              word,
              old -> k);
      case 3 -> setting("%s := 2 - %s".formatted(text, text), word, old -> 2 - old);
      case 4 ->
          new Change(
              "%s := pair(%d, %s)".formatted(pair(), k, text), p -> copy(LEFT, k, at(word, p)));
      case 5 ->
          new Change(
              "%s := row(cells[2], %s, %d)".formatted(row(), text, k),
              p -> copy(CELLS, words[CELLS + 2], at(word, p), k));
      default -> setting("%s := (%s + 1) mod 3".formatted(text, text), word, old -> (old + 1) % 3);
    };
  }

  private Change setting(String text, Word word, IntUnaryOperator value) {
    return new Change(
        text, p -> copy(word.position().applyAsInt(p.parameter), value.applyAsInt(at(word, p))));
  }

  private void copy(int first, int... values) {
    System.arraycopy(values, 0, words, first, values.length);
  }
}
