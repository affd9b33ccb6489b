package edison.compiler.emit;

import edison.vm.code.Header;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Adds the instructions of Edison's sibling languages to an emitter's code. */
public final class WideEmitter {
  /** The most words in a type or in a frame of wide code. */
  public static final int MAX_WORDS = 1 << 25;

  private final Emitter code;

  public WideEmitter(Emitter code) {
    this.code = code;
  }

  public void emit(WideOpcode opcode, int line, int... operands) {
    int length = opcode.hasLength() ? operands[0] : 0;
    int[] words = new int[3 + operands.length];
    words[0] = operands.length;
    words[1] = opcode.number();
    words[2] = line;
    System.arraycopy(operands, 0, words, 3, operands.length);
    int change = (int) (opcode.given(length) - opcode.taken(length));
    code.extension(Opcode.WIDE.word(), change, List.of(), words);
  }

  /** Must directly follow the {@code procedure} instruction of the outermost procedure. */
  public void header(Header header, int line) {
    emit(WideOpcode.HEADER, line, header.number());
  }

  public void real(double value, int line) {
    long bits = Double.doubleToLongBits(value);
    emit(WideOpcode.REALCONST, line, (int) (bits >> Integer.SIZE), (int) bits);
  }

  /** Compares two values of a type other than real, as {@code =} or as {@code <>} does. */
  public void equality(Shape type, boolean isEqual, int line) {
    Optional<int[]> reals = RealRows.of(type);
    if (reals.isEmpty()) {
      code.emit(isEqual ? Opcode.EQUAL : Opcode.NOTEQUAL, 2 * type.words());
      return;
    }
    emit(WideOpcode.STRUCTEQUAL, line, reals.get());
    if (!isEqual) {
      code.emit(Opcode.NOT);
    }
  }

  public void check(int lower, int upper, Violation violation, int line) {
    check(lower, upper, violation, "# is outside " + lower + ":" + upper, line);
  }

  /** Fails as {@link #fail} does unless the top word, which stays, lies within the bounds. */
  public void check(int lower, int upper, Violation violation, String particulars, int line) {
    emit(WideOpcode.CHECK, line, withText(particulars, lower, upper, violation.number()));
  }

  /** Takes a word from the stack and fails; that word replaces a {@code #} in the particulars. */
  public void fail(Violation violation, String particulars, int line) {
    emit(WideOpcode.FAIL, line, withText(particulars, violation.number()));
  }

  private static int[] withText(String text, int... first) {
    int[] operands = Arrays.copyOf(first, first.length + text.length());
    for (int index = 0; index < text.length(); index++) {
      operands[first.length + index] = text.charAt(index);
    }
    return operands;
  }

  /** Like {@link Emitter#call}, but the procedure runs as a new process. */
  public void fork(int steps, Label entry, int argumentWords, int line) {
    code.emit(Opcode.INSTANCE, steps);
    code.emit(Opcode.PROCARG, entry);
    emit(WideOpcode.FORK, line, argumentWords);
  }
}
