package edison.vm.code;

import java.util.List;

/** Object code that has passed the {@link Verifier}, with what the check found out about it. */
public final class VerifiedCode {
  public static final int SET_WORDS = 8;
  public static final int GREATEST_MEMBER = 127;

  private final ObjectCode code;
  private final Architecture architecture;
  private final Step[] byWord;
  private final List<Step> steps;

  /**
   * An instruction in its surroundings.
   *
   * @param depth the number of temporary words on the stack before it
   * @param depthAfter that number after it
   */
  public record Step(ObjectInstruction instruction, Body body, int depth, int depthAfter) {}

  VerifiedCode(ObjectCode code, Architecture architecture, List<Step> steps, Step[] byWord) {
    this.code = code;
    this.architecture = architecture;
    this.steps = steps;
    this.byWord = byWord;
  }

  public ObjectCode code() {
    return code;
  }

  public Architecture architecture() {
    return architecture;
  }

  public List<Step> steps() {
    return steps;
  }

  /** The instruction that starts at an offset. */
  public Step stepAt(int offset) {
    return byWord[offset / 2];
  }

  /** The line operand of the instruction at an offset, or else the nearest one before it. */
  public int lineAt(int offset) {
    for (int word = Math.min(offset / 2, byWord.length - 1); word > 0; word--) {
      if (byWord[word] != null) {
        ObjectInstruction instruction = byWord[word].instruction();
        int index = instruction.opcode().operands().indexOf(OperandKind.LINE);
        if (index >= 0) {
          return instruction.operand(index) & architecture.addressMask();
        }
      }
    }
    return 1;
  }
}
