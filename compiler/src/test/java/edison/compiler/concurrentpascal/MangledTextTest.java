package edison.compiler.concurrentpascal;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MangledTextTest {
  private static final String SOUND = Texts.jobSystem();
  private static final List<String> PIECES = List.of(SOUND.split("(?<=\\W)|(?=\\W)"));

  @Test
  void everyPrefixIsRefused() {
    for (int length = 0; length < SOUND.lastIndexOf('.'); length += 29) {
      assertThat(verdictOn(SOUND.substring(0, length)).hasErrors()).isTrue();
    }
  }

  @Test
  void piecesMayBeDroppedMovedOrReplaced() {
    Random random = new Random(1975);
    for (int trial = 0; trial < 500; trial++) {
      List<String> pieces = new ArrayList<>(PIECES);
      for (int change = random.nextInt(3); change >= 0; change--) {
        int at = random.nextInt(pieces.size());
        switch (random.nextInt(4)) {
          case 0 -> pieces.remove(at);
          case 1 -> pieces.add(at, PIECES.get(random.nextInt(PIECES.size())));
          case 2 -> pieces.set(at, Character.toString(random.nextInt(300)));
          default -> pieces.set(at, PIECES.get(random.nextInt(PIECES.size())));
        }
      }
      verdictOn(String.join("", pieces));
    }
  }

  /** The grammar stays right, so these texts reach the checker and often the coder. */
  @Test
  void anyNameMayStandForAnother() {
    Random random = new Random(1976);
    List<Integer> names = new ArrayList<>();
    var keywords = new ConcurrentPascal().syntax().keywords();
    for (int i = 0; i < PIECES.size(); i++) {
      if (PIECES.get(i).matches("\\w+") && !keywords.contains(PIECES.get(i))) {
        names.add(i);
      }
    }
    for (int trial = 0; trial < 500; trial++) {
      List<String> pieces = new ArrayList<>(PIECES);
      int at = random.nextInt(names.size());
      int near = Math.floorMod(at + random.nextInt(60) - 40, names.size());
      pieces.set(names.get(at), PIECES.get(names.get(near)));
      verdictOn(String.join("", pieces));
    }
  }

  private static Compilation verdictOn(String text) {
    Compilation compilation = Texts.compile(text);
    assertThat(compilation.messages().contains(": error: "))
        .as(text)
        .isEqualTo(compilation.hasErrors());
    assertThat(compilation.names().outline())
        .allMatch(item -> item.extent().end() <= text.length());
    return compilation;
  }
}
