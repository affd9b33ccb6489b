package edison.app.console;

import edison.app.session.drives.Drives;
import edison.app.session.drives.ForeignDisks;
import edison.app.session.report.Refusal;
import java.nio.file.Path;
import java.util.Optional;

/** The host files that a command puts into a machine's drives and behind its printer. */
public record Attachments(Optional<Path> drive0, Optional<Path> drive1, Optional<Path> printer) {
  public static final Attachments NONE =
      new Attachments(Optional.empty(), Optional.empty(), Optional.empty());

  Drives openDrives() {
    return Drives.open(drive0, drive1, ForeignDisks.REFUSED);
  }

  PrinterFile openPrinter(Drives drives) {
    if (printer.isPresent() && drives.holds(printer.get())) {
      throw Refusal.unusable(
          printer.get() + " is in a drive, and cannot take the printer's output");
    }
    return new PrinterFile(printer);
  }
}
