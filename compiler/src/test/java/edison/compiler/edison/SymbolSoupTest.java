package edison.compiler.edison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import edison.compiler.Compilation;
import edison.compiler.edison.syntax.Symbol;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Recovery gets past any symbol at any place. The time-out only turns a hang into a failure. */
@Timeout(value = 900, threadMode = SEPARATE_THREAD)
class SymbolSoupTest {
  private static final int ROUNDS = Integer.getInteger("edison.rounds", 1);

  /** Uses every rule of the grammar; spaces part its symbols. */
  private static final List<String> SOUND =
      List.of(
          """
          const k = 1 ; l = char ( 10 ) enum e ( a , b ) record r ( f , g : int ; h : e )
           array t [ 0 : k ] ( r ) set s ( e ) proc m ( var v : t ; proc w ( c : char ) : int )
           module * var x : int * pre proc p post proc p begin skip end begin x := 1 end
           lib proc q ( y : int ) [ y ] proc z : bool begin val z := not ( a in s ( b ) ) end
           begin if z do v [ x ] . f := - w ( 'c' ) * 2 else true do p end ;
           cobegin 1 do when x : bool do q ( 1 ) end also 2 do while z do halt end end end"""
              .split(" "));

  private static final List<String> SYMBOLS =
      Stream.concat(
              Symbol.words().stream().sorted(),
              Stream.of(
                  ("+ - * = < := ( ) [ ] . , : ; x int 1 'ab' 99999 ' \" \n ? then for repeat case"
                          + " type procedure of edn whlie porc")
                      .split(" ")))
          .toList();

  private static String text(int from, int to, String replacement) {
    return String.join(" ", SOUND.subList(0, from))
        + " "
        + replacement
        + " "
        + String.join(" ", SOUND.subList(to, SOUND.size()));
  }

  private static void check(String text) {
    Compilation compilation = Texts.compile(text);

    assertThat(compilation.program().isEmpty()).as(text).isEqualTo(compilation.hasErrors());
    assertThat(compilation.diagnostics())
        .as(text)
        .allMatch(each -> each.span().end() <= text.length());
  }

  @Test
  void anySymbolAnywhere() {
    assertThat(Texts.messages(text(0, 0, ""))).isEmpty();
    for (int at = 0; at < SOUND.size(); at++) {
      for (String symbol : SYMBOLS) {
        check(text(at, at + 1, symbol));
      }
    }
  }

  @Test
  void randomRunsOfSymbols() {
    Random random = new Random(ROUNDS);
    for (int round = 0; round < 3000 * ROUNDS; round++) {
      List<String> run =
          random.ints(1 + random.nextInt(6), 0, SYMBOLS.size()).mapToObj(SYMBOLS::get).toList();
      int from = random.nextInt(SOUND.size());
      check(
          text(
              from,
              Math.min(SOUND.size(), from + random.nextInt(random.nextBoolean() ? 3 : 300)),
              String.join(" ", run)));
    }
  }
}
