package edison.app.generated;

import edison.app.generated.Outcome.Ending;
import edison.app.generated.Outcome.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Nested loops over flags and the rows of matrices, of which the loader makes versions. Flags and
 * indices change in every way that it could overlook: by other names, and in other procedures.
 */
final class LoopProgram {
  /** A program takes one row of each table, so that its statements meet at the same variables. */
  private static final List<List<String>> INTEGERS =
      List.of(
          List.of("li", "ki"), List.of("gi", "vi"), List.of("oi", "li"), List.of("lm[0][0]", "ki"));

  private static final List<List<String>> FLAGS =
      List.of(List.of("lf", "kf"), List.of("gf", "vf"), List.of("off", "lf"));
  private static final List<List<String>> MATRICES =
      List.of(List.of("lm"), List.of("gm", "vm"), List.of("om", "lm"));
  private static final int SIZE = 3;
  private static final int DEEPEST = 3;

  private record Term(String text, DoubleSupplier value) {}

  /** A variable, and the name under which the store holds it. */
  private record Place(String text, Supplier<String> cell) {}

  /** The statements that run when a condition holds. */
  private record Branch(int line, Term condition, List<Runnable> body) {}

  private final LoopLanguage language;
  private final Dice dice;
  private final Map<String, Double> store = new HashMap<>();
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder output = new StringBuilder();
  private final int firstLine;
  private final List<String> integers;
  private final List<String> flags;
  private final List<String> matrices;

  /** How many loops are around the statement in hand. */
  private int loops;

  private LoopProgram(LoopLanguage language, Dice dice) {
    this.language = language;
    this.dice = dice;
    integers =
        dice.oneOf(language.hasReals() ? INTEGERS.subList(0, INTEGERS.size() - 1) : INTEGERS);
    flags = dice.oneOf(FLAGS);
    matrices = dice.oneOf(MATRICES);
    firstLine =
        (int) language.frame().substring(0, language.frame().indexOf("%s")).lines().count() + 1;
  }

  static Trial of(LoopLanguage language, Dice dice) {
    return new LoopProgram(language, dice).trial();
  }

  private Trial trial() {
    // Calls from two depths leave a procedure no fixed frame.
    int calls = 1 + dice.below(2);
    List<Runnable> work = new ArrayList<>(dice.several(1, 3, () -> loop(DEEPEST)));
    work.addAll(dice.several(0, 4, this::show));
    work.add(line("show(ks)", () -> show(valueAt("ks"))));
    String text = language.frame().formatted(String.join("\n", lines), calls == 1 ? "" : "; outer");
    Ending ending = Ending.ENDED;
    int line = 0;
    try {
      for (int call = 0; call < calls; call++) {
        store.keySet().removeIf(cell -> "lko".indexOf(cell.charAt(0)) >= 0);
        work.forEach(Runnable::run);
      }
    } catch (Stop stop) {
      ending = stop.ending;
      line = stop.line;
    }
    return new Trial(
        language.file(), text, new Outcome(ending, line, output.toString()), language.ways());
  }

  // Statements

  private List<Runnable> block(int depth) {
    return dice.several(2, 6, () -> statement(depth));
  }

  private Runnable statement(int depth) {
    return switch (dice.below(depth > 0 ? 15 : 11)) {
      case 0, 1, 2 -> dice.chance(10) ? show() : tally();
      case 3 ->
          language.hasReals()
              ? assignment(element(), number(3))
              : assignmentOrCall(element(), dice.chance(70) ? small() : number(3), "put");
      case 4 -> language.hasReals() ? assignment(real(), number(3)) : tally();
      case 5, 6 -> assignmentOrCall(integer(), small(), "put");
      case 7, 8 -> assignmentOrCall(flag(), truth(), "mark");
      case 9 -> assignmentOrCall(flag(), new Term("false", () -> 0), "mark");
      case 10 -> dice.chance(40) ? bump() : tally();
      case 11 -> loop(depth - 1);
      case 12 -> choice(depth - 1, dice.several(4, 7, labelOf(read(integer()))));
      default -> choice(depth - 1, dice.several(1, 2, this::condition));
    };
  }

  /** Leaves a trace without a call, which would end all that the loader knows. */
  private Runnable tally() {
    Term term = whole(number(dice.below(2)));
    String form = "ks := (ks * 3 + (%s mod 64 + 65) mod 64) mod 1009";
    return line(
        form.formatted(term.text()),
        () ->
            store.put(
                "ks",
                (valueAt("ks") * 3 + Math.floorMod((long) term.value().getAsDouble() + 1, 64))
                    % 1009));
  }

