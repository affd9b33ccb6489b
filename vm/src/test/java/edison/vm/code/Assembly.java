package edison.vm.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Object code that is written by hand, for tests that should not depend on a compiler. */
public final class Assembly {
  private Assembly() {}

  /** Takes mnemonics, numbers, labels and {@code label:}, with spaces or semicolons between. */
  public static ObjectCode of(String text) {
    List<String> words = new ArrayList<>(List.of("0"));
    Map<String, Integer> labels = new HashMap<>();
    for (String word : text.strip().split("[\\s;]+", -1)) {
      if (word.endsWith(":")) {
        labels.put(word.replace(":", ""), words.size());
      } else {
        words.add(word);
      }
    }
    int[] code = new int[words.size()];
    code[0] = 2 * code.length;
    int instruction = 0;
    for (int index = 1; index < code.length; index++) {
      String word = words.get(index);
      if (labels.containsKey(word)) {
        code[index] = 2 * (labels.get(word) - instruction);
      } else if (Character.isLetter(word.charAt(0))) {
        instruction = index;
        code[index] = Opcode.valueOf(word.toUpperCase(Locale.ROOT)).word();
      } else {
        code[index] = Integer.parseInt(word);
      }
    }
    return ObjectCode.of(code);
  }
}
