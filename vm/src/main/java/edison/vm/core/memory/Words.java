package edison.vm.core.memory;

import java.util.Arrays;

/** A growing buffer of words that is written from the start, and then read from the start. */
public final class Words {
  private int[] words;
  private int length;
  private int read;

  public Words() {
    this(64);
  }

  public Words(int room) {
    words = new int[room];
  }

  public void clear() {
    length = 0;
    read = 0;
  }

  public int length() {
    return length;
  }

  /** The buffer itself, which may be longer than {@link #length}; valid until the next addition. */
  public int[] array() {
    return words;
  }

  public void add(int word) {
    makeRoom(1);
    words[length++] = word;
  }

  public int last() {
    return words[length - 1];
  }

  public int removeLast() {
    return words[--length];
  }

  public boolean contains(int word) {
    for (int index = 0; index < length; index++) {
      if (words[index] == word) {
        return true;
      }
    }
    return false;
  }

  /** The different words, in rising order. */
  public int[] distinct() {
    int[] sorted = Arrays.copyOf(words, length);
    Arrays.sort(sorted);
    int count = 0;
    for (int word : sorted) {
      if (count == 0 || sorted[count - 1] != word) {
        sorted[count++] = word;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  public void addLong(long bits) {
    add((int) bits);
    add((int) (bits >> Integer.SIZE));
  }

  public void addAll(int[] source, int first, int count) {
    makeRoom(count);
    System.arraycopy(source, first, words, length, count);
    length += count;
  }

  public int take() {
    return words[read++];
  }

  public long takeLong() {
    return Integer.toUnsignedLong(take()) | ((long) take() << Integer.SIZE);
  }

  public void takeAll(int[] target, int first, int count) {
    System.arraycopy(words, read, target, first, count);
    read += count;
  }

  private void makeRoom(int count) {
    if (length + count > words.length) {
      words = Arrays.copyOf(words, 2 * (length + count));
    }
  }

  public boolean isAllTaken() {
    return read == length;
  }
}
