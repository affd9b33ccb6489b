package edison.compiler.flow;

import edison.compiler.diagnostic.MistakeClass;

/** The classes of the warnings that {@link Flow} gives. */
enum Slip implements MistakeClass {
  UNASSIGNED_VARIABLE("unassigned variable"),
  MISSING_RESULT("missing result"),
  ENDLESS_WAIT("endless wait"),
  CHANGED_CONTROL_VARIABLE("changed control variable");

  private final String text;

  Slip(String text) {
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }
}
