package edison.app.superpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.app.ScriptedTerminal;
import edison.app.session.program.Executable;
import edison.app.session.run.Engine;
import edison.app.session.run.Scheduling;
import edison.compiler.Compilation;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.vm.Failure;
import edison.vm.Stop;
import edison.vm.device.Peripherals;
import edison.vm.device.Printer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a text, it is refused with a message, or runs within the machine's rules. */
class MangledTextsTest {
  private static final int TRIES = 80;
  private static final Pattern PIECE = Pattern.compile("\\w+\\s*|:=\\s*|\\W\\s*");

  static List<Path> texts() throws IOException {
    return Stream.concat(SuperPascalTest.recorded().stream(), SuperPascalTest.commented().stream())
        .toList();
  }

  private static String mangled(List<String> original, Random random) {
    List<String> pieces = new ArrayList<>(original);
    int at = random.nextInt(pieces.size());
    String other = pieces.get(random.nextInt(pieces.size()));
    switch (random.nextInt(8)) {
      case 0 -> pieces.remove(at);
      case 1 -> pieces.add(at, other);
      case 2 -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(200))).clear();
      case 3 ->
          pieces.set(at, Character.toString(random.nextInt(random.nextBoolean() ? 128 : 0x11000)));
      case 4 -> pieces.add(at, (pieces.get(at) + other).repeat(random.nextInt(2000)));
      default -> pieces.set(at, other);
    }
    return String.join("", pieces);
  }

  @ParameterizedTest
  @MethodSource("texts")
  void neverUpsetTheCompilerOrTheMachine(Path file) throws Exception {
    String text = SourceText.read(file).text();
    List<String> pieces = PIECE.matcher(text).results().map(MatchResult::group).toList();
    Random random = new Random(file.getFileName().toString().hashCode());
    for (int attempt = 0; attempt < TRIES; attempt++) {
      String changed = mangled(pieces, random);
      Compilation compilation = Languages.compile(SourceText.of("p.sp", changed));
      assertThat(compilation.messages().contains(": error: "))
          .as(changed)
          .isEqualTo(compilation.program().isEmpty());
      if (compilation.program().isPresent()) {
        var devices = new Peripherals(new ScriptedTerminal("3 1 2\nab\n"), Printer.NONE);
        Scheduling order = attempt % 4 == 0 ? new Scheduling.Seeded(attempt) : Scheduling.PLAIN;
        Stop stop = Engine.CORE.load(Executable.of(compilation), order, devices).run(5_000);
        if (stop instanceof Stop.Failed failed) {
          assertThat(failed.failure().reason())
              .as(changed)
              .isNotIn(Failure.Reason.PROCESSOR_TRAP, Failure.Reason.INSTRUCTION_TRAP);
        }
      }
    }
  }
}
