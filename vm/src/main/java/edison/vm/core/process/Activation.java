package edison.vm.core.process;

import edison.vm.CodePosition;
import java.util.ArrayList;
import java.util.List;

/**
 * A call that has not returned.
 *
 * @param position where it stands
 * @param frame the address of the frame whose variables it uses
 */
public record Activation(CodePosition position, int frame) {
  public static List<CodePosition> positions(List<Activation> calls) {
    List<CodePosition> positions = new ArrayList<>(calls.size());
    for (Activation call : calls) {
      positions.add(call.position);
    }
    return positions;
  }
}
