package edison.vm.core.process.tasks;

import edison.vm.core.memory.Heap;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.register.Instruction;

/**
 * The allocator of a plain run, whose state is never saved. It hands out the segment that came back
 * last, which is quick to find and still in the host's cache.
 */
final class RecyclingAllocator implements Allocator {
  private static final int NONE = 0;

  private final Store store;
  private final Heap heap;

  /** The free segments of each size class form a list, through their first words. */
  private final int[] firstFree = new int[Heap.sizeClassOf(Integer.MAX_VALUE) + 1];

  RecyclingAllocator(Store store, Heap heap) {
    this.store = store;
    this.heap = heap;
  }

  @Override
  public int firstSegment(Task task, Instruction entry, int words, Instruction at) {
    return take(words, at);
  }

  @Override
  public int nextSegment(Task task, int wordsBelow, int words, Instruction at) {
    return take(words, at);
  }

  private int take(int words, Instruction at) {
    int sizeClass = Heap.sizeClassOf(words);
    int segment = firstFree[sizeClass];
    if (segment == NONE) {
      return heap.take(words, at);
    }
    firstFree[sizeClass] = store.words[segment];
    return segment;
  }

  @Override
  public void release(int segment, int words) {
    int sizeClass = Heap.sizeClassOf(words);
    store.words[segment] = firstFree[sizeClass];
    firstFree[sizeClass] = segment;
  }

  @Override
  public int channel(Task opener, Instruction at) {
    return heap.newChannel(at);
  }

  @Override
  public void save(Words into) {
    throw new IllegalStateException("a plain run is not saved");
  }

  @Override
  public void restore(Words from) {
    throw new IllegalStateException("a plain run is not restored");
  }
}
