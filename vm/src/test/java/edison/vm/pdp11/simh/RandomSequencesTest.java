package edison.vm.pdp11.simh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our processor and SIMH end random instruction sequences in the same state. */
class RandomSequencesTest {
  private static final Path ROOT = Path.of(System.getProperty("edison.root"));

  /** Behind the recorded seeds. */
  private static final int FIRST_LIVE_SEED = 1_000_000;

  @ParameterizedTest
  @EnumSource
  void registersFlagsAndStoreAreAsRecorded(Family family) throws IOException {
    List<String> vectors =
        Files.readAllLines(family.recorded(ROOT)).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();

    assertThat(vectors).hasSizeGreaterThan(1000);
    for (String vector : vectors) {
      String[] parts = vector.split(" ", 3);
      Outcome ours =
          SequenceRun.outcome(family, Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      assertThat(ours.summary()).as("seed " + parts[0]).isEqualTo(parts[2]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theInstalledSimhAgreesOnOthers(Family family, @TempDir Path folder) throws IOException {
    assumeTrue(SimhOracle.isAvailable(), "SIMH is not installed (Debian's package simh)");
    List<SimhOracle.Trial> trials =
        SimhOracle.trials(family, FIRST_LIVE_SEED, Integer.getInteger("edison.sequences", 100));

    List<Outcome> theirs = SimhOracle.outcomes(family, trials, folder.resolve("sequences.ini"));

    assertThat(trials).isNotEmpty();
    for (int index = 0; index < trials.size(); index++) {
      SimhOracle.Trial trial = trials.get(index);
      assertThat(SequenceRun.outcome(family, trial.seed(), trial.steps()))
          .as(trial.toString())
          .isEqualTo(theirs.get(index));
    }
  }
}
