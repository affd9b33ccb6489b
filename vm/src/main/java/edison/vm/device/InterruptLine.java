package edison.vm.device;

/** A device's interrupt enable bit, and the request that it raises each time it becomes ready. */
final class InterruptLine {
  private boolean enabled;
  private boolean requested;

  boolean isEnabled() {
    return enabled;
  }

  boolean isRequested() {
    return requested;
  }

  int enableBit() {
    return enabled ? IoPage.INTERRUPT_ENABLE : 0;
  }

  /** Takes the enable bit from a status word. Enabling a ready device is a request at once. */
  void setStatus(int status, boolean ready) {
    boolean enable = (status & IoPage.INTERRUPT_ENABLE) != 0;
    requested = enable && (enabled ? requested : ready);
    enabled = enable;
  }

  void request() {
    requested = enabled;
  }

  /** Withdraws the request, and tells whether there was one. */
  boolean acknowledge() {
    boolean wasRequested = requested;
    requested = false;
    return wasRequested;
  }
}
