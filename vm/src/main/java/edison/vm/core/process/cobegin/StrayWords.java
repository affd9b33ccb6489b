package edison.vm.core.process.cobegin;

import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Gap;
import edison.vm.device.IoPage;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The words outside the stacks that a stepped program reaches by their addresses. A saved state
 * holds those that differ from what they were when the run first reached them.
 */
final class StrayWords {
  private static final int END = -1;

  private final Store store;
  private final Map<Integer, Integer> firstSeen = new TreeMap<>();
  private final BitSet strays = new BitSet();

  /** The words that have ever been in a frame. */
  private final BitSet stacked = new BitSet();

  /** The frame that was noted last, as most moves stay in it. */
  private int lastFirst;

  private int lastEnd;

  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);

  StrayWords(Store store) {
    this.store = store;
  }

  /** Notes that a word outside every stack is about to be used. */
  void note(int position, boolean writes) {
    if (store.holds(position, 1)) {
      firstSeen.putIfAbsent(position, store.words[position]);
      strays.set(position);
    } else if (holdsState(2 * position, writes)) {
      gaps.add(Gap.DEVICE);
    }
  }

  private static boolean holdsState(int address, boolean writes) {
    return writes
        ? address != IoPage.SCREEN_DATA
            && address != IoPage.PRINTER_DATA
            && address != IoPage.SWITCH_REGISTER
        : address == IoPage.DISKETTE_DATA;
  }

  void noteFrame(int first, int end) {
    if (first >= 0 && end > first && (first != lastFirst || end > lastEnd)) {
      lastFirst = first;
      lastEnd = end;
      stacked.set(first, end);
    }
  }

  void noteForeignVariable() {
    gaps.add(Gap.FOREIGN_VARIABLE);
  }

  Set<Gap> gaps() {
    if (!firstSeen.isEmpty() && strays.intersects(stacked)) {
      gaps.add(Gap.OLD_STACK);
    }
    return gaps;
  }

  void save(Words into) {
    for (Map.Entry<Integer, Integer> word : firstSeen.entrySet()) {
      if (store.words[word.getKey()] != word.getValue()) {
        into.add(word.getKey());
        into.add(store.words[word.getKey()]);
      }
    }
    into.add(END);
  }

  void restore(Words from) {
    for (Map.Entry<Integer, Integer> word : firstSeen.entrySet()) {
      store.words[word.getKey()] = word.getValue();
    }
    for (int position = from.take(); position != END; position = from.take()) {
      store.words[position] = from.take();
    }
  }
}
