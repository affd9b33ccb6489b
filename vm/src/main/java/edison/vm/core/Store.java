package edison.vm.core;

import edison.vm.code.Architecture;

/** The words of the machine, and for each word the processes that sleep until it changes. */
final class Store {
  final Architecture architecture;

  /** Only wide code has this replaced, by a longer copy. */
  int[] words;

  private final ProcessSet ready;
  private final int addressMask;

  /** Two halves of a {@link ProcessSet} for each word; null until a guard reads the store. */
  private long[] watchers;

  /** A change of a watched word adds its watchers to {@code ready}. */
  Store(Architecture architecture, ProcessSet ready) {
    this.architecture = architecture;
    this.words = new int[architecture.storeWords()];
    this.addressMask = architecture.addressMask();
    this.ready = ready;
  }

  /** Gives up what an earlier run has grown, since code lies at the top of the first size. */
  void shrink() {
    if (words.length > architecture.storeWords()) {
      words = new int[architecture.storeWords()];
    }
  }

  /** The position of the word at an address, as a register holds that. */
  int positionOf(int address) {
    return (address & addressMask) >>> 1;
  }

  /** Whether so many words from a position on all lie in the store. */
  boolean holds(long position, int count) {
    return position >= 0 && position + count <= words.length;
  }

  /** The address of a position, as a register holds it. */
  int addressOf(int position) {
    return architecture.word(2 * position);
  }

  void watch(int position, int count, int process) {
    if (watchers == null) {
      watchers = new long[2 * words.length];
    }
    for (int word = position; word < position + count; word++) {
      watchers[2 * word + process / Long.SIZE] |= 1L << process;
    }
  }

  /**
   * Every change outside the running process's own frame comes through here. The caller hands in
   * {@link #words}, which the dispatch loop has in a register.
   */
  void write(int[] s, int position, int word) {
    if (watchers != null && s[position] != word) {
      wake(position);
    }
    s[position] = word;
  }

  private void wake(int position) {
    if ((watchers[2 * position] | watchers[2 * position + 1]) != 0) {
      ready.low |= watchers[2 * position];
      ready.high |= watchers[2 * position + 1];
      watchers[2 * position] = 0;
      watchers[2 * position + 1] = 0;
    }
  }

  /** Copies words as if through a buffer, as the stack of 1982 was one. */
  void copy(int from, int to, int count) {
    if (watchers == null) {
      System.arraycopy(words, from, words, to, count);
    } else if (to <= from) {
      for (int index = 0; index < count; index++) {
        write(words, to + index, words[from + index]);
      }
    } else {
      for (int index = count - 1; index >= 0; index--) {
        write(words, to + index, words[from + index]);
      }
    }
  }

  boolean areEqual(int first, int second, int count) {
    for (int index = 0; index < count; index++) {
      if (words[first + index] != words[second + index]) {
        return false;
      }
    }
    return true;
  }
}
