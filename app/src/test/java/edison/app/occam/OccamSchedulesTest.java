package edison.app.occam;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import edison.disks.SampleDisks;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
