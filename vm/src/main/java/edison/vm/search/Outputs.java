package edison.vm.search;

import java.util.Optional;

/** The outputs that schedules have written so far, as a tree with a character on each branch. */
final class Outputs {
  static final int EMPTY = 0;

  /** What any output becomes that is no beginning of the expected one. */
  static final int WRONG = -1;

  static final int MOST = 1000;
  static final int LONGEST = 1 << 16;

  private static final int BEFORE = 0;
  private static final int CHARACTER = 1;
  private static final int LENGTH = 2;

  private final Optional<String> expected;
  private final Interner nodes = new Interner();
  private final int[] node = {WRONG, 0, 0};

  Outputs(Optional<String> expected) {
    this.expected = expected;
    nodes.intern(node, node.length);
  }

  int append(int output, String characters) {
    int longer = output;
    for (int index = 0; index < characters.length(); index++) {
      int length = nodes.word(longer, LENGTH);
      char character = characters.charAt(index);
      // A line may end in either way, as the expected one may have been saved on any system.
      if (character == '\r' && expected.orElse("").startsWith("\n", length)) {
        continue;
      }
      if (expected.isPresent()
          && (length == expected.get().length() || expected.get().charAt(length) != character)) {
        return WRONG;
      }
      if (expected.isEmpty() && length == LONGEST) {
        throw new Budget.Exhausted(Verdict.Obstacle.OUTPUTS);
      }
      node[BEFORE] = longer;
      node[CHARACTER] = character;
      node[LENGTH] = length + 1;
      longer = nodes.intern(node, node.length);
    }
    return longer;
  }

  /** Whether a run may end with it. */
  boolean isWhole(int output) {
    return expected.isEmpty() || nodes.word(output, LENGTH) == expected.get().length();
  }

  String text(int output) {
    StringBuilder text = new StringBuilder();
    for (int at = output; at != EMPTY; at = nodes.word(at, BEFORE)) {
      text.append((char) nodes.word(at, CHARACTER));
    }
    return text.reverse().toString();
  }

  long bytes() {
    return nodes.bytes();
  }
}
