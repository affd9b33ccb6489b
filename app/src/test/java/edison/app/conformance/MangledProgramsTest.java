package edison.app.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import edison.app.Cli;
import edison.app.console.BatchRun;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged texts and object files get an answer, never an exception. The time-out only turns a hang
 * into a failure. The system property {@code edison.rounds} widens the search.
 */
@Timeout(value = 900, threadMode = SEPARATE_THREAD)
class MangledProgramsTest {
  private static final int ROUNDS = Integer.getInteger("edison.rounds", 1);
  private static final Pattern PIECE =
      Pattern.compile("\"[^\"]*\"|'[^']*'|\\w+|:=|<>|<=|>=|\\s+|.");
  private static final List<String> STRANGERS =
      List.of(
          "\"",
          "'",
          "''",
          "#",
          "#8",
          "99999",
          "{",
          "(*",
          "//",
          "..",
          "‘",
          "“",
          "–",
          "é",
          "🙂",
          "\t",
          " then ",
          " for ",
          " repeat ",
          " case ",
          " type ",
          " procedure ",
          " lib ",
          " pre ",
          " post ",
          " * ",
          " module ",
          " val ",
          " begin ",
          " end ",
          " also ",
          " else ");

  private final Random random = new Random(ROUNDS);

  @TempDir Path folder;

  private static List<String> pieces(Path file) throws IOException {
    return PIECE.matcher(Files.readString(file)).results().map(MatchResult::group).toList();
  }

  private static Compilation compile(List<String> pieces) {
    return Languages.compile(SourceText.of("text", String.join("", pieces)));
  }

  @Test
  void aMangledTextIsRefusedOrRuns() throws IOException {
    int ran = 0;
    for (Path file : Cases.in("programs", ".edison")) {
      List<String> original = pieces(file);
      for (int round = 0; round < 30 * ROUNDS; round++) {
        List<String> pieces = new ArrayList<>(original);
        do {
          mangle(pieces);
        } while (pieces.size() > 1 && random.nextInt(3) > 0);
        Compilation compilation = compile(pieces);
        String text = compilation.source().text();

        assertThat(compilation.messages().contains(": error: "))
            .as(text)
            .isEqualTo(compilation.program().isEmpty());
        assertThat(compilation.names().visibleAt(random.nextInt(text.length() + 1)))
            .as(text)
            .isNotEmpty();
        assertThat(compilation.names().outline())
            .allMatch(item -> item.extent().end() <= text.length());
        if (compilation.program().isPresent() && round % 3 == 0) {
          Path mangled = Files.writeString(folder.resolve("mangled.edison"), text);
          assertThat(run(mangled, Engine.CORE).status()).as(text).isIn(0, 1, 3, 4, 5);
          ran++;
        }
      }
    }
    assertThat(ran).isPositive();
  }

  private void mangle(List<String> pieces) {
    int at = random.nextInt(pieces.size());
    int other = random.nextInt(pieces.size());
    switch (random.nextInt(12)) {
      case 0 -> pieces.subList(at + 1, pieces.size()).clear();
      case 1 -> pieces.subList(Math.min(at, other), Math.max(at, other)).clear();
      case 2 ->
          pieces.addAll(
              at, List.copyOf(pieces.subList(other, Math.min(other + 30, pieces.size()))));
      case 3, 4 -> Collections.swap(pieces, at, other);
      case 5, 6 -> pieces.set(at, pieces.get(other));
      case 7, 8 -> pieces.add(at, STRANGERS.get(random.nextInt(STRANGERS.size())));
      default -> pieces.remove(at);
    }
  }

  @Test
  void oneMissingSymbolNearlyAlwaysGivesOneMessage() throws IOException {
    List<Integer> counts = new ArrayList<>();
    for (Path file : Cases.in("programs", ".edison")) {
      List<String> original = pieces(file);
      for (int round = 0; round < 30; round++) {
        List<String> pieces = new ArrayList<>(original);
        pieces.set(random.nextInt(pieces.size()), " ");
        counts.add(compile(pieces).diagnostics().size());
      }
    }
    counts.removeIf(count -> count == 0);

    // A lost declaration rightly gives two: where it is missing, and where it is missed.
    assertThat(Collections.frequency(counts, 1)).isGreaterThan(counts.size() * 9 / 10);
  }

  @Test
  void aMangledObjectFileIsRefusedOrRuns() throws IOException {
    Set<Integer> statuses = new HashSet<>();
    for (Path file : Cases.in("programs", ".code")) {
      for (int round = 0; round < 8 * ROUNDS; round++) {
        Path mangled =
            Files.write(folder.resolve("mangled.code"), mangle(Files.readAllBytes(file)));

        Cli.Result result = run(mangled, round % 8 == 0 ? Engine.PDP11 : Engine.CORE);

        assertThat(result.status())
            .as("%s, round %s: %s", file, round, result.err())
            .isIn(0, 2, 3, 4, 5);
        assertThat(result.err().isEmpty()).as(result.err()).isEqualTo(result.status() == 0);
        statuses.add(result.status());
      }
    }
    assertThat(statuses).contains(0, 2, 3);
  }

  private byte[] mangle(byte[] file) {
    if (random.nextInt(12) == 0) {
      return Arrays.copyOf(file, random.nextInt(file.length));
    }
    do {
      int at = 2 * random.nextInt(file.length / 2);
      int old = (file[at] & 0xFF) | file[at + 1] << 8;
      int word =
          switch (random.nextInt(5)) {
            case 0 -> random.nextInt();
            case 1 -> 256 + 2 * random.nextInt(68);
            case 2 -> old ^ 1 << random.nextInt(16);
            case 3 -> -old;
            default -> old + 2 * random.nextInt(9) - 8;
          };
      file[at] = (byte) word;
      file[at + 1] = (byte) (word >> 8);
    } while (random.nextInt(4) == 0);
    return file;
  }

  private static Cli.Result run(Path file, Engine engine) {
    var run = new BatchRun(engine, Scheduling.PLAIN, 100_000);
    Cli.Result result = Cli.perform(streams -> run.run(Executable.read(file), streams));
    assertThat(result.err()).doesNotContain("Exception", "internal error");
    return result;
  }
}
