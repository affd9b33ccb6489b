package edison.vm.core.process.tasks;

import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Heap;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Lineages;
import edison.vm.core.register.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The allocator of a search. A lineage keeps its places for good, so they are the same under every
 * schedule, and no part of a state. A channel that nothing refers to any more is used again.
 */
final class LineageAllocator implements Allocator {
  private static final int END = 0;

  /** Looking a word up takes as long as copying this many. */
  private static final int LOOKUP_WORDS = 16;

  private final Store store;
  private final Heap heap;
  private final TaskModel model;
  private final Lineages lineages;

  /** By lineage, words below and size. */
  private final Map<List<Integer>, Integer> segments = new HashMap<>();

  private final Map<Integer, List<Integer>> channelsByOpener = new HashMap<>();
  private final Words channels = new Words();
  private final Words stacks = new Words();

  LineageAllocator(Store store, Heap heap, TaskModel model, Lineages lineages) {
    this.store = store;
    this.heap = heap;
    this.model = model;
    this.lineages = lineages;
  }

  @Override
  public int firstSegment(Task task, Instruction entry, int words, Instruction at) {
    task.parent.firstChild = task.serial == 1 ? entry.origin : task.parent.firstChild;
    task.lineage =
        lineages.child(task.parent.lineage, task.parent.firstChild, task.serial, entry.origin);
    return nextSegment(task, 0, words, at);
  }

  @Override
  public int nextSegment(Task task, int wordsBelow, int words, Instruction at) {
    List<Integer> key = List.of(task.lineage, wordsBelow, words);
    if (!segments.containsKey(key)) {
      segments.put(key, take(words, at));
    }
    return segments.get(key);
  }

  @Override
  public void release(int segment, int words) {}

  @Override
  public int channel(Task opener, Instruction at) {
    model.tasks.interactions++;
    channelsByOpener.putIfAbsent(opener.lineage, new ArrayList<>());
    List<Integer> own = channelsByOpener.get(opener.lineage);
    BitSet referred = own.isEmpty() ? new BitSet() : positionsReferredTo();
    for (int channel : own) {
      if (!referred.get(channel)) {
        assert store.words[channel] == 0 : "a task waits on a channel that nothing refers to";
        return channel;
      }
    }
    int channel = take(1, at);
    own.add(channel);
    channels.add(channel);
    return channel;
  }

  /** Any word may be a reference; one that only looks like it costs a few states at most. */
  private BitSet positionsReferredTo() {
    stacks.clear();
    for (Task task : model.tasks.living()) {
      model.stacks.save(task, stacks);
    }
    BitSet referred = new BitSet();
    for (int index = 0; index < stacks.length(); index++) {
      int position = store.positionOf(stacks.array()[index]);
      if (store.holds(position, 1)) {
        referred.set(position);
      }
    }
    store.bulkWords += (long) LOOKUP_WORDS * stacks.length() + referred.size() / Integer.SIZE;
    return referred;
  }

  /** A run would have had room, as it gives places back; so the lack is the search's own. */
  private int take(int words, Instruction at) {
    try {
      return heap.take(words, at);
    } catch (Fault full) {
      throw new OutOfMemoryError(full.getMessage());
    }
  }

  @Override
  public void save(Words into) {
    for (int index = 0; index < channels.length(); index++) {
      int channel = channels.array()[index];
      if (store.words[channel] != 0) {
        into.add(channel);
        into.add(store.words[channel]);
      }
    }
    into.add(END);
  }

  @Override
  public void restore(Words from) {
    for (int index = 0; index < channels.length(); index++) {
      store.words[channels.array()[index]] = 0;
    }
    for (int channel = from.take(); channel != END; channel = from.take()) {
      store.words[channel] = from.take();
    }
  }
}
