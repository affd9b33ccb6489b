package edison.vm.diskette;

import java.io.IOException;

/** A diskette or its image cannot do what was asked. The message is written for the user. */
public final class DisketteException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Why, for a caller that can offer a remedy. */
  public enum Reason {
    INVALID_NAME,
    UNKNOWN_FILE,
    FILE_EXISTS,
    FILE_PROTECTED,
    INVALID_CONTENT,
    CATALOG_FULL,
    DISKETTE_FULL,
    NOT_FORMATTED,
    DAMAGED,
    FOREIGN_IMAGE,
    IMAGE_EXISTS,
    WRITE_PROTECTED,
    IN_USE
  }

  private final Reason reason;

  DisketteException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  /** The same refusal, said of a named image or host file. */
  public DisketteException about(String subject) {
    return new DisketteException(reason, subject + ": " + getMessage());
  }
}
