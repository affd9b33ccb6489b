package edison.compiler.editing;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.source.Span;
import edison.compiler.source.TextEdit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReindentTest {
  private static final Map<String, String> MODELS =
      Map.of(
          "p.edison",
          """
          proc main
          const low = 1;
            high = 2
          var x: int

            "The end of a module."
            module
              var y: int
            * proc bump
              begin y := y + 1 end
            begin y := 0 end

          begin
            if x = low do
              while (x < high) and
                (x > 0) do
                bump
                "last"
              end
            else true do
              skip
            end;
            cobegin 1 do
              skip
            also 2 do skip
            end
          end
          """,
          "p.sp",
          """
          program p;
          type
            pair = record
              a, b: integer
            end;
          var i: integer;

          procedure outer;
            procedure inner;
            begin end;
          begin
            for i := 1 to 2 do
              if i = 1 then
                if true then
                  inner
                else
                  inner
              else if i = 2 then begin
                inner
              end else
                inner;
            case i of
              1:
                inner;
              2: inner
            end;
            repeat
              inner
            until true
          end;

          begin
            parallel
              outer |
              writeln
            end
          end.
          """,
          "p.cpas",
          """
          type box = monitor;
              var n: integer;
              procedure entry put;
              begin n:= 1 end;
            begin end;
            user = process(b: box);
            begin
              cycle
                b.put
              end
            end;
          var b: box;
          begin
            init b
          end.
          """,
          "p.alva",
          """
          reg x(0)
          do start:
            add(1, x)
            instr(0)
          do finish:
          array room [4]
          """);

  @ParameterizedTest
  @ValueSource(strings = {"p.edison", "p.sp", "p.cpas", "p.alva"})
  void givesTheUsualFormWhateverTheMarginsWere(String file) {
    String model = MODELS.get(file);
    assertThat(reindented(file, model)).isEqualTo(model);
    assertThat(reindented(file, model.replaceAll("(?m)^ +", ""))).isEqualTo(model);
    assertThat(reindented(file, model.replaceAll("(?m)^ *(?=\\S)", "\t\t"))).isEqualTo(model);
  }

  @Test
  void keepsTheShapeOfCommentsAndOfLinesThatWereLinedUp() {
    assertThat(reindented("p.edison", "proc p\nbegin\n\"a\n b\"\nq(1,\n  2)\nend"))
        .isEqualTo("proc p\nbegin\n  \"a\n   b\"\n  q(1,\n    2)\nend");
    assertThat(reindented("p.occ", "SEQ\n   SKIP -- a\n        -- b\n-- c\n   SKIP"))
        .isEqualTo("SEQ\n  SKIP -- a\n       -- b\n  -- c\n  SKIP");
  }

  @Test
  void changesOnlyTheSelectedLines() {
    Analysis analysis = Texts.analyse("p.edison", "proc p\nbegin\nskip;\nskip\n end");
    assertThat(Texts.after(Reindent.of(analysis, new Span(13, 19)), analysis))
        .isEqualTo("proc p\nbegin\n  skip;\nskip\n end");
  }

  @Test
  void refusesToMoveAnOccamLineAwayFromItsConstruct() {
    String text = "SEQ\n    PAR\n        SKIP\n    SKIP\n";
    Span parallel = new Span(text.indexOf("PAR"), text.indexOf("PAR") + 1);
    assertThat(Texts.reason(Reindent.of(Texts.analyse("p.occ", text), parallel)))
        .contains("belongs");
  }

  /** Only the indentation of these programs says what they do, and some have over 100 lines. */
  @Test
  void occamKeepsItsTreeAtAnyWidthOfStep() {
    Random random = new Random(17);
    for (int trial = 0; trial < 25; trial++) {
      StringBuilder sound = new StringBuilder("VAR x :\n");
      StringBuilder wide = new StringBuilder("VAR x :\n");
      addProcess(random, 0, 0, sound, wide);
      assertThat(Texts.analyse("p.occ", sound.toString()).compilation().hasErrors()).isFalse();
      assertThat(reindented("p.occ", sound.toString())).isEqualTo(sound.toString());
      assertThat(reindented("p.occ", wide.toString())).isEqualTo(sound.toString());
    }
  }

  private static void addProcess(
      Random random, int depth, int margin, StringBuilder sound, StringBuilder wide) {
    boolean isLeaf = depth == 7 || (depth > 1 && random.nextInt(3) == 0);
    String lines =
        isLeaf
            ? List.of("SKIP\n", "x := 1 +\n     2\n", "x := (1\n)\n").get(random.nextInt(3))
            : "SEQ\n";
    sound.append(lines.indent(2 * depth));
    wide.append(lines.indent(margin));
    int inner = margin + 1 + random.nextInt(5);
    for (int count = isLeaf ? 0 : 1 + random.nextInt(4); count > 0; count--) {
      addProcess(random, depth + 1, inner, sound, wide);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"p.edison", "p.sp", "p.cpas", "p.occ", "p.alva"})
  void onlyMarginsChangeInAnyHeapOfWords(String file) {
    Random random = new Random(18);
    String[] words = (String.join(" ", MODELS.values()) + " { } -- ' $ SEQ").split("(?<=\\s)", -1);
    for (int trial = 0; trial < 50; trial++) {
      String text =
          random.ints(40, 0, words.length).mapToObj(n -> words[n]).collect(Collectors.joining());
      Analysis analysis = Texts.analyse(file, text);
      if (Reindent.all(analysis) instanceof Change.Edits made) {
        assertThat(TextEdit.apply(made.edits(), text).replaceAll("(?m)^ +", ""))
            .isEqualTo(text.replaceAll("(?m)^ +", ""));
      } else {
        assertThat(file).isEqualTo("p.occ");
      }
    }
  }

  private static String reindented(String file, String text) {
    Analysis analysis = Texts.analyse(file, text);
    return Texts.after(Reindent.all(analysis), analysis);
  }
}