  private Runnable show() {
    Term term = dice.chance(50) ? whole(number(1)) : read(integer());
    return line("show(" + term.text() + ")", () -> show(term.value().getAsDouble()));
  }

  private void show(double value) {
    output.append((long) value).append(' ');
  }

  private Runnable bump() {
    boolean isInlined = dice.chance(70);
    return line(
        isInlined ? "bump" : "call",
        () -> {
          store.put("li", remainder(valueAt("li") + 1));
          store.put("lf", valueAt("li") == 0 ? 1.0 : 0);
          if (!isInlined) {
            show(valueAt("li"));
          }
        });
  }

  private Runnable assignmentOrCall(Place target, Term value, String procedure) {
    return dice.chance(25)
        ? assignment(procedure + "(%s, %s)", target, value)
        : assignment(target, value);
  }

  private Runnable assignment(Place target, Term value) {
    return assignment("%s := %s", target, value);
  }

  private Runnable assignment(String form, Place target, Term value) {
    return line(
        form.formatted(target.text(), value.text()),
        () -> store.put(target.cell().get(), value.value().getAsDouble()));
  }

  private Runnable choice(int depth, List<Term> conditions) {
    List<Branch> branches = new ArrayList<>();
    for (Term condition : conditions) {
      if (!branches.isEmpty() && !language.hasReals()) {
        lines.add("skip");
      }
      int line =
          add(
              (branches.isEmpty() ? language.opening() : language.alternative())
                  .formatted(condition.text()));
      branches.add(
          new Branch(
              line,
              condition,
              conditions.size() > 2 ? List.of(dice.part(() -> statement(0))) : block(depth)));
    }
    add(language.closing());
    return () ->
        branches.stream().filter(LoopProgram::holds).findFirst().ifPresent(LoopProgram::run);
  }

  private Runnable loop(int depth) {
    if (loops == DEEPEST) {
      return tally();
    }
    String counter = "c" + loops;
    int turns = dice.chance(3) ? SIZE + 1 : SIZE;
    Term going =
        new Term("(%s < %d)".formatted(counter, turns), () -> valueAt(counter) < turns ? 1 : 0);
    Place flag = flag();
    boolean isFlagged = dice.chance(60);
    Runnable start = line(counter + " := 0", () -> store.put(counter, 0.0));
    Runnable raise =
        isFlagged && dice.chance(80) ? assignment(flag, new Term("true", () -> 1)) : () -> {};
    Term condition = isFlagged ? both(read(flag), going) : going;
    int line = add(language.loop().formatted(condition.text()));
    loops++;
    List<Runnable> body = new ArrayList<>(block(depth));
    loops--;
    body.add(
        line(counter + " := " + counter + " + 1", () -> store.merge(counter, 1.0, Double::sum)));
    add(language.closing());
    Branch branch = new Branch(line, condition, body);
    return () -> {
      start.run();
      raise.run();
      while (holds(branch)) {
        run(branch);
      }
    };
  }

  private static boolean holds(Branch branch) {
    try {
      return branch.condition().value().getAsDouble() != 0;
    } catch (Stop stop) {
      throw stop.at(branch.line());
    }
  }

  private static void run(Branch branch) {
    branch.body().forEach(Runnable::run);
  }

  private Runnable line(String statement, Runnable effect) {
    int line = add(statement + ";");
    return () -> {
      try {
        effect.run();
      } catch (Stop stop) {
        throw stop.at(line);
      }
    };
  }

  private int add(String line) {
    lines.add(line);
    return firstLine + lines.size() - 1;
  }

  // Expressions

  private Supplier<Term> labelOf(Term subject) {
    return () -> {
      int first = dice.below(6) - 2;
      int last = first + (dice.chance(20) ? 1 : 0);
      String form = first == last ? "%1$s = %2$d" : "(%1$s >= %2$d) and (%1$s <= %3$d)";
      DoubleSupplier value = subject.value();
      return new Term(
          form.formatted(subject.text(), first, last).replaceAll("-\\d", "($0)"),
          () -> value.getAsDouble() >= first && value.getAsDouble() <= last ? 1 : 0);
    };
  }

  private Term condition() {
    Term flag = read(flag());
    return switch (dice.below(5)) {
      case 0, 1 -> flag;
      case 2 -> new Term("(not " + flag.text() + ")", () -> 1 - flag.value().getAsDouble());
      case 3 -> both(flag, relation());
      default -> relation();
    };
  }

  /** In Edison a flag may hold any word. */
  private Term truth() {
    int word = dice.below(language.hasReals() ? 2 : 4);
    String constant = word > 1 ? "bool(" + word + ")" : Boolean.toString(word == 1);
    return dice.chance(50)
        ? new Term(constant, () -> word)
        : dice.chance(60) ? relation() : condition();
  }

