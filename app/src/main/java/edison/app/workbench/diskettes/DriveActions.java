package edison.app.workbench.diskettes;

import edison.app.session.drives.Backups;
import edison.app.session.drives.FileChanges;
import edison.app.session.drives.SideCopies;
import edison.app.session.drives.UserDiskettes;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.settings.Setting;
import edison.app.workbench.settings.Settings;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.Finding;
import edison.vm.diskette.ImageFile;
import edison.vm.diskette.ImageFormat;
import edison.vm.diskette.Repair;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the user can do with a whole diskette. */
final class DriveActions {
  private static final int MOST_LINES = 12;

  private final DriveBay bay;
  private final Prompts prompts;
  private final Attempts attempt;
  private final DisketteManager.Host host;
  private final UserDiskettes samples;
  private final Backups backups;
  private final Settings settings;

  DriveActions(
      DriveBay bay,
      Prompts prompts,
      DisketteManager.Host host,
      UserDiskettes samples,
      Backups backups,
      Settings settings) {
    this.bay = bay;
    this.prompts = prompts;
    this.attempt = new Attempts(prompts);
    this.host = host;
    this.samples = samples;
    this.backups = backups;
    this.settings = settings;
  }

  /** Puts back what the drives held last time; at first, the system and the examples. */
  void restore() {
    for (int drive : DriveBay.DRIVES) {
      try {
        Optional<Path> image = remembered(drive);
        if (image.isPresent() && bay.loaded(drive).isEmpty()) {
          bay.insert(drive, image.get());
          bay.setWriteProtected(drive, settings.get(protection(drive)));
        }
      } catch (IOException problem) {
        host.tell("Drive " + drive + " is left empty: " + FileProblems.cause(problem));
      }
    }
  }

  void chooseAndInsert(int drive) {
    prompts.chooseFilesToOpen("Insert a Diskette in Drive " + drive).stream()
        .findFirst()
        .ifPresent(image -> insert(drive, image));
  }

  boolean insert(int drive, Path image) {
    return host.insertForeign(drive, image)
        || attempt.to("insert " + image.getFileName(), () -> mount(drive, image));
  }

  boolean insertSample(int drive, String sample) {
    return attempt.to(
        "insert the " + sample + " diskette", () -> mount(drive, samples.copyOf(sample)));
  }

  /** Writes a new image where the user chooses, and inserts it. */
  void create(int drive, String suggestedName, Diskette content) {
    prompts
        .chooseFileToSave("New Diskette", suggestedName)
        .ifPresent(
            image ->
                attempt.to(
                    "make " + image.getFileName(),
                    () -> {
                      ImageFile.overwrite(image, content, ImageFormat.forName(image));
                      mount(drive, image);
                    }));
  }

  void eject(int drive) {
    if (attempt.to("eject the diskette", () -> bay.eject(drive))) {
      remember(drive);
    }
  }

  void toggleProtection(int drive) {
    boolean protect = !bay.loaded(drive).map(Loaded::isWriteProtected).orElse(false);
    if (attempt.to("change the protection", () -> bay.setWriteProtected(drive, protect))) {
      settings.set(protection(drive), protect);
    }
  }

  /** Tells what is wrong with a diskette, and offers to mend it. */
  void check(int drive) {
    bay.loaded(drive)
        .ifPresent(
            held -> {
              List<String> findings =
                  held.diskette().check().stream().map(Finding::description).toList();
              if (findings.isEmpty()) {
                prompts.inform("Check Diskette", "Nothing is wrong with " + held.name() + ".");
              } else if (prompts.confirm(
                  "Check Diskette",
                  listing("In " + held.name() + ":", findings)
                      + "\n\nA repair keeps a copy of the diskette as it is now.",
                  "Repair")) {
                repair(drive, held.image());
              }
            });
  }

  /** Offers to take a diskette back to the newest copy that differs from it. */
  void undo(int drive) {
    bay.loaded(drive)
        .ifPresent(held -> attempt.to("restore " + held.name(), () -> undo(drive, held)));
  }

  private void undo(int drive, Loaded held) throws IOException {
    Optional<Backups.Copy> copy = backups.previous(held.image(), held.diskette());
    if (copy.isEmpty()) {
      prompts.inform("Undo", "There is no earlier copy of " + held.name() + ".");
      return;
    }
    Diskette earlier = copy.get().read();
    String question =
        listing(
            "Take " + held.name() + " back to its copy of " + copy.get().time() + "?",
            new FileChanges(held.diskette(), earlier).asRestore());
    if (prompts.confirm("Undo", question + "\n\nA second Undo reverses this one.", "Restore")) {
      bay.restore(drive, earlier);
    }
  }

  /** Whether drive 0 holds a system, if need be after the user has agreed to insert one. */
  boolean readyToBoot() {
    Optional<Loaded> held = bay.loaded(0);
    if (held.isPresent() && held.get().diskette().system().isPresent()) {
      return true;
    }
    boolean wanted =
        held.isEmpty()
            || prompts.confirm(
                "Boot System",
                held.get().name() + " in drive 0 holds no system.",
                "Insert the System Diskette");
    return wanted && attempt.to("insert the system diskette", this::mountSystem);
  }

  private void mountSystem() throws IOException {
    Path system = samples.system();
    if (bay.driveOf(system).equals(Optional.of(1))) {
      bay.eject(1);
      remember(1);
    }
    mount(0, system);
  }

  private void repair(int drive, Path image) {
    List<String> report = new ArrayList<>();
    ImageFile.Change mending =
        diskette -> {
          Repair repair = diskette.repair();
          report.addAll(repair.changes());
          report.add(
              "the diskette as it was is in " + SideCopies.write(image, "damaged", diskette));
          diskette.copyFrom(repair.diskette());
        };
    if (attempt.to("repair " + image.getFileName(), () -> bay.change(drive, mending))) {
      String kept = report.remove(report.size() - 1);
      prompts.inform(
          "Repair Diskette", listing(image.getFileName() + " is repaired; " + kept + ".", report));
    }
  }

  private void mount(int drive, Path image) throws IOException {
    bay.insert(drive, image);
    remember(drive);
  }

  private void remember(int drive) {
    Optional<String> image = bay.loaded(drive).map(held -> held.image().toString());
    settings.set(content(drive), image.orElse(""));
    settings.set(chosenByUser(drive), true);
    settings.set(protection(drive), false);
  }

  private Optional<Path> remembered(int drive) throws IOException {
    if (!settings.get(chosenByUser(drive))) {
      return Optional.of(drive == 0 ? samples.system() : samples.examples());
    }
    try {
      return Optional.of(settings.get(content(drive)))
          .filter(path -> !path.isEmpty())
          .map(Path::of);
    } catch (InvalidPathException damagedSetting) {
      return Optional.empty();
    }
  }

  static String listing(String heading, List<String> items) {
    StringBuilder text = new StringBuilder(heading);
    items.stream().limit(MOST_LINES).forEach(item -> text.append("\n• ").append(item));
    if (items.size() > MOST_LINES) {
      text.append("\n• and ").append(items.size() - MOST_LINES).append(" more");
    }
    return text.toString();
  }

  private static Setting<String> content(int drive) {
    return Setting.text("drive" + drive + ".image");
  }

  private static Setting<Boolean> chosenByUser(int drive) {
    return Setting.flag("drive" + drive + ".chosen", false);
  }

  private static Setting<Boolean> protection(int drive) {
    return Setting.flag("drive" + drive + ".protected", false);
  }
}
