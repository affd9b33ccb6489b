package edison.compiler.alva;

import static org.assertj.core.api.Assertions.assertThat;

import edison.compiler.Compilation;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.scope.Declaration;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.SourceText;
import edison.vm.pdp11.Disassembler;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlvaTest {
  private static final String REGISTERS = "reg r(1) reg sp(6)\n";
  private static final String COUNTDOWN =
      """
      reg n(2)  const times = 3
      word total
      do start: move(times, n)
      do again: add(n, st[total])  repeat(again, n) $ sums
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "word r | 6 | ambiguous name: 'r' is declared twice",
        "word move | 6 | ambiguous name: 'move' is a reserved word",
        "do begin: branch(begun) | 18 | did you mean 'begin'?",
        "do a: clear(r3) | 13 | reg r3(3)",
        "pad late const late = 2 | 5 | undeclared name: 'late' must be declared before",
        "const c = 1 do a: call(c) | 24 | invalid name kind: 'c' is a constant",
        "word w do a: clear(w) | 20 | the word at that address is st[w]",
        "reg q(8) | 7 | invalid declaration",
        "array none [0] | 13 | invalid declaration",
        "pad 3 | 5 | invalid padding: location #3 is odd",
        "array a [4] pad 6 | 17 | invalid padding: location #6 has been passed",
        "do a: trap 6: a, 0 | 12 | invalid trap",
        "const c = 32768 | 11 | out of range",
        "const c = #200000 | 11 | out of range",
        "const c = #8 | 11 | invalid syntax",
        "do a: pop(0) | 11 | out of range",
        "do a: move(-#100000, r) | 13 | out of range",
        "do a: mov(r, r) | 7 | did you mean 'move'?",
        "do a: move(r, 1) | 15 | the source comes first",
        "do a: clear(st[st[r]]) | 19 | no such indirect mode",
        "do a: return ; done | 14 | a comment begins with '$'",
        "word w clear(r) | 8 | must follow a label",
        "text t = 'open | 10 | does not end on its line",
        "const c = -1 | 11 | -1 is #177777"
      })
  void aMistakeIsReportedOnceAtItsPlace(String line, int column, String words) {
    Compilation compilation = assemble(REGISTERS + line + "\nword sound\n").compilation();

    assertThat(compilation.diagnostics()).hasSize(1);
    assertThat(compilation.messages()).startsWith("t.alva:2:" + column + ": error").contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "do a: branch(b) array gap [%s] do b: | 127",
        "do a: array gap [%s] do b: branch(a) | 127",
        "do a: array gap [%s] do b: repeat(a, r) | 62",
        "array most [32767] array rest [%s] | 1"
      })
  void aLimitIsReachedAndNotPassed(String form, int most) {
    assertThat(assemble(REGISTERS + form.formatted(most)).compilation().messages()).isEmpty();
    assertThat(assemble(REGISTERS + form.formatted(most + 1)).compilation().messages())
        .contains("out of range");
  }

  @Test
  void theDisassemblerKnowsEachMnemonicByDecsName() {
    for (String spelling : Mnemonic.spellings()) {
      Mnemonic mnemonic = Mnemonic.of(spelling).orElseThrow();
      String expected =
          switch (mnemonic.decName()) {
            case "push" -> "mov";
            case "pop" -> "tst";
            case "bhis" -> "bcc";
            case "blo" -> "bcs";
            default -> mnemonic.decName();
          };
      assertThat(Disassembler.at(0, address -> mnemonic.code()).text())
          .startsWith(expected.toUpperCase(Locale.ROOT) + " ");
    }
  }

  @Test
  void layoutAndCaseMeanNothing() {
    String other = COUNTDOWN.toUpperCase(Locale.ROOT).replace(" ", "\t").replace("\n", "\r\n");

    assertThat(assemble(other.strip()).image()).isEqualTo(assemble(COUNTDOWN).image());
  }

  @Test
  void theListingHasARowForEachInstructionAndName() {
    assertThat(assemble(COUNTDOWN).listing())
        .isEqualTo(
            """
                1                                reg n(2)  const times = 3
                2  000000  000000                word total
                3  000002  012702 000003         do start: move(times, n)
                4  000006  060237 000000         do again: add(n, st[total])  repeat(again, n) $ sums
                   000012  077203

                4  000006  label                 again
                1  000002  register              n
                3  000002  label                 start
                1  000003  constant              times
                2  000000  data                  total

            12 bytes
            """);
  }

  @Test
  void theEditorFindsDeclarationsUsesAndAnOutlineEvenBesideAMistake() {
    NameIndex names = assemble(COUNTDOWN + "do broken: move(").compilation().names();

    Declaration total =
        names.occurrenceAt(COUNTDOWN.lastIndexOf("total")).orElseThrow().declaration();

    assertThat(total.place().orElseThrow().start()).isEqualTo(COUNTDOWN.indexOf("total"));
    assertThat(names.occurrencesOf(total)).hasSize(2);
    assertThat(names.outline())
        .extracting(item -> item.declaration().name())
        .containsExactly("total", "start", "again", "broken");
    assertThat(names.visibleAt(COUNTDOWN.indexOf("times, n")))
        .extracting(Declaration::name)
        .contains("n", "times", "again");
  }

  @Test
  void aMangledTextGivesAnImageOrMessagesWithinTheText() {
    var random = new Random(1982);
    String whole =
        REGISTERS
            + COUNTDOWN
            + "text t = 'a[10]' addr p = t, start trap #100: t, 0 do z: push(st[st[r-2]]) pop(2)";
    List<String> pieces = List.of(whole.split("(?<=\\W)|(?=\\W)", -1));
    for (int round = 0; round < 3000; round++) {
      List<String> mangled = new ArrayList<>(pieces);
      for (int change = random.nextInt(4); change >= 0; change--) {
        mangled.set(random.nextInt(mangled.size()), pieces.get(random.nextInt(pieces.size())));
      }
      String text = String.join("", mangled.subList(0, mangled.size() - random.nextInt(20)));

      Assembly assembly = assemble(text);

      if (assembly.compilation().hasErrors()) {
        assertThat(assembly.compilation().messages()).as(text).startsWith("t.alva:");
        assertThat(assembly.compilation().diagnostics())
            .map(Diagnostic::span)
            .allMatch(span -> span.end() <= text.length());
      } else {
        assertThat(assembly.listing()).as(text).endsWith(assembly.image().length + " bytes\n");
      }
    }
  }

  private static Assembly assemble(String text) {
    return Alva.assemble(SourceText.of("t.alva", text));
  }
}
