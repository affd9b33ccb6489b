package edison.vm.pdp11;

/** What has to be seen to before the next instruction. Between most instructions: nothing. */
final class Attention {
  static final int HALT = 1;
  static final int WAIT = 2;
  static final int TRACE = 4;
  static final int STACK_OVERFLOW = 8;

  /** The status word or a device has changed, so an interrupt or a trace may be due. */
  static final int STATUS = 16;

  /** The program looked at something that only the outside world can change. */
  static final int POLL = 32;

  /** The program stored into the status word at its address. */
  static final int STATUS_WRITTEN = 64;

  private int events;

  void raise(int event) {
    events |= event;
  }

  boolean isRaised() {
    return events != 0;
  }

  boolean has(int event) {
    return (events & event) != 0;
  }

  /** Lowers one event, and tells whether it was raised. */
  boolean take(int event) {
    boolean raised = has(event);
    events &= ~event;
    return raised;
  }

  void clear() {
    events = 0;
  }
}
