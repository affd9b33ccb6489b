package edison.app.selfhost;

import edison.app.session.run.Engine;
import edison.compiler.alva.Alva;
import edison.compiler.alva.Assembly;
import edison.compiler.source.SourceText;
import edison.vm.diskette.FileContent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** On mangled texts, the translators in Edison and those in Java give the same verdict and code. */
class AgreementTest {
  private static final int TRIALS = Integer.getInteger("agreement.trials", 200);
  private static final Pattern PIECE =
      Pattern.compile("\"[^\"]*\"|\\$.*|'[^'\\n]*'|#?\\w+|:=|<>|[<>]=|\\S");

  private final Random random = new Random(Long.getLong("agreement.seed", 1982));
  private final Bench bench = new Bench(Engine.CORE);
  private final SoftAssertions softly = new SoftAssertions();

  @Test
  void compilersAgree() throws IOException {
    List<Path> programs = Cases.in("programs", ".edison");
    for (int trial = 0; trial < TRIALS; trial++) {
      String sound = Cases.text(programs.get(trial % programs.size()));
      String text = mangled(sound);
      expect(
          Cases.hostCode(text),
          bench.compile(text),
          changes(sound, text) + Cases.onTheHost(text).messages());
    }
    softly.assertAll();
  }

  @Test
  void assemblersAgree() throws IOException {
    List<Path> programs = Cases.in("alva", ".alva");
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      String sound = Cases.text(programs.get(trial % programs.size()));
      String text = mangled(sound);
      Assembly assembly = Alva.assemble(SourceText.of("text.alva", text));
      Optional<FileContent> code =
          assembly.compilation().hasErrors()
              ? Optional.empty()
              : Optional.of(FileContent.ofBytes(assembly.image()));
      expect(code, bench.assemble(text), changes(sound, text) + assembly.compilation().messages());
    }
    softly.assertAll();
  }

  private void expect(Optional<FileContent> code, Bench.Outcome outcome, String story) {
    String told = story + outcome.notes() + outcome.screen();
    softly.assertThat(outcome.code()).as(told).isEqualTo(code);
    softly.assertThat(outcome.notes().isEmpty()).as(told).isEqualTo(outcome.code().isPresent());
  }

  /** Half the changes put one word for another, which often leaves the grammar right. */
  private String mangled(String sound) {
    List<MatchResult> pieces = PIECE.matcher(sound).results().toList();
    boolean words = random.nextBoolean();
    if (words) {
      pieces = pieces.stream().filter(piece -> piece.group().matches("#?\\w+")).toList();
    }
    MatchResult victim = pieces.get(random.nextInt(pieces.size()));
    String other = pieces.get(random.nextInt(pieces.size())).group();
    String instead =
        switch (words ? 0 : random.nextInt(5)) {
          case 0 -> other;
          case 1 -> "";
          case 2 -> other + " " + victim.group();
          case 3 -> "\n" + victim.group() + "\n";
          default -> Character.toString(' ' + random.nextInt(95));
        };
    return sound.substring(0, victim.start()) + " " + instead + " " + sound.substring(victim.end());
  }

  private static String changes(String sound, String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    lines.removeAll(sound.lines().toList());
    return sound.lines().findFirst().orElseThrow() + "\n" + String.join("\n", lines) + "\n";
  }
}
