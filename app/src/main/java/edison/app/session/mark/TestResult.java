package edison.app.session.mark;

/**
 * How a submission did in one test.
 *
 * @param message plain lines, the most important first; a counter-example follows an empty one
 */
public record TestResult(String name, Grade grade, String message) {
  /** A class's messages are all held at once, and each can quote a stranger's text. */
  static final int LONGEST_MESSAGE = 16_000;

  private static final String CUT = "\n...";

  public TestResult {
    if (message.length() > LONGEST_MESSAGE) {
      message = message.substring(0, LONGEST_MESSAGE - CUT.length()) + CUT;
    }
    message = Plain.lines(message).strip();
  }

  public boolean isOk() {
    return grade == Grade.OK;
  }

  public String headline() {
    return message.lines().findFirst().orElse("");
  }
}
