package edison.vm.core.interpreter;

import static edison.vm.code.VerifiedCode.SET_WORDS;

import edison.vm.core.memory.Store;
import edison.vm.core.register.Instruction;

/** The instructions on values of several words. */
final class Blocks {
  private static final int MEMBERS_PER_WORD = 16;

  private final Store store;
  private final int[] set = new int[SET_WORDS];

  Blocks(Store store) {
    this.store = store;
  }

  /** The dispatch loop calls this, which is too long to be compiled into it. */
  Instruction execute(int[] s, int f, Instruction i) {
    int a = f + i.a;
    store.bulkWords += i.words;
    switch (i.op) {
      case FILL -> System.arraycopy(i.values, 0, s, a, i.values.length);
      case FILL_K -> fill(s, a, i.words, i.k);
      case LOAD_BLOCK -> System.arraycopy(s, i.place(s, f), s, a, i.words);
      case STORE_BLOCK -> store.copy(a, i.place(s, f), i.words);
      case COPY_BLOCK -> store.copy(store.positionOf(s[f + i.b]), i.place(s, f), i.words);
      case EQUAL_REGISTERS -> compare(s, f, i, f + i.b);
      case EQUAL_BLOCKS -> compare(s, f, i, store.positionOf(s[f + i.b]));
      case CONSTRUCT -> construct(s, a, i);
      case UNION -> unite(s, a, i.place(s, f));
      case DIFFERENCE -> intersect(s, a, i.place(s, f), true);
      case INTERSECTION -> intersect(s, a, i.place(s, f), false);
      default -> throw new IllegalStateException(i.op + " works on no block");
    }
    return i.next;
  }

  /** Adds a member to the set at the instruction's place, or else removes it. */
  Instruction include(int[] s, int f, Instruction i, boolean isAdded) {
    int member = Operands.checkedMember(s[f + i.b], i);
    int position = i.place(s, f) + member / MEMBERS_PER_WORD;
    int bit = 1 << (member % MEMBERS_PER_WORD);
    store.write(
        s, position, store.architecture.word(isAdded ? s[position] | bit : s[position] & ~bit));
    return i.next;
  }

  private static void fill(int[] s, int first, int count, int word) {
    for (int index = 0; index < count; index++) {
      s[first + index] = word;
    }
  }

  private void compare(int[] s, int f, Instruction i, int other) {
    s[f + i.a] = store.areEqual(i.place(s, f), other, i.words) ? 1 : 0;
  }

  private void construct(int[] s, int first, Instruction i) {
    fill(set, 0, SET_WORDS, 0);
    for (int index = 0; index < i.words; index++) {
      int member = Operands.checkedMember(s[first + index], i);
      set[member / MEMBERS_PER_WORD] |= 1 << (member % MEMBERS_PER_WORD);
    }
    for (int index = 0; index < SET_WORDS; index++) {
      s[first + index] = store.architecture.word(set[index]);
    }
  }

  private static void unite(int[] s, int first, int other) {
    for (int index = 0; index < SET_WORDS; index++) {
      s[first + index] |= s[other + index];
    }
  }

  private static void intersect(int[] s, int first, int other, boolean withComplement) {
    int flip = withComplement ? -1 : 0;
    for (int index = 0; index < SET_WORDS; index++) {
      s[first + index] &= s[other + index] ^ flip;
    }
  }
}
