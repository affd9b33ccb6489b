package edison.vm.core.process.tasks;

import edison.vm.core.memory.Heap;
import edison.vm.core.memory.Words;
import edison.vm.core.register.Instruction;

/** Decides where in the heap stacks and channels lie. Asking may replace the store's array. */
interface Allocator {
  /** The first segment of a task that has a parent and a serial number, and is about to begin. */
  int firstSegment(Task task, Instruction entry, int words, Instruction at);

  /** A further segment, above so many words of the task's stack. */
  int nextSegment(Task task, int wordsBelow, int words, Instruction at);

  void release(int segment, int words);

  /** The position of a new channel. */
  int channel(Task opener, Instruction at);

  void save(Words into);

  void restore(Words from);

  /** Takes whatever is free, and never gives up a channel. */
  record FirstFree(Heap heap) implements Allocator {
    @Override
    public int firstSegment(Task task, Instruction entry, int words, Instruction at) {
      return heap.take(words, at);
    }

    @Override
    public int nextSegment(Task task, int wordsBelow, int words, Instruction at) {
      return heap.take(words, at);
    }

    @Override
    public void release(int segment, int words) {
      heap.giveBack(segment, words);
    }

    @Override
    public int channel(Task opener, Instruction at) {
      return heap.newChannel(at);
    }

    @Override
    public void save(Words into) {
      heap.save(into);
    }

    @Override
    public void restore(Words from) {
      heap.restore(from);
    }
  }
}
