package edison.vm.core.memory;

import edison.vm.code.Architecture;

/** The words of the machine, and the processes that sleep on them. */
public final class Store {
  public final Architecture architecture;

  /** The heap replaces this by a longer copy when it needs room. */
  public int[] words;

  public final Watches watches = new Watches(this);

  /** Counts the words of blocks, for whoever must bound the work of a stepped run. */
  public long bulkWords;

  private final int addressMask;

  /** The sign bit of a short word; 0 where a word fills an {@code int}. */
  public final int signBit;

  /** Marks at least the words on which a process sleeps; null until one does. */
  boolean[] watched;

  Store(Architecture architecture) {
    this.architecture = architecture;
    this.words = new int[architecture.storeWords()];
    this.addressMask = architecture.addressMask();
    this.signBit = (addressMask + 1) >>> 1;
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
    return ((2 * position) ^ signBit) - signBit;
  }

  /**
   * Every change outside the running process's own frame comes through here. The caller hands in
   * {@link #words}, which the dispatch loop has in a register.
   */
  public void write(int[] s, int position, int word) {
    if (watched != null && watched[position] && s[position] != word) {
      watches.noteChange(position, word);
    }
    s[position] = word;
  }

  /** Copies words as if through a buffer, as the stack of 1982 was one. */
  public void copy(int from, int to, int count) {
    if (watched == null) {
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
