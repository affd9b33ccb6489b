package edison.vm;

import edison.vm.device.Terminal;

/** Nobody types at it, and nobody looks. */
public final class IdleTerminal implements Terminal {
  @Override
  public boolean hasKey() {
    return false;
  }

  @Override
  public int takeKey() {
    throw new IllegalStateException("there is no key");
  }

  @Override
  public void display(int character) {}
}
