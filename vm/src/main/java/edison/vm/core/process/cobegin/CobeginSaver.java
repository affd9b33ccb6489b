package edison.vm.core.process.cobegin;

import edison.vm.core.memory.LoadedProgram;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Programs;
import edison.vm.core.memory.Store;
import edison.vm.core.memory.Words;
import edison.vm.core.process.Access;
import edison.vm.core.process.Changes;
import edison.vm.core.process.Gap;
import edison.vm.core.process.Numbering;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.StateSaver;
import edison.vm.core.register.Op;
import java.util.Set;

/** Saves an Edison program's stacks. Words above them count only as {@link StrayWords}. */
final class CobeginSaver implements StateSaver {
  private final Store store;
  private final Programs programs;
  private final Scheduler scheduler;
  private final int argumentWords;
  private final Changes changes;
  private final StrayWords strays;
  private final Numbering<LoadedProgram> known = new Numbering<>();

  CobeginSaver(Memory memory, Scheduler scheduler, int argumentWords, Changes changes) {
    this.store = memory.store;
    this.programs = memory.programs;
    this.scheduler = scheduler;
    this.argumentWords = argumentWords;
    this.changes = changes;
    strays = new StrayWords(store);
  }

  void noteFrameOf(ProcessState process) {
    if (process.next.op == Op.EVENT) {
      strays.noteFrame(process.frame, process.frame + process.next.k);
    }
  }

  /** Notes the words that a process is about to use. */
  void noteAccess(ProcessState user, Access access) {
    int first = access.position();
    int last = first + access.words() - 1;
    if (!isAtHand(first, user) || (last > first && !isAtHand(last, user))) {
      for (int position = first; position <= last; position++) {
        if (!isAtHand(position, user)) {
          noteDistant(position, access.writes());
        }
      }
    }
  }

  private boolean isAtHand(int position, ProcessState user) {
    return isStacked(position, scheduler.main) || isStacked(position, user);
  }

  private void noteDistant(int position, boolean writes) {
    changes.noteAll();
    if (scheduler.alive().stream().anyMatch(owner -> isStacked(position, owner))) {
      strays.noteForeignVariable();
    } else {
      strays.note(position, writes);
    }
  }

  private boolean isStacked(int position, ProcessState process) {
    return position >= firstWord(process) && position < process.top();
  }

  @Override
  public Set<Gap> gaps() {
    return strays.gaps();
  }

  @Override
  public void saveCommon(Words into) {
    into.add(store.words[BuiltinCalls.INPUT_ENDED]);
    into.add(programs.loaded().size());
    for (LoadedProgram program : programs.loaded()) {
      into.add(known.numberOf(program));
    }
    strays.save(into);
    scheduler.save(into);
  }

  @Override
  public void restoreCommon(Words from) {
    store.words[BuiltinCalls.INPUT_ENDED] = from.take();
    int count = from.take();
    for (int index = 0; index < count; index++) {
      programs.reinstate(index, known.numbered(from.take()));
    }
    programs.keepOldest(count);
    strays.restore(from);
    scheduler.restore(from);
  }

  @Override
  public void saveProcess(ProcessState process, Words into) {
    into.add(own(process).constant);
    into.add(own(process).whenDepth);
    into.addAll(store.words, firstWord(process), stackLength(process));
  }

  @Override
  public void restoreProcess(ProcessState process, Words from) {
    own(process).constant = from.take();
    own(process).whenDepth = from.take();
    own(process).lastWait = null;
    from.takeAll(store.words, firstWord(process), stackLength(process));
  }

  private CobeginProcess own(ProcessState process) {
    return process == scheduler.main ? scheduler.main : scheduler.process(process.number);
  }

  /** The program's parameters and its result lie below its frame. */
  private int firstWord(ProcessState process) {
    return process == scheduler.main ? process.base - argumentWords : process.base;
  }

  private int stackLength(ProcessState process) {
    return Math.max(0, Math.min(process.top(), store.words.length) - firstWord(process));
  }
}
