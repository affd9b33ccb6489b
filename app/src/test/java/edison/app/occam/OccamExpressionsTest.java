package edison.app.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** An expression means the same when it is folded, computed, and turned into jumps. */
class OccamExpressionsTest {
  private static final int[] WORDS = {
    0, -1, 1, 2, 31, 32, -7, Integer.MIN_VALUE, Integer.MAX_VALUE
  };

  private static final Map<String, IntBinaryOperator> OPERATORS =
      new TreeMap<>(
          Map.ofEntries(
              operator("%s + %s", (a, b) -> a + b),
              operator("%s - %s", (a, b) -> a - b),
              operator("%s * %s", (a, b) -> a * b),
              operator("%s / (%s \\/ 1)", (a, b) -> a / (b | 1)),
              operator("%s \\ (%s \\/ 1)", (a, b) -> a % (b | 1)),
              operator("%s /\\ %s", (a, b) -> a & b),
              operator("%s \\/ %s", (a, b) -> a | b),
              operator("%s >< %s", (a, b) -> a ^ b),
              operator("%s << (%s /\\ 63)", (a, b) -> (int) ((long) a << b)),
              operator("%s >> (%s /\\ 63)", (a, b) -> (int) (Integer.toUnsignedLong(a) >> b)),
              operator("%s AND %s", (a, b) -> a == 0 ? 0 : b),
              operator("%s OR %s", (a, b) -> a == -1 ? -1 : b),
              operator("%1$s OR %2$s OR %1$s", (a, b) -> b == -1 ? -1 : a),
              operator("NOT (%s AND %s)", (a, b) -> a == 0 ? -1 : ~b),
              operator("NOT (%s OR %s)", (a, b) -> a == -1 ? 0 : ~b),
              operator("%s >< (-%s)", (a, b) -> a ^ -b),
              operator("%s = %s", (a, b) -> a == b ? -1 : 0),
              operator("%s <> %s", (a, b) -> a != b ? -1 : 0),
              operator("%s < %s", (a, b) -> a < b ? -1 : 0),
              operator("%s > %s", (a, b) -> a > b ? -1 : 0),
              operator("%s <= %s", (a, b) -> a <= b ? -1 : 0),
              operator("%s >= %s", (a, b) -> a >= b ? -1 : 0),
              operator("%s AFTER %s", (a, b) -> a - b > 0 ? -1 : 0)));

  record Term(String text, int value) {}

  private static Map.Entry<String, IntBinaryOperator> operator(
      String form, IntBinaryOperator rule) {
    return Map.entry(form, rule);
  }

  @Provide
  Arbitrary<List<Term>> terms() {
    Arbitrary<Term> leaf =
        Combinators.combine(
                Arbitraries.of("k", "x"), Arbitraries.integers().between(0, WORDS.length - 1))
            .as((kind, i) -> new Term(kind + i, WORDS[i]));
    return Arbitraries.recursive(
            () -> leaf,
            part ->
                Combinators.combine(
                        Arbitraries.of(OPERATORS.keySet()), part, Arbitraries.oneOf(part, leaf))
                    .as(
                        (form, a, b) ->
                            new Term(
                                "(" + form.formatted(a.text(), b.text()) + ")",
                                OPERATORS.get(form).applyAsInt(a.value(), b.value()))),
            1,
            3)
        .list()
        .ofSize(60);
  }

  @Property(tries = 40, seed = "1983")
  void agreesWithTheRules(@ForAll("terms") List<Term> terms) throws IOException {
    var declarations = new StringBuilder();
    var body = new StringBuilder("SEQ\n");
    for (int i = 0; i < WORDS.length; i++) {
      declarations.append("DEF k%d = #%X :\nVAR x%d :\n".formatted(i, WORDS[i], i));
      body.append("  x%d := k%d\n".formatted(i, i));
    }
    var expected = new StringBuilder();
    for (Term term : terms) {
      for (String text : List.of(term.text(), term.text().replace('x', 'k'))) {
        body.append("  screen ! '0' - (%s = #%X)\n".formatted(text, term.value()));
        body.append("  IF\n    %s\n      screen ! 't'\n".formatted(text));
        expected.append(term.value() != 0 ? "1t" : "1");
      }
    }
    Cli.Result result = Runs.run(declarations.toString() + body, "");
    assertThat(result.out()).as(result.err()).isEqualTo(expected.toString());
  }
}
