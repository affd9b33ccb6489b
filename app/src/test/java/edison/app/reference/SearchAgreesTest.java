package edison.app.reference;

import static edison.app.reference.Question.Option.ALLOW_RACES;
import static edison.app.reference.Question.Option.OUTPUTS;
import static edison.app.reference.Question.Option.PROGRESS;
import static org.assertj.core.api.Assertions.assertThat;

import edison.app.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Asks the command line and the reference the same questions. The system property {@code
 * edison.programs} sets the number of programs for each language and question, {@code
 * edison.firstSeed} gives other programs, and {@code edison.states} admits larger ones.
 */
class SearchAgreesTest {
  private static final long FIRST_SEED = Long.getLong("edison.firstSeed", 1);

  @TempDir Path directory;

  /** Each question has a number of programs for every verdict. */
  static Stream<Arguments> questions() {
    return Arrays.stream(Language.values())
        .flatMap(
            language ->
                Stream.of(
                    Arguments.of(language, Question.of(), 4),
                    Arguments.of(language, Question.of(ALLOW_RACES), 1),
                    Arguments.of(language, Question.of(PROGRESS), 2),
                    Arguments.of(language, Question.of(ALLOW_RACES, PROGRESS), 2),
                    Arguments.of(language, Question.of(OUTPUTS), 1),
                    Arguments.of(language, Question.of(ALLOW_RACES, OUTPUTS), 1),
                    Arguments.of(language, Question.of().expecting(""), 1),
                    Arguments.of(
                        language, Question.of(ALLOW_RACES, PROGRESS, OUTPUTS).expecting(""), 1)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("questions")
  void theSearchAgreesWithTheReference(Language language, Question question, int rounds)
      throws IOException {
    List<Verdict> verdicts = question.verdictsIn(language);
    int programs = Integer.getInteger("edison.programs", rounds * verdicts.size());
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    List<String> mismatches = new ArrayList<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + programs; seed++) {
      Sample sample = Sample.draw(seed, language, question);
      if (sample.answer().verdicts().size() == 1) {
        seen.addAll(sample.answer().verdicts());
      }
      mismatch(sample, List.of()).ifPresent(mismatches::add);
      mismatch(sample, List.of("--no-reduction")).ifPresent(mismatches::add);
    }
    mismatches.sort(Comparator.comparingInt(String::length));
    assertThat(mismatches.stream().limit(3)).as("the shortest of %d", mismatches.size()).isEmpty();
    assertThat(seen).containsExactlyInAnyOrderElementsOf(verdicts);
  }

  private Optional<String> mismatch(Sample sample, List<String> flags) throws IOException {
    String file = write("program." + sample.program().language().ending, sample.program().text());
    Path schedule = directory.resolve("schedule");
    Files.deleteIfExists(schedule);
    List<String> command =
        new ArrayList<>(List.of("explore", "--json", "--time", "20", "--save", "" + schedule));
    command.addAll(flags);
    command.addAll(sample.question().flags());
    Optional<String> expected = sample.question().expected();
    if (expected.isPresent()) {
      command.addAll(List.of("--expect", write("expected", expected.get())));
    }
    command.add(file);

    Cli.Result search = Cli.runWithInput(Program.INPUT, command.toArray(String[]::new));

    String story = sample + "product " + flags + ": " + search.out() + search.err();
    if (sample.answer().verdicts().stream().noneMatch(verdict -> says(search, verdict))) {
      return Optional.of(story);
    }
    if (says(search, Verdict.OK)) {
      boolean isRight =
          !sample.question().has(OUTPUTS) || search.out().contains(json(sample.answer().outputs()));
      return isRight ? Optional.empty() : Optional.of(story);
    }
    Cli.Result replay = Cli.run("run", "--schedule", "" + schedule, file);
    boolean hidesOutput = says(search, Verdict.OUTPUT) && expected.get().equals(replay.out());
    return replay.status() == search.status() && !hidesOutput
        ? Optional.empty()
        : Optional.of(story + "replay: " + replay);
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text).toString();
  }

  private static boolean says(Cli.Result search, Verdict verdict) {
    return search.status() == verdict.status
        && search.out().contains("\"verdict\": \"" + verdict.word() + "\"");
  }

  private static String json(List<String> outputs) {
    return outputs.stream()
        .map(output -> '"' + output + '"')
        .collect(Collectors.joining(", ", "\"outputs\": [", "]"));
  }
}
