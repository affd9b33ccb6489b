package edison.vm.pdp11;

import edison.vm.device.Activity;
import edison.vm.device.Bus;
import edison.vm.device.EventQueue;

/** What happens while a program only waits: devices finish, a key is let through, time passes. */
final class Idling {
  /** What is left for the processor to do. */
  enum Outcome {
    GO_ON,

    /** Nothing happens before the next tick, so the host may rest until then. */
    REST,

    /** Nothing happens until a key comes. */
    SLEEP
  }

  private final Bus bus;
  private final EventQueue events;
  private final Activity activity;
  private boolean awaitsTick;
  private long quietAtLastRest;

  Idling(Bus bus, EventQueue events) {
    this.bus = bus;
    this.events = events;
    this.activity = bus.activity();
  }

  /** For a program that can do nothing until a device changes. */
  Outcome await() {
    if (events.hasWork()) {
      events.skipToNext();
      return Outcome.GO_ON;
    } else if (bus.offerKey()) {
      return Outcome.GO_ON;
    }
    awaitsTick = !events.isEmpty();
    return awaitsTick ? Outcome.REST : Outcome.SLEEP;
  }

  /**
   * For a program that polls, and changes something in each round. If it has done nothing else for
   * a second, it is held to the pace of a real 11/23.
   */
  Outcome poll() {
    long quiet = activity.quietTime();
    if (quiet < EventQueue.INSTRUCTIONS_PER_SECOND) {
      quietAtLastRest = quiet;
    } else if (quiet - quietAtLastRest >= EventQueue.INSTRUCTIONS_PER_TICK) {
      quietAtLastRest = quiet;
      return Outcome.REST;
    }
    return Outcome.GO_ON;
  }

  /** After a rest the tick has come, unless it was a key that woke the host. */
  void resume() {
    if (awaitsTick && !bus.offerKey()) {
      activity.noteWaiting(events.skipToNext());
      quietAtLastRest = activity.quietTime();
    }
    awaitsTick = false;
  }
}
