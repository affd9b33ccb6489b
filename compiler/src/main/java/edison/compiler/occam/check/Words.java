package edison.compiler.occam.check;

import edison.compiler.occam.syntax.Unit;
import java.util.Arrays;

/** The content of a table or a string, as it lies in the store. */
public final class Words {
  private final int[] words;

  Words(Unit unit, int[] entries) {
    if (unit == Unit.WORD) {
      words = entries.clone();
    } else {
      words = new int[unit.words(entries.length)];
      for (int i = 0; i < entries.length; i++) {
        words[i / Unit.BYTES_IN_WORD] |=
            (entries[i] & 0xFF) << (Byte.SIZE * (i % Unit.BYTES_IN_WORD));
      }
    }
  }

  public int size() {
    return words.length;
  }

  public int[] toArray() {
    return Arrays.copyOf(words, words.length);
  }
}