  private Term both(Term left, Term right) {
    return operation(left, "and", right, (x, y) -> (long) x & (long) y);
  }

  private Term relation() {
    Term left = number(dice.below(2));
    Term right = number(0);
    return switch (dice.below(4)) {
      case 0 -> operation(left, "=", right, (x, y) -> x == y ? 1 : 0);
      case 1 -> operation(left, "<>", right, (x, y) -> x != y ? 1 : 0);
      case 2 -> operation(left, "<", right, (x, y) -> x < y ? 1 : 0);
      default -> operation(left, ">=", right, (x, y) -> x >= y ? 1 : 0);
    };
  }

  /** Nearly always a good index. */
  private Term small() {
    Term sum = operation(read(integer()), "+", constant(), Double::sum);
    return dice.chance(2)
        ? sum
        : operation(sum, "mod", new Term("" + SIZE, () -> SIZE), (x, y) -> remainder(x));
  }

  private static double remainder(double dividend) {
    return dividend % SIZE;
  }

  /** A real, where the language has those. */
  private Term number(int depth) {
    return dice.part(
        () -> {
          if (depth == 0 || dice.chance(25)) {
            return switch (dice.below(6)) {
              case 0 -> read(integer());
              case 1 -> language.hasReals() ? read(real()) : constant();
              default -> read(element());
            };
          }
          Term left = number(depth - 1);
          Term right = number(depth - 1);
          return switch (dice.below(5)) {
            case 0, 1 -> operation(left, "-", right, (x, y) -> x - y);
            case 2 -> operation(left, "+", right, Double::sum);
            case 3 -> operation(left, "*", right, (x, y) -> x * y);
            default ->
                language.hasReals()
                    ? operation(left, "/", new Term("8.0", () -> 8), (x, y) -> x / y)
                    : operation(left, "div", new Term("8", () -> 8), (x, y) -> (long) (x / y));
          };
        });
  }

  private Term whole(Term number) {
    return language.hasReals()
        ? new Term(
            "trunc(16.0 * " + number.text() + ")",
            () -> checked((double) (long) (16 * number.value().getAsDouble()), Integer.MAX_VALUE))
        : number;
  }

  private Term constant() {
    int value = dice.below(SIZE);
    return new Term("" + value, () -> value);
  }

  /** Only a real can come near the limits of SuperPascal, since integer variables stay small. */
  private Term operation(Term left, String operator, Term right, DoubleBinaryOperator rule) {
    double greatest = language.hasReals() ? Double.MAX_VALUE : Short.MAX_VALUE;
    return new Term(
        "(%s %s %s)".formatted(left.text(), operator, right.text()),
        () ->
            checked(
                rule.applyAsDouble(left.value().getAsDouble(), right.value().getAsDouble()),
                greatest));
  }

  private static double checked(double value, double greatest) {
    if (value > greatest || value < -greatest - 1) {
      throw new Stop(Ending.RANGE_FAILURE);
    }
    return value;
  }

  // Variables

  private Place integer() {
    return named(dice.oneOf(integers));
  }

  private Place flag() {
    return named(dice.oneOf(flags));
  }

  private Place real() {
    return named(dice.oneOf(List.of("lr", "gr")));
  }

  private Place named(String name) {
    return new Place(
        name, () -> language.hasReals() ? name : name.replace('v', 'g').replaceAll("\\W", ""));
  }

  private Place element() {
    Place matrix = named(dice.oneOf(matrices));
    Term row = index();
    Term column = index();
    return new Place(
        "%s[%s][%s]".formatted(matrix.text(), row.text(), column.text()),
        () -> matrix.cell().get() + digitOf(row) + digitOf(column));
  }

  private Term index() {
    return loops > 0 && dice.chance(35)
        ? read(named("c" + dice.below(loops)))
        : dice.chance(15) ? small() : read(integer());
  }

  private static int digitOf(Term index) {
    int value = (int) index.value().getAsDouble();
    if (value < 0 || value >= SIZE) {
      throw new Stop(Ending.RANGE_FAILURE);
    }
    return value;
  }

  private Term read(Place place) {
    return new Term(place.text(), () -> valueAt(place.cell().get()));
  }

  /** What has not been assigned is 0, or in a matrix what {@code fill} has put there. */
  private double valueAt(String cell) {
    boolean isElement = cell.charAt(1) == 'm';
    return store.getOrDefault(
        cell, isElement ? remainder((cell.charAt(2) - '0') + 2 * (cell.charAt(3) - '0')) : 0);
  }
}
