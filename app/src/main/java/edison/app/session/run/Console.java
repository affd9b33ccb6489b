package edison.app.session.run;

import edison.vm.Machine;
import edison.vm.device.Terminal;

/** A terminal that the thread which runs the machine can also wait on. */
public interface Console extends Terminal, AutoCloseable {
  /** Shows what the machine has displayed so far. */
  void flush();

  /** Sleeps until there is a key; false if none will ever come. */
  boolean awaitKey();

  /**
   * Called between two slices of a machine that can go on. If that only waits, time passes here as
   * it should on this console.
   *
   * @return false if the machine has nothing more to do
   */
  default boolean keepPace(Machine machine) {
    return true;
  }

  /** Whether the user has asked to leave, whatever the machine is doing. */
  boolean isLeft();

  @Override
  void close();
}
