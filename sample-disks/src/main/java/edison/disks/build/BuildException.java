package edison.disks.build;

import java.io.IOException;

/** A mistake in the sources of the sample diskettes. The message says where. */
final class BuildException extends IOException {
  private static final long serialVersionUID = 1L;

  BuildException(String message) {
    super(message);
  }

  /** The fault is in the texts, so the calls that found it are of no interest. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
