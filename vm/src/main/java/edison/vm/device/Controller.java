package edison.vm.device;

/** A device with a row of registers, an interrupt, and work that takes some time. */
abstract class Controller implements Device, EventQueue.Event {
  /** About a millisecond: long enough for a program to get from starting a device to its WAIT. */
  static final int USUAL_DELAY = 200;

  /** Fewer instructions than an Edison kernel takes from one device access to the next. */
  private static final int SHORTEST_DELAY = 4;

  final Backplane backplane;
  private final int firstRegister;
  private final int lastRegister;
  private final int vector;
  private final int priority;
  private boolean enabled;
  private boolean requested;
  private boolean inService;
  private boolean busy;
  private long startedAt;

  Controller(Backplane backplane, int firstRegister, int lastRegister, int vector, int priority) {
    this.backplane = backplane;
    this.firstRegister = firstRegister;
    this.lastRegister = lastRegister;
    this.vector = vector;
    this.priority = priority;
  }

  @Override
  public final boolean answers(int register) {
    return register >= firstRegister && register <= lastRegister;
  }

  @Override
  public void reset() {
    enabled = false;
    requested = false;
    inService = false;
    busy = false;
    backplane.events().cancel(this);
  }

  final int priority() {
    return priority;
  }

  final boolean isEnabled() {
    return enabled;
  }

  final int enableBit() {
    return enabled ? IoPage.INTERRUPT_ENABLE : 0;
  }

  /** Takes the enable bit from a status word. Enabling a ready device is a request at once. */
  final void setEnable(int status, boolean ready) {
    boolean enable = (status & IoPage.INTERRUPT_ENABLE) != 0;
    requested = enable && (enabled ? requested : ready);
    enabled = enable;
  }

  final void request() {
    requested = enabled;
  }

  final void withdraw() {
    requested = false;
  }

  final boolean isRequested() {
    return requested;
  }

  /** Whether the processor is to be interrupted now. */
  boolean interrupts() {
    return requested;
  }

  /** Grants the request, and gives the vector. */
  int acknowledge() {
    requested = false;
    inService = true;
    return vector;
  }

  /** Whether the processor has taken its interrupt, and not yet lowered its priority again. */
  final boolean isInService() {
    return inService;
  }

  final void endService() {
    inService = false;
  }

  final boolean isBusy() {
    return busy;
  }

  /** Makes the device busy, until {@link #complete} is called so many instructions from now. */
  final void beginWork(long delay) {
    busy = true;
    startedAt = backplane.events().now();
    backplane.events().schedule(this, delay);
  }

  /** What happens when the work is done. */
  void complete() {
    request();
  }

  /**
   * Spares a program that polls nearly all of its wait. An Edison program thus never finds the
   * device busy, and its processes take their turns as they do on the register core.
   */
  final void hurry() {
    if (backplane.events().now() - startedAt >= SHORTEST_DELAY) {
      finishWork();
    }
  }

  final void finishWork() {
    if (busy) {
      backplane.events().cancel(this);
      occur();
    }
  }

  @Override
  public final void occur() {
    busy = false;
    backplane.activity().noteChange();
    complete();
  }

  @Override
  public boolean isPeriodic() {
    return false;
  }
}
