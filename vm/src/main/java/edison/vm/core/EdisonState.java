package edison.vm.core;

import edison.vm.register.Instruction;
import edison.vm.register.Op;
import edison.vm.steering.Steering;
import edison.vm.steering.Tape;
import edison.vm.steering.Words;

/**
 * The state of a steered Edison program as words: part 0 holds the program's own stack and what the
 * processes share, and each process has one more. Words above the stacks count only as {@link
 * StrayWords}.
 */
final class EdisonState {
  /** The process that is inside a {@code when} statement. */
  int holder = Steering.NONE;

  private final Parts parts;
  private final Scheduler scheduler;
  private final Tape tape;
  private final Numbering<Instruction> instructions = new Numbering<>();
  private final Numbering<LoadedProgram> programs = new Numbering<>();
  final StrayWords strays;
  private final ProcessSet moved = new ProcessSet();
  private boolean allChanged = true;

  EdisonState(Parts parts, Tape tape) {
    this.parts = parts;
    this.scheduler = parts.scheduler;
    this.tape = tape;
    this.strays = new StrayWords(parts.store);
  }

  /** In every instruction before which a process rests, register a is the first free one. */
  static int topOf(ProcessState process) {
    return process.frame + Math.max(0, process.next.a);
  }

  int partCount() {
    return scheduler.isConcurrent() ? 1 + scheduler.processCount() : 1;
  }

  /** Notes that a process moves, and the words that it uses first. */
  void noteMove(ProcessState process, int first, int count, boolean writes) {
    moved.add(process.number);
    if (process.next.op == Op.EVENT) {
      strays.noteFrame(process.frame, process.frame + process.next.k);
    }
    if (count > 0 && !(isStacked(first, process) && isStacked(first + count - 1, process))) {
      for (int position = first; position < first + count; position++) {
        noteUse(process, position, writes);
      }
    }
  }

  private void noteUse(ProcessState user, int position, boolean writes) {
    if (isStacked(position, user) || isStacked(position, scheduler.main)) {
      return;
    }
    allChanged = true;
    if (scheduler.alive().stream().anyMatch(owner -> isStacked(position, owner))) {
      strays.noteForeignVariable();
    } else {
      strays.note(position, writes);
    }
  }

  private boolean isStacked(int position, ProcessState process) {
    return position >= firstWord(process) && position < topOf(process);
  }

  void noteAllChanged() {
    allChanged = true;
  }

  boolean mayHaveChanged(int part) {
    return part == 0 || allChanged || moved.contains(part - 1);
  }

  boolean wasConfinedTo(int process) {
    return scheduler.isConcurrent()
        && !allChanged
        && moved.size() == (moved.contains(process) ? 1 : 0);
  }

  void forgetChanges() {
    moved.clear();
    allChanged = false;
  }

  void save(int part, Words into) {
    if (part > 0) {
      if (scheduler.isAlive(part - 1)) {
        saveProcess(scheduler.process(part - 1), into);
      }
      return;
    }
    into.add(holder);
    into.add(tape.keysTaken());
    into.add(parts.store.words[Startup.INPUT_ENDED]);
    into.add(parts.programs.loaded().size());
    for (LoadedProgram program : parts.programs.loaded()) {
      into.add(programs.numberOf(program));
    }
    strays.save(into);
    saveProcess(scheduler.main, into);
    scheduler.save(into);
  }

  void restore(int part, Words from) {
    if (part > 0) {
      if (from.length() > 0) {
        restoreProcess(scheduler.process(part - 1), from);
      }
      return;
    }
    holder = from.take();
    tape.rewindKeys(from.take());
    parts.store.words[Startup.INPUT_ENDED] = from.take();
    int count = from.take();
    for (int index = 0; index < count; index++) {
      parts.programs.reinstate(index, programs.numbered(from.take()));
    }
    parts.programs.keepOldest(count);
    strays.restore(from);
    restoreProcess(scheduler.main, from);
    scheduler.restore(from);
  }

  private void saveProcess(ProcessState process, Words into) {
    into.add(instructions.numberOf(process.next));
    into.add(process.frame);
    into.add(process.base);
    into.add(process.limit);
    into.add(process.constant);
    into.add(process.whenDepth);
    into.addAll(parts.store.words, firstWord(process), stackLength(process));
  }

  private void restoreProcess(ProcessState process, Words from) {
    process.next = instructions.numbered(from.take());
    process.frame = from.take();
    process.base = from.take();
    process.limit = from.take();
    process.constant = from.take();
    process.whenDepth = from.take();
    process.lastWait = null;
    from.takeAll(parts.store.words, firstWord(process), stackLength(process));
  }

  /** The program's parameters and its result lie below its frame. */
  private int firstWord(ProcessState process) {
    return process == scheduler.main ? process.base - parts.argumentWords : process.base;
  }

  private int stackLength(ProcessState process) {
    int top = Math.min(topOf(process), parts.store.words.length);
    return Math.max(0, top - firstWord(process));
  }
}
