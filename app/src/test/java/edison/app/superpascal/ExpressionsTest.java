package edison.app.superpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random assignments, with their variables in every kind of place, against Java's arithmetic. */
class ExpressionsTest {
  private static final int STATEMENTS = 600;
  private static final double LARGEST = 1e6;

  /** A local, an outer and a global variable, a var parameter, and elements with fields. */
  private static final List<String> PLACES =
      List.of("l%s", "o%s", "g%s", "v%s", "a[one].%s", "b[one + one].%s");

  private static final String PROGRAM =
      """
      program p;
      type item = record i: integer; r: real end; row = array [1..2] of item;
      var gi, xi: integer; gr, xr: real; c: row;
      procedure outer;
      var oi: integer; or1: real; a: row;
        procedure inner(var vi: integer; var vr: real; var b: row; one: integer);
        var li: integer; lr: real;
        begin %s end;
      begin inner(xi, xr, c, 1) end;
      begin outer end.
      """;

  private record Term(String text, double value) {}

  private final Map<String, Double> variables = new HashMap<>();
  private Random random;

  @TempDir Path folder;

  private String variable(boolean isReal) {
    String name = PLACES.get(random.nextInt(PLACES.size())).formatted(isReal ? "r" : "i");
    return name.equals("or") ? "or1" : name;
  }

  private Term term(boolean isReal, int depth) {
    if (depth == 0 && random.nextInt(4) == 0) {
      int number = 1 + random.nextInt(9);
      return isReal ? new Term(number + ".25", number + 0.25) : new Term("" + number, number);
    }
    if (depth == 0) {
      String name = variable(isReal);
      return new Term(name, variables.getOrDefault(name, 0.0));
    }
    Term left = term(isReal, random.nextInt(depth));
    Term right = term(isReal && random.nextInt(5) > 0, random.nextInt(depth));
    Term made = combine(left, right, isReal);
    return Math.abs(made.value()) < LARGEST ? made : left;
  }

  private Term combine(Term left, Term right, boolean isReal) {
    double x = left.value();
    double y = right.value();
    return switch (random.nextInt(11)) {
      case 0, 1, 2 -> binary(left, "+", right, x + y);
      case 3 -> binary(left, "-", right, x - y);
      case 4, 5 -> binary(left, "*", right, x * y);
      case 6 ->
          isReal
              ? binary(left, "/", right, x / y)
              : binary(left, "div", right, y == 0 ? LARGEST : (long) (x / y));
      case 7 -> new Term("sqr(" + left.text() + ")", x * x);
      case 8 -> new Term("(-" + left.text() + ")", -x);
      default ->
          isReal
              ? new Term("sqrt(abs(" + left.text() + "))", Math.sqrt(Math.abs(x)))
              : binary(left, "mod", right, y > 0 ? Math.floorMod((long) x, (long) y) : LARGEST);
    };
  }

  private static Term binary(Term left, String operator, Term right, double value) {
    return new Term("(" + left.text() + " " + operator + " " + right.text() + ")", value);
  }

  private String statement() {
    boolean isReal = random.nextBoolean();
    Term term = term(isReal, 1 + random.nextInt(4));
    Term other = term(isReal, 1);
    String target = variable(isReal);
    String comparison =
        (term.value() < other.value() ? "" : "not ") + binary(term, "<", other, 0).text();
    variables.put(target, term.value());
    String expected = isReal ? Double.toString(term.value()) : Long.toString((long) term.value());
    return "assume %s; %s := %s; assume %s = %s;\n"
        .formatted(comparison, target, term.text(), target, expected);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void haveTheValuesThatJavaGivesThem(long seed) throws IOException {
    random = new Random(seed);
    String statements =
        Stream.generate(this::statement).limit(STATEMENTS).collect(Collectors.joining());
    String file =
        Files.writeString(folder.resolve("p.sp"), PROGRAM.formatted(statements + "write('ok')"))
            .toString();

    assertThat(Cli.run("run", file)).isEqualTo(new Cli.Result(0, "ok", ""));
    assertThat(Cli.run("run", "--seed", "1", file)).isEqualTo(new Cli.Result(0, "ok", ""));
  }
}
