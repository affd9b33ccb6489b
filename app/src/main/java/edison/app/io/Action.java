package edison.app.io;

/** A command whose options have been read; picocli fills in its annotated fields. */
public interface Action {
  /**
   * Does the work.
   *
   * @throws Refusal to end early with a message
   */
  ExitStatus perform(Streams streams);
}
