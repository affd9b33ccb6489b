package edison.vm.code;

/** Says why some words are not a program; the message is fit to follow the file's name. */
public final class InvalidCodeException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidCodeException(String reason) {
    super(reason);
  }
}
