package edison.vm.core.memory;

import edison.vm.code.Architecture;

/** The words of the machine, and for each word the processes that sleep until it changes. */
public final class Store {
  public final Architecture architecture;

  /** The heap replaces this by a longer copy when it needs room. */
  public int[] words;

  /** A change of a watched word adds its watchers to these processes. */
  public final ProcessSet woken = new ProcessSet();

  private final int addressMask;

  /** Two halves of a {@link ProcessSet} for each word; null until a guard reads the store. */
  private long[] watchers;

  Store(Architecture architecture) {
    this.architecture = architecture;
    this.words = new int[architecture.storeWords()];
    this.addressMask = architecture.addressMask();
  }

  /** Gives up what an earlier run has grown, since code lies at the top of the first size. */
  public void shrink() {
    if (words.length > architecture.storeWords()) {
      words = new int[architecture.storeWords()];
    }
  }

  /** The position of the word at an address, as a register holds that. */
  public int positionOf(int address) {
    return (address & addressMask) >>> 1;
  }

  /** Whether so many words from a position on all lie in the store. */
  public boolean holds(long position, int count) {
    return position >= 0 && position + count <= words.length;
  }

  /** The address of a position, as a register holds it. */
  public int addressOf(int position) {
    return architecture.word(2 * position);
  }

  public void watch(int position, int count, int process) {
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
  public void write(int[] s, int position, int word) {
    if (watchers != null && s[position] != word) {
      wake(position);
    }
    s[position] = word;
  }

  private void wake(int position) {
    if ((watchers[2 * position] | watchers[2 * position + 1]) != 0) {
      woken.low |= watchers[2 * position];
      woken.high |= watchers[2 * position + 1];
      watchers[2 * position] = 0;
      watchers[2 * position + 1] = 0;
    }
  }

  /** Copies words as if through a buffer, as the stack of 1982 was one. */
  public void copy(int from, int to, int count) {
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

  public boolean areEqual(int first, int second, int count) {
    for (int index = 0; index < count; index++) {
      if (words[first + index] != words[second + index]) {
        return false;
      }
    }
    return true;
  }
}
