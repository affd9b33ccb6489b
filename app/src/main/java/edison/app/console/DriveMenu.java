package edison.app.console;

import edison.app.session.drives.Drives;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.report.Refusal;
import edison.vm.device.Peripherals;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The terminal's menu, with which the user does what an operator did by hand. */
final class DriveMenu {
  private static final String CHOICES =
      "0, 1: change a disk   p: protection   %sq: leave   RETURN: go on ";

  private final Drives drives;
  private final Peripherals peripherals;
  private final boolean isEdison;

  DriveMenu(Drives drives, Peripherals peripherals, boolean isEdison) {
    this.drives = drives;
    this.peripherals = peripherals;
    this.isEdison = isEdison;
  }

  /** Other systems have their own use for control-C. */
  boolean isForEdison() {
    return isEdison;
  }

  /** Takes orders until the user wants to go on, or to leave. */
  void serve(Dialogue user, boolean machineWaits) {
    while (true) {
      for (int drive = 0; drive < Peripherals.DRIVES; drive++) {
        user.say("Drive " + drive + ": " + drives.describe(drive));
      }
      char choice = user.askKey(CHOICES.formatted(isEdison ? "" : "c: cards   "));
      try {
        switch (choice) {
          case '0', '1' -> change(choice - '0', user, machineWaits);
          case 'p' -> protect(user);
          case 'c' -> loadCards(user);
          case 'q' -> {
            user.leave();
            return;
          }
          default -> {
            return;
          }
        }
      } catch (Refusal refusal) {
        user.say(refusal.getMessage());
      } catch (InvalidPathException badName) {
        user.say("That is not the name of a file.");
      }
      user.say("");
    }
  }

  private void change(int drive, Dialogue user, boolean machineWaits) {
    if (isEdison && !machineWaits) {
      // It would write the catalog of one diskette onto another.
      user.say("The system is at work. Change a diskette when it waits for a key.");
      return;
    }
    Optional<Path> image = askFile("Image for drive " + drive, user);
    if (image.isEmpty()) {
      return;
    } else if (isEdison && Files.notExists(image.get())) {
      if (user.askKey("There is no such file. Make an empty diskette? (y or n) ") != 'y') {
        return;
      }
      create(image.get());
    }
    drives.change(drive, image.get(), peripherals);
    if (isEdison) {
      user.say("Unless the system has asked for a diskette, give it the command insert next.");
    }
  }

  private static void create(Path image) {
    try {
      ImageFile.create(image, Diskette.empty(), ImageFormat.forName(image));
    } catch (IOException problem) {
      throw ImageRefusals.ofWriting(image, problem);
    }
  }

  private void protect(Dialogue user) {
    char drive = user.askKey("Which drive? (0 or 1) ");
    if (drive == '0' || drive == '1') {
      drives.toggleProtection(drive - '0');
    }
  }

  private void loadCards(Dialogue user) {
    Optional<Path> deck = askFile("Text to punch", user);
    if (deck.isPresent()) {
      BootedSystem.loadCards(deck.get(), peripherals);
      user.say("Cards in the reader: " + peripherals.cards().size());
    }
  }

  /** No shell stands between, so the usual short form for the home folder is honoured here. */
  private static Optional<Path> askFile(String what, Dialogue user) {
    String name = user.askLine(what + " (RETURN for none): ").strip();
    String home = System.getProperty("user.home");
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(Path.of(name.startsWith("~/") ? home + name.substring(1) : name));
  }
}
