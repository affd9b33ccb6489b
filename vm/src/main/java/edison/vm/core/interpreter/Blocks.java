package edison.vm.core.interpreter;

import static edison.vm.code.VerifiedCode.SET_WORDS;

import edison.vm.core.memory.Store;
import edison.vm.core.register.Instruction;
import java.util.Arrays;

/** The instructions on values of several words. */
final class Blocks {
  private static final int MEMBERS_PER_WORD = 16;

  private final Store store;
  private final int[] set = new int[SET_WORDS];

  Blocks(Store store) {
    this.store = store;
  }

  void fill(int first, int count, int word) {
    for (int index = 0; index < count; index++) {
      store.words[first + index] = word;
    }
  }

  void compare(int f, Instruction i, int other) {
    int[] s = store.words;
    s[f + i.a] = store.areEqual(i.place(s, f), other, i.words) ? 1 : 0;
  }

  void construct(int f, Instruction i) {
    int[] s = store.words;
    Arrays.fill(set, 0);
    for (int index = 0; index < i.words; index++) {
      int member = Interpreter.checkedMember(s[f + i.a + index], i);
      set[member / MEMBERS_PER_WORD] |= 1 << (member % MEMBERS_PER_WORD);
    }
    for (int index = 0; index < SET_WORDS; index++) {
      s[f + i.a + index] = store.architecture.word(set[index]);
    }
  }

  void combineSets(int f, Instruction i) {
    int[] s = store.words;
    int other = i.place(s, f);
    for (int index = 0; index < SET_WORDS; index++) {
      int left = s[f + i.a + index];
      int right = s[other + index];
      s[f + i.a + index] =
          switch (i.op) {
            case UNION -> left | right;
            case INTERSECTION -> left & right;
            default -> left & ~right;
          };
    }
  }
}
