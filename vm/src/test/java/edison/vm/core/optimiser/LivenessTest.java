package edison.vm.core.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Op;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The check must itself be able to fail. */
class LivenessTest {
  private static final int VARIABLE = 5;
  private static final int TEMPORARY = 6;

  @Test
  void aTemporaryMayBeWrittenAgainOnceItHasBeenRead() {
    List<Instruction> code =
        inSequence(
            instruction(Op.MOVE, TEMPORARY, VARIABLE),
            instruction(Op.NOT, TEMPORARY, TEMPORARY),
            instruction(Op.MOVE, VARIABLE, TEMPORARY),
            instruction(Op.MOVE, VARIABLE, VARIABLE));

    assertThat(Liveness.keepsTemporaries(code)).isTrue();
  }

  @Test
  void overwritingAnUnreadTemporaryIsAClash() {
    List<Instruction> code =
        inSequence(
            instruction(Op.MOVE, TEMPORARY, VARIABLE), instruction(Op.NOT, TEMPORARY, VARIABLE));

    assertThatThrownBy(() -> Liveness.keepsTemporaries(code))
        .hasMessageEndingWith("overwrites the live temporary r6");
  }

  @Test
  void aForwardedResultHasOneReader() {
    List<Instruction> code =
        inSequence(
            instruction(Op.ADD_K_MODULO_K, TEMPORARY, VARIABLE),
            instruction(Op.MODULO_K, VARIABLE, TEMPORARY),
            instruction(Op.MOVE, VARIABLE, TEMPORARY));

    assertThatThrownBy(() -> Liveness.forwardsOnce(code))
        .hasMessageEndingWith("reads a forwarded result again from r6");
  }

  private static Instruction instruction(Op op, int result, int operand) {
    var instruction = new Instruction(op, 0);
    instruction.a = result;
    instruction.b = operand;
    instruction.firstTemporary = TEMPORARY;
    return instruction;
  }

  private static List<Instruction> inSequence(Instruction... instructions) {
    for (int index = 1; index < instructions.length; index++) {
      instructions[index - 1].next = instructions[index];
    }
    return List.of(instructions);
  }
}
