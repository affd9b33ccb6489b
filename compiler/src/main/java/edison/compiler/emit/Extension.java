package edison.compiler.emit;

import java.util.List;

/** An instruction that a later language adds: its word, its operands, and then its labels. */
final class Extension extends Item {
  final int word;
  final int stackChange;
  final int[] operands;
  final List<Label> targets;

  Extension(int word, int stackChange, int[] operands, List<Label> targets) {
    this.word = word;
    this.stackChange = stackChange;
    this.operands = operands;
    this.targets = targets;
  }
}
