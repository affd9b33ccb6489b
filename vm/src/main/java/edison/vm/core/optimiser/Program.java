package edison.vm.core.optimiser;

import edison.vm.core.register.Instruction;
import edison.vm.core.register.Style;
import java.util.OptionalInt;

/** What the passes must know of the object code that their instructions were translated from. */
public interface Program {
  Style style();

  /** The offset of the object instruction that an instruction stands for. */
  int offsetOf(Instruction instruction);

  /** The position of the frame in which an instruction runs, if it is known. */
  OptionalInt fixedFrameAt(Instruction instruction);

  /** Whether an instruction's place lies in the program's code, as a constant does. */
  boolean hasPlaceInCode(Instruction instruction);

  /** The word of the program's code at a position of the store. */
  int codeWordAt(int position);

  /** The offset of the first guard before the {@code wait} at an offset. */
  int startOfGuards(int wait);

  /** Whether an offset lies in the guards that start at another, which are of a known shape. */
  boolean isGuardOf(int start, int offset);
}
