package edison.app.session.mark;

/** A file or folder that was not used, and why. */
public record PassedOver(String file, String reason) {
  public String sentence() {
    return "passed over " + Plain.name(file) + ": " + reason;
  }
}
