package edison.vm.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.vm.device.Terminal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  /** A keyboard on which the test types. */
  private static final class Keys implements Terminal {
    private final Deque<Integer> typed = new ArrayDeque<>();

    void type(String text) {
      text.chars().forEach(typed::add);
    }

    @Override
    public boolean hasKey() {
      return !typed.isEmpty();
    }

    @Override
    public int takeKey() {
      return typed.remove();
    }

    @Override
    public void display(int character) {}
  }

  private final Keys keys = new Keys();
  private final TextReader reader = new TextReader(new Lookahead(keys));

  @Test
  void aNumberThatComesKeyByKeyIsReadWhole() throws Exception {
    for (char key : " \r\n-12.5e-1".toCharArray()) {
      keys.type(String.valueOf(key));
      assertThatThrownBy(reader::real).isInstanceOf(TextReader.Starved.class);
    }
    keys.type("\r\nx");

    assertThat(reader.real()).isEqualTo(-1.25);
    assertThat(reader.isAtLineEnd()).isTrue();
    assertThat(reader.character()).isEqualTo(' ');
    assertThat(reader.character()).isEqualTo('x');
  }

  @Test
  void theIntegersEndAtThirtyTwoBits() throws Exception {
    keys.type("-2147483648 2147483648 ");

    assertThat(reader.integer()).isEqualTo(Integer.MIN_VALUE);
    assertThatThrownBy(reader::integer).hasMessage("2147483648 is too large for an integer");
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 0, 3",
    "0.125, 2, 0.13",
    "2.675, 2, 2.68",
    "-0.001, 2, -0.00",
    "0, 1, 0.0",
    "9.996, 2, 10.00",
    "0.1, 20, 0.10000000000000001000"
  })
  void theFixedFormRoundsAsTheNumberIsWritten(double value, int places, String numeral) {
    assertThat(RealNumerals.fixed(value, places)).isEqualTo(numeral);
  }

  @Test
  void theFullFloatingFormNamesExactlyItsReal() {
    Random random = new Random(1);
    random
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            value -> {
              String numeral = RealNumerals.floating(value, 24);
              assertThat(numeral).matches("[ -][1-9]\\.\\d{16}e[+-]\\d{3}");
              assertThat(Double.parseDouble(numeral)).isEqualTo(value);
            });
    assertThat(RealNumerals.floating(9.99, 1)).isEqualTo(" 1.0e+001");
  }
}
