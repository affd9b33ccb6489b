package edison.app.reference;

import static edison.app.reference.Verdict.DEADLOCK;
import static edison.app.reference.Verdict.FAILURE;
import static edison.app.reference.Verdict.OK;
import static edison.app.reference.Verdict.RACE;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The system properties {@code edison.firstSeed} and {@code edison.programs} widen the comparison,
 * and {@code edison.states} admits larger programs.
 */
class SearchAgreesTest {
  private static final long FIRST_SEED = Long.getLong("edison.firstSeed", 1);
  private static final int PROGRAMS = Integer.getInteger("edison.programs", 40);

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void aPlainSearchAgreesWithTheReference(Language language) throws IOException {
    List<Verdict> verdicts =
        language == Language.CONCURRENT_PASCAL
            ? List.of(OK, FAILURE)
            : List.of(OK, FAILURE, DEADLOCK, RACE);
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    List<String> mismatches = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      Sample sample = Sample.draw(seed, language, Question.of(), verdicts);
      seen.addAll(sample.answer().verdicts());
      mismatch(sample).ifPresent(mismatches::add);
    }
    mismatches.sort(Comparator.comparingInt(String::length));
    assertThat(mismatches.stream().limit(3)).as("the shortest of %d", mismatches.size()).isEmpty();
    assertThat(seen).containsExactlyInAnyOrderElementsOf(verdicts);
  }

  private Optional<String> mismatch(Sample sample) throws IOException {
    String text = sample.program().text();
    Path file = directory.resolve("program." + sample.program().language().ending);
    Path schedule = directory.resolve("schedule");
    Files.writeString(file, text);
    Files.deleteIfExists(schedule);
    Cli.Result search =
        Cli.runWithInput(
            Program.INPUT, "explore", "--json", "--time", "20", "--save", "" + schedule, "" + file);
    String story =
        "%nseed %d%n%sreference: %s%nproduct: %s%s"
            .formatted(sample.seed(), text, sample.answer().verdicts(), search.out(), search.err());
    if (sample.answer().verdicts().stream().noneMatch(verdict -> says(search, verdict))) {
      return Optional.of(story);
    }
    if (says(search, OK)) {
      return Optional.empty();
    }
    Cli.Result replay = Cli.run("run", "--schedule", "" + schedule, "" + file);
    return replay.status() == search.status()
        ? Optional.empty()
        : Optional.of(story + "replay: status " + replay.status() + ", " + replay.err());
  }

  private static boolean says(Cli.Result search, Verdict verdict) {
    return search.status() == verdict.status
        && search.out().contains("\"verdict\": \"" + verdict.word() + "\"");
  }
}
