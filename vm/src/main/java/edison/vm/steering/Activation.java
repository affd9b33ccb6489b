package edison.vm.steering;

import edison.vm.CodePosition;

/**
 * A call that has not returned.
 *
 * @param position where it stands
 * @param frame the address of the frame whose variables it uses
 */
public record Activation(CodePosition position, int frame) {}
