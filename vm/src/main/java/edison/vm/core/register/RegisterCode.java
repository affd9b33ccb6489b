package edison.vm.core.register;

import java.util.List;

/**
 * A translated program.
 *
 * @param instructions in the order of the object code; the first is where the program starts
 * @param procedures the {@link Op#ENTER} of each procedure; its origin is the procedure's address
 * @param calls every call; its constant is the return address
 */
public record RegisterCode(
    List<Instruction> instructions, List<Instruction> procedures, List<Instruction> calls) {
  public Instruction entry() {
    return instructions.get(0);
  }
}
