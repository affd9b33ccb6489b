package edison.vm.core.process.cobegin;

import edison.vm.core.memory.Fault;
import edison.vm.core.process.Patience;
import edison.vm.core.process.ProcessState;
import edison.vm.core.register.Instruction;

/** A process of a concurrent statement, or the program itself. */
final class CobeginProcess extends ProcessState {
  /** The process constant in the program text; 0 in the program itself. */
  int constant;

  /** The {@code wait} at which it last gave up its turn, and the frame it then had. */
  Instruction lastWait;

  int lastWaitFrame;

  /** Whether it is inside a function that a guard has called. */
  boolean inGuard;

  /** The frame of that guard, and the first word that the guard may use as scratch. */
  int guardFrame;

  int guardTop;

  /** Whether trying the guards has changed anything, so that they must be tried again. */
  boolean hadEffect;

  /** In observed code: how many {@code when} statements it is inside. */
  int whenDepth;

  /** In observed code: whether it has rested before the input call that it is about to make. */
  boolean announcedInput;

  CobeginProcess(int number) {
    super(number);
    patience = new Patience();
  }

  @Override
  public void begin(Instruction entry, int firstFrame, int lastWord) {
    super.begin(entry, firstFrame, lastWord);
    patience.reset();
    lastWait = null;
    whenDepth = 0;
    inGuard = false;
    guardFrame = -1;
  }

  /** In every instruction before which a process rests, register a is the first free one. */
  @Override
  public int top() {
    return frame + Math.max(0, next.a);
  }

  @Override
  public int label() {
    return constant & 0xFFFF;
  }

  void requireRoom(Instruction entry) {
    if (entry.words > limit + 1 - frame) {
      throw Fault.noRoom(entry, entry.words, limit + 1 - frame);
    }
  }

  /** Whether a word lies above all that the process had when it began its guards. */
  boolean isScratch(int position) {
    return position >= guardTop && position <= limit;
  }

  void startGuard(int firstScratchWord) {
    guardTop = firstScratchWord;
    hadEffect = false;
  }

  /**
   * Prepares the next try of false guards, and tells whether the last is known to have changed
   * nothing. Only one {@code when} statement is followed at a time: one inside a guard takes over
   * at its first wait, and then the guard around it does not know.
   */
  boolean restartGuard(int firstScratchWord) {
    boolean changedNothing = !hadEffect && guardTop == firstScratchWord;
    startGuard(firstScratchWord);
    return changedNothing;
  }
}
