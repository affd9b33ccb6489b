package edison.vm.core;

import edison.vm.register.Instruction;

/** The registers of a process. Positions in the store count words. */
sealed class ProcessState permits Task {
  /** Its place in the queue, and its bit in a set of processes. */
  final int number;

  /** The process constant in the program text. */
  int constant;

  Instruction next;
  int frame;

  /** The first word of its part of the store. */
  int base;

  /** The last word that its stack may use: {@code t} in 1982. */
  int limit;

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

  ProcessState(int number) {
    this.number = number;
  }

  void begin(Instruction entry, int firstFrame, int lastWord) {
    next = entry;
    frame = firstFrame;
    base = firstFrame;
    limit = lastWord;
    lastWait = null;
    whenDepth = 0;
    inGuard = false;
    guardFrame = -1;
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
