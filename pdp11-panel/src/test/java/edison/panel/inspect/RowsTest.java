package edison.panel.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import edison.panel.machine.Snapshot;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RowsTest {
  @Test
  void wordsOf32BitsKeepToTheirColumns() {
    List<Snapshot.Word> words =
        List.of(word(0, 'A'), word(2, 0777777), word(4, -2), word(6, 01234567));
    assertThat(Rows.ofStore(words, 2, OptionalInt.empty()))
        .map(Row::text)
        .containsExactly("000000  000101 777777  A.", "000004  …77776 …34567  ..");
  }

  private static Snapshot.Word word(int address, int value) {
    return new Snapshot.Word(address, OptionalInt.of(value));
  }
}
