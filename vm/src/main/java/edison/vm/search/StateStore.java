package edison.vm.search;

import edison.vm.core.memory.Words;
import java.util.Arrays;

/**
 * The states that a search has found, and how it came to each. A state is the parts of the machine,
 * the output so far, and the process at which the choice of an ample set begins.
 */
final class StateStore {
  static final int ROOT = 0;
  static final int UNKNOWN = Interner.ABSENT;

  private static final int OUTPUT = 0;
  private static final int FOCUS = 1;
  private static final int FIRST_PART = 2;

  private final Interner states = new Interner();
  private final Words parents = new Words();
  private final Words labels = new Words();
  private final Words expected = new Words();
  private int[] buffer = new int[16];
  private int length;

  int count() {
    return states.count();
  }

  long bytes() {
    return states.bytes() + 6L * Integer.BYTES * states.count();
  }

  int[] parts(int state) {
    int start = states.start(state);
    return Arrays.copyOfRange(
        states.chunk(state), start + FIRST_PART, start + states.length(state));
  }

  /** Its number among the {@link Outputs}. */
  int output(int state) {
    return states.word(state, OUTPUT);
  }

  int focus(int state) {
    return states.word(state, FOCUS);
  }

  /** The state from which this one was first reached. */
  int parent(int state) {
    return parents.array()[state];
  }

  /** The label of the transition that led there from its parent. */
  int labelInto(int state) {
    return labels.array()[state];
  }

  /** Begins to describe a state, for {@link #find} or {@link #add}. */
  void describe(int[] parts, int output) {
    length = FIRST_PART + parts.length;
    if (length > buffer.length) {
      buffer = new int[2 * length];
    }
    buffer[OUTPUT] = output;
    System.arraycopy(parts, 0, buffer, FIRST_PART, parts.length);
  }

  /** Describes the state to which an edge of a process leads from the state with these parts. */
  void describe(int[] parts, int process, Turn.Edge edge, int output) {
    boolean isConfined = edge.parts().length == 0;
    describe(isConfined ? parts : edge.parts(), output);
    if (isConfined) {
      buffer[FIRST_PART] = edge.shared();
      buffer[FIRST_PART + 1 + process] = edge.own();
    }
  }

  /** Says that the described state is about to be added without a focus. */
  void expect() {
    buffer[FOCUS] = 0;
    expected.add(Interner.hash(buffer, length));
  }

  /** Makes the adding of the expected states quicker. */
  void prefetch() {
    states.prefetch(expected);
    expected.clear();
  }

  /** The number of the described state with a focus, or {@link #UNKNOWN}. */
  int find(int focus) {
    buffer[FOCUS] = focus;
    return states.find(buffer, length);
  }

  /** The number of the described state with a focus; a new one gets the next number. */
  int add(int focus, int parent, int label) {
    buffer[FOCUS] = focus;
    int state = states.intern(buffer, length);
    if (state == parents.length()) {
      parents.add(parent);
      labels.add(label);
    }
    return state;
  }
}
