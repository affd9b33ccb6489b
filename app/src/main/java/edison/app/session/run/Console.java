package edison.app.session.run;

import edison.vm.device.Terminal;

/** A terminal that the thread which runs the machine can also wait on. */
public interface Console extends Terminal, AutoCloseable {
  /** Shows what the machine has displayed so far. */
  void flush();

  /** Sleeps until there is a key; false if none will ever come. */
  boolean awaitKey();

  /** Whether the user has asked to leave, whatever the machine is doing. */
  boolean isLeft();

  @Override
  void close();
}
