package edison.vm.core.memory;

import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import java.util.Arrays;

/** A program as a value of the language: a name, then an object file. */
public final class ProgramValue {
  public static final int WORDS = Programs.NAME_WORDS + ObjectCode.MAX_BYTES / 2;

  private final int[] words;
  private final int first;

  public ProgramValue(int[] words, int first) {
    this.words = words;
    this.first = first;
  }

  public String name() {
    StringBuilder name = new StringBuilder();
    for (int index = 0; index < Programs.NAME_WORDS; index++) {
      name.append((char) (words[first + index] & 0xFF));
    }
    return name.toString();
  }

  public ObjectCode code() throws InvalidCodeException {
    int start = first + Programs.NAME_WORDS;
    int length = words[start] & 0xFFFF;
    ObjectCode.checkLength(length);
    return ObjectCode.of(Arrays.copyOfRange(words, start, start + length / 2));
  }
}
