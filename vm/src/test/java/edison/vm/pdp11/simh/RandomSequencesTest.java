package edison.vm.pdp11.simh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our processor and SIMH end random instruction sequences in the same state. */
class RandomSequencesTest {
  private static final Path RECORDED =
      Path.of(
          System.getProperty("edison.root"),
          "vm/src/test/resources/edison/vm/pdp11/simh/sequences.txt");

  /** Behind the recorded seeds. */
  private static final int FIRST_LIVE_SEED = 1_000_000;

  @Test
  void registersFlagsAndStoreAreAsRecorded() throws IOException {
    List<String> vectors =
        Files.readAllLines(RECORDED).stream().filter(line -> !line.startsWith("#")).toList();

    assertThat(vectors).hasSizeGreaterThan(2000);
    for (String vector : vectors) {
      String[] parts = vector.split(" ", 3);
      Outcome ours = SequenceRun.outcome(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      assertThat(ours.summary()).as("seed " + parts[0]).isEqualTo(parts[2]);
    }
  }

  @Test
  void theInstalledSimhAgreesOnOthers(@TempDir Path folder) throws IOException {
    assumeTrue(SimhOracle.isAvailable(), "SIMH is not installed (Debian's package simh)");
    List<SimhOracle.Trial> trials =
        SimhOracle.trials(FIRST_LIVE_SEED, Integer.getInteger("edison.sequences", 200));

    List<Outcome> theirs = SimhOracle.outcomes(trials, folder.resolve("sequences.ini"));

    assertThat(trials).isNotEmpty();
    for (int index = 0; index < trials.size(); index++) {
      SimhOracle.Trial trial = trials.get(index);
      assertThat(SequenceRun.outcome(trial.seed(), trial.steps()))
          .as(trial.toString())
          .isEqualTo(theirs.get(index));
    }
  }
}
