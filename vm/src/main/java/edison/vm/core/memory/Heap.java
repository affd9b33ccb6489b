package edison.vm.core.memory;

import edison.vm.Failure.Reason;
import edison.vm.core.register.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * The part of the store above the code, which grows as it is needed. A piece that is given back is
 * kept for the next request of its size.
 */
public final class Heap {
  private static final int CHANNELS_AT_A_TIME = 64;

  /** Sizes are rounded up to this many leading bits, which wastes an eighth at most. */
  private static final int SIZE_BITS = 4;

  private final Store store;
  private final int mostWords;

  /** The lowest piece goes first, so the order in which pieces came back leaves no trace. */
  private final Map<Integer, PriorityQueue<Integer>> free = new TreeMap<>();

  private final List<Integer> channelPieces = new ArrayList<>();
  private int channels;
  private int top;

  public Heap(Store store, int mostWords) {
    this.mostWords = mostWords;
    this.store = store;
    this.top = store.architecture.storeWords();
  }

  public static int roundedUp(int words) {
    int grain = Math.max(1, Integer.highestOneBit(words) >> (SIZE_BITS - 1));
    return (words + grain - 1) & -grain;
  }

  /** Numbers the sizes that {@link #roundedUp} gives, without gaps. */
  public static int sizeClassOf(int words) {
    int dropped = Math.max(0, Integer.SIZE - SIZE_BITS - Integer.numberOfLeadingZeros(words));
    return (dropped << (SIZE_BITS - 1)) + (words >> dropped);
  }

  /** May replace the store's words by a longer array. The size is one that has been rounded up. */
  public int take(int words, Instruction at) {
    PriorityQueue<Integer> pieces = free.get(words);
    if (pieces != null && !pieces.isEmpty()) {
      return pieces.remove();
    }
    if (words > store.words.length - top) {
      grow((long) top + words, at);
    }
    top += words;
    return top - words;
  }

  public void giveBack(int start, int words) {
    free.computeIfAbsent(words, size -> new PriorityQueue<>()).add(start);
  }

  /** The position of a new channel, which lasts until the run ends. */
  public int newChannel(Instruction at) {
    if (channels % CHANNELS_AT_A_TIME == 0) {
      channelPieces.add(take(CHANNELS_AT_A_TIME, at));
    }
    int position = positionOfChannel(channels++);
    store.words[position] = 0;
    return position;
  }

  private int positionOfChannel(int number) {
    return channelPieces.get(number / CHANNELS_AT_A_TIME) + number % CHANNELS_AT_A_TIME;
  }

  public void save(Words into) {
    into.add(top);
    into.add(channels);
    channelPieces.forEach(into::add);
    for (int number = 0; number < channels; number++) {
      into.add(store.words[positionOfChannel(number)]);
    }
    free.forEach(
        (size, pieces) -> {
          for (int start : pieces.stream().sorted().toList()) {
            into.add(size);
            into.add(start);
          }
        });
    into.add(0);
  }

  /** The store never shrinks, so it has room for every earlier state. */
  public void restore(Words from) {
    top = from.take();
    channels = from.take();
    channelPieces.clear();
    for (int number = 0; number < channels; number += CHANNELS_AT_A_TIME) {
      channelPieces.add(from.take());
    }
    for (int number = 0; number < channels; number++) {
      store.words[positionOfChannel(number)] = from.take();
    }
    free.clear();
    for (int size = from.take(); size != 0; size = from.take()) {
      giveBack(from.take(), size);
    }
  }

  private void grow(long needed, Instruction at) {
    if (needed > mostWords) {
      throw new Fault(at, Reason.VARIABLE_LIMIT, "all " + mostWords + " words are in use");
    }
    long ample = Math.min(mostWords, Math.max(needed, store.words.length * 3L / 2));
    try {
      store.words = Arrays.copyOf(store.words, (int) ample);
    } catch (OutOfMemoryError full) {
      throw new Fault(at, Reason.VARIABLE_LIMIT, "Java has no room for " + ample + " words");
    }
  }
}
