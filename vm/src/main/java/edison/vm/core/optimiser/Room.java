package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;

/** The words above a frame that optimised code uses. */
final class Room {
  private Room() {}

  /**
   * Makes an entry ask for more room than its procedure needed in 1982. A task's stack then grows.
   * Where one of 1982 is too short, the program goes on in a translation that needs no more.
   */
  static void require(Instruction entry, int words) {
    if (words > entry.words) {
      entry.words = words;
      if (entry.target == null) {
        entry.target = new Instruction(Op.STOP_INLINING, entry.origin);
      }
      entry.target.words = Math.max(entry.target.words, words);
    }
  }
}
