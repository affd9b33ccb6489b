package edison.vm.device;

/** The KW11-L, which ticks 60 times in a simulated second. */
final class LineClock extends Controller {
  private static final int STATUS = 0177546;
  private static final int VECTOR = 0100;
  private static final int PRIORITY = 6;

  private boolean ticked = true;

  LineClock(Backplane backplane) {
    super(backplane, STATUS, STATUS, VECTOR, PRIORITY);
  }

  @Override
  public int peek(int register) {
    return (ticked ? IoPage.READY : 0) | enableBit();
  }

  @Override
  public int read(int register) {
    if (!ticked) {
      backplane.activity().noteClockPoll();
    }
    return peek(register);
  }

  /** Only a tick makes a request; enabling the clock does not. */
  @Override
  public void write(int register, int word) {
    setEnable(word, false);
    if ((word & IoPage.READY) == 0) {
      ticked = false;
      withdraw();
    }
    awaitTick();
  }

  @Override
  public void reset() {
    super.reset();
    ticked = true;
  }

  @Override
  int acknowledge() {
    int vector = super.acknowledge();
    awaitTick();
    return vector;
  }

  @Override
  void complete() {
    ticked = true;
    request();
  }

  @Override
  public boolean isPeriodic() {
    return true;
  }

  /** A tick that would change nothing is not scheduled, so an unused clock keeps no host awake. */
  private void awaitTick() {
    if (!isBusy() && (!ticked || isEnabled())) {
      int period = EventQueue.INSTRUCTIONS_PER_TICK;
      beginWork(period - backplane.events().now() % period);
    }
  }
}
