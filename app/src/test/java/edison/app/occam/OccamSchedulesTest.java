package edison.app.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OccamSchedulesTest {
  private static final String MERGE =
      """
      CHAN a, b :
      PAR
        a ! 'a'
        b ! 'b'
        VAR x :
        ALT
          a ? x
            SEQ
              b ? ANY
              screen ! x
          b ? x
            SEQ
              %s
              screen ! x
      """;

  @Test
  void seedsVaryWhoReachesAnAltFirst() throws IOException {
    Set<String> outputs = new HashSet<>();
    for (int seed = 1; seed <= 200 && outputs.size() < 2; seed++) {
      outputs.add(Runs.run(MERGE.formatted("a ? ANY"), "", "--seed=" + seed).out());
    }
    assertThat(outputs).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void exploringFindsADeadlockThatAPlainRunMisses() throws IOException {
    assertThat(Runs.run(MERGE.formatted("SKIP"), "").status()).isZero();
    assertThat(Runs.explore(MERGE.formatted("SKIP")).status()).isEqualTo(4);
    assertThat(Runs.explore(MERGE.formatted("a ? ANY")).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VAR v[2] :\nPAR i = [0 FOR 2]\n  v[0] := i",
        "VAR v[2], x :\nPAR\n  v[0] := 1\n  x := v[0]",
        "PROC p (VAR a, b) =\n  PAR\n    a := 1\n    b := 2 :\nVAR x :\np (x, x)",
        "PROC p (VAR a) =\n  a := 1 :\nVAR v[1] :\nPAR\n  p (v[0])\n  p (v[0])"
      })
  void exploringFindsTheRacesThatTheRulesCannot(String program) throws IOException {
    Cli.Result result = Runs.explore(program);
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(6);
  }

  /** Two components that use a vector, and the word on which they race, if they do. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v[BYTE 5] := 1 | v[BYTE 5] := 2 | v[1]
          v[BYTE 5] := 1 | v[BYTE 6] := 2 |
          v[BYTE 5] := 1 | x := v[BYTE 5] | v[1]
          x := v[BYTE 5] | w[0] := v[BYTE 5] |
          v[1] := 1 | x := v[BYTE 7] | v[1]
          v[1] := 1 | x := v[BYTE 8] + v[BYTE 3] |
          v[0 FOR 2] := w[0 FOR 2] | x := v[1] | v[1]
          v[0 FOR 2] := w[0 FOR 2] | v[2] := w[1] |
          v[0 FOR 2] := w[0 FOR 2] | w[BYTE 7] := 1 | w[1]
          v[BYTE 1 FOR 5] := w[BYTE 0 FOR 5] | v[BYTE 5 FOR 2] := w[BYTE 0 FOR 2] | v[1]
          v[BYTE 1 FOR 5] := w[BYTE 0 FOR 5] | v[BYTE 6 FOR 2] := w[BYTE 0 FOR 2] |
          pass (v[0 FOR 2], w) | v[1] := 1 | v[1]
          pass (v[0 FOR 2], w) | v[2] := 1 |
          pass (v[0 FOR 2], w) | x := w[BYTE 5] | w[1]
          pass (v[0 FOR 2], w) | x := w[BYTE 6] |
          v[2] := 1 | take (v[2]) | v[2]
          v[2] := 1 | take (v[1]) |
          v[2] := 1 | pass (w[v[2] FOR 2], v) | v[2]
          """)
  void exploringSeesEveryWayToReachAVector(String first, String second, String word)
      throws IOException {
    Cli.Result result =
        Runs.explore(
            """
            PROC take (VALUE n) =
              SKIP :
            PROC pass (VALUE from[], VAR to[]) =
              CHAN c :
              PAR
                c ! from[BYTE 0 FOR 6]
                c ? to[BYTE 0 FOR 6] :
            VAR v[4], w[4], x :
            PAR
              %s
              %s
            """
                .formatted(first, second));

    assertThat(result.out() + result.err())
        .contains(word == null ? ": ok: " : "data race: two processes use " + word + ",");
  }

  @Test
  void aSliceThatIsHandedOnIsNoRace() throws IOException {
    String program =
        """
        VAR v[2], w[2] :
        CHAN c, done :
        PAR
          SEQ
            v[0] := 1
            c ! v[0 FOR 2]
            v[1] := 2
            done ? ANY
            w[0] := 3
          SEQ
            c ? w[0 FOR 2]
            done ! w[0]
        """;

    assertThat(Runs.explore(program).status()).isZero();
  }

  @Test
  void aByteOutsideItsVectorIsARangeErrorAndNoRace() throws IOException {
    String program = "VAR v[1], w[1] :\nPAR\n  w[0] := 1\n  v[BYTE 4] := 1";

    assertThat(Runs.explore(program).status()).isEqualTo(3);
  }

  @Test
  void aCounterExampleDoesNotTellOfWaitingAsAnAssignment() throws IOException {
    Cli.Result result = Runs.explore("CHAN c, d[2] :\nPAR\n  c ! 1\n  d[1] ! 1");

    assertThat(result.out() + result.err())
        .contains("waits for a receiver of 1 on d[1]")
        .doesNotContain(":=");
  }

  @Test
  void differentElementsAreNoRace() throws IOException {
    assertThat(Runs.explore("VAR v[2] :\nPAR i = [0 FOR 2]\n  v[i] := i").status()).isZero();
  }

  @Test
  void exploringTriesEveryReadyGuardUnlessThereIsAPriority() throws IOException {
    String alt = "ALT\n  SKIP\n    SKIP\n  SKIP\n    screen ! 1 / 0";
    assertThat(Runs.explore(alt).status()).isEqualTo(3);
    assertThat(Runs.explore("PRI " + alt).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"buffer.occ", "philosophers.occ", "sieve.occ"})
  void nothingIsWrongWithAnExample(String name) throws IOException {
    assertThat(Runs.explore(SampleDisks.exampleText(name)).status()).isZero();
  }
}
