package edison.app.io;

import edison.app.session.report.ExitStatus;

/** A command whose options have been read; picocli fills in its annotated fields. */
public interface Action {
  /**
   * Does the work.
   *
   * @throws Refusal to end early with a message
   */
  ExitStatus perform(Streams streams);
}
