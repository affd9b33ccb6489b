package edison.vm.core.process;

import java.util.List;

/**
 * The step with other processes that a task is about to take, or in which it waits. Channels, gates
 * and queues are given by their positions.
 */
public sealed interface Meeting {
  /** How a message lies in the store. */
  enum Form {
    VALUE,
    WORD_SLICE,
    /** Its start and length count bytes. */
    BYTE_SLICE
  }

  /**
   * An output on a channel.
   *
   * @param type the index of its type among those of the channel
   * @param receiver the one that waits for it, or {@link ProcessTable#NONE}
   */
  record Send(int channel, Form form, int type, int start, int length, int receiver)
      implements Meeting {}

  /** An input, with the sender that waits for it, or {@link ProcessTable#NONE}. */
  record Receive(int channel, int sender) implements Meeting {}

  /** An alternation, with the guards whose conditions hold. */
  record Alternation(List<Guard> guards) implements Meeting {}

  /** What makes a guard ready. */
  enum Trigger {
    CHANNEL,
    KEYBOARD,
    TIME,
    SKIP
  }

  /** A guard; only one on a channel has a position. */
  record Guard(Trigger trigger, int channel, boolean isReady) {}

  /** A step into or out of a monitor. */
  sealed interface AtMonitor extends Meeting {
    int gate();
  }

  /** A call of a monitor. */
  record Enter(int gate) implements AtMonitor {}

  /** The return from a monitor, with the first at its door, or {@link ProcessTable#NONE}. */
  record Leave(int gate, int admitted) implements AtMonitor {}

  /** A {@code delay}, which lets in the first at the door. */
  record Delay(int gate, int queue, int admitted) implements AtMonitor {}

  /** A {@code continue}, which lets in the first at the door only if nobody is in the queue. */
  record Continue(int gate, int queue, int resumed, int admitted) implements AtMonitor {}

  /** A wait for the clock. */
  record Sleep() implements Meeting {}
}
