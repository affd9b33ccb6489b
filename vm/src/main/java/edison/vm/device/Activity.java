package edison.vm.device;

/** Counts what goes on at the devices, from which a processor tells that its program only waits. */
public final class Activity {
  private final EventQueue events;
  private long changes;
  private long keyboardPolls;
  private long switchPolls;
  private long clockPolls;
  private long lastTransfer;
  private long quietTime;

  Activity(EventQueue events) {
    this.events = events;
  }

  /** How often the state of a device has changed. */
  public long changes() {
    return changes;
  }

  /** How often a program has looked for a key in vain. */
  public long keyboardPolls() {
    return keyboardPolls;
  }

  public long switchPolls() {
    return switchPolls;
  }

  /** How often a program has looked at something that only the world outside can change. */
  public long polls() {
    return keyboardPolls + switchPolls + clockPolls;
  }

  /** The time spent in waiting since a character, a card or a sector was last moved. */
  public long quietTime() {
    return quietTime;
  }

  public void noteWaiting(long time) {
    quietTime += time;
  }

  long lastTransfer() {
    return lastTransfer;
  }

  void noteChange() {
    changes++;
  }

  void noteTransfer() {
    changes++;
    lastTransfer = events.now();
    quietTime = 0;
  }

  void noteKeyboardPoll() {
    keyboardPolls++;
  }

  void noteSwitchPoll() {
    switchPolls++;
  }

  void noteClockPoll() {
    clockPolls++;
  }
}
