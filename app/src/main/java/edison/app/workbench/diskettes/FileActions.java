package edison.app.workbench.diskettes;

import edison.app.workbench.document.TextStore;
import edison.app.workbench.drives.DisketteText;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.look.Prompts;
import edison.vm.diskette.CatalogEntry;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import java.util.List;
import java.util.Optional;

/** What the user can do with the chosen files where they are. */
final class FileActions {
  private final DriveBay bay;
  private final Choice choice;
  private final Prompts prompts;
  private final Attempts attempt;
  private final DisketteManager.Host host;

  FileActions(DriveBay bay, Choice choice, Prompts prompts, DisketteManager.Host host) {
    this.bay = bay;
    this.choice = choice;
    this.prompts = prompts;
    this.attempt = new Attempts(prompts);
    this.host = host;
  }

  /** A text opens in the editor, and anything else in the sector viewer. */
  void open() {
    for (FileName name : choice.names()) {
      attempt.to(
          "open " + name,
          () -> {
            if (content(name).isText()) {
              host.open(text(name));
            } else {
              host.showDetails();
            }
          });
    }
  }

  void run() {
    FileName name = choice.names().get(0);
    attempt.to(
        "run " + name,
        () -> {
          FileContent content = content(name);
          if (content.isText()) {
            host.run(text(name));
          } else {
            host.run(name.toString(), content);
          }
        });
  }

  void rename() {
    int drive = choice.drive();
    FileName name = choice.names().get(0);
    Optional<String> typed = prompts.askText("Rename", "New name of " + name, name.toString());
    if (typed.isPresent() && !typed.get().strip().equals(name.toString())) {
      attempt.to(
          "rename " + name,
          () -> {
            FileName newName = FileName.of(typed.get().strip());
            bay.change(drive, diskette -> diskette.rename(name, newName));
            choice.choose(drive, List.of(newName));
          });
    }
  }

  void delete() {
    int drive = choice.drive();
    List<FileName> names = choice.names();
    String files = Attempts.naming(names);
    if (prompts.confirm("Delete", "Delete " + files + "? This cannot be undone.", "Delete")) {
      attempt.to(
          "delete " + files,
          () ->
              bay.change(
                  drive,
                  diskette -> {
                    for (FileName name : names) {
                      diskette.delete(name);
                    }
                  }));
    }
  }

  boolean areProtected() {
    return !choice.files().isEmpty() && choice.files().stream().allMatch(CatalogEntry::isProtected);
  }

  void toggleProtection() {
    boolean protect = !areProtected();
    List<FileName> names = choice.names();
    attempt.to(
        (protect ? "protect " : "unprotect ") + Attempts.naming(names),
        () ->
            bay.change(
                choice.drive(),
                diskette -> {
                  for (FileName name : names) {
                    diskette.setProtected(name, protect);
                  }
                }));
  }

  /** Makes an empty text in the chosen drive, and opens it. */
  void newText() {
    int drive = choice.drive();
    prompts
        .askText("New Text", "Name of the text in drive " + drive, "")
        .ifPresent(
            typed ->
                attempt.to(
                    "make the text",
                    () -> {
                      FileName name = FileName.of(typed.strip());
                      bay.change(drive, diskette -> diskette.add(name, FileContent.ofWords()));
                      choice.choose(drive, List.of(name));
                      host.open(text(name));
                    }));
  }

  /** Asks on which diskette, and under which name, a text is to be saved. */
  Optional<TextStore> chooseTextToSave(String hostName) {
    String title = "Save to Diskette";
    List<Loaded> held = DriveBay.DRIVES.stream().flatMap(d -> bay.loaded(d).stream()).toList();
    if (held.isEmpty()) {
      prompts.error(title, "Both drives are empty. Insert a diskette first.");
      return Optional.empty();
    }
    return whichOf(title, held)
        .flatMap(
            target ->
                prompts
                    .askText(
                        title,
                        "Name on " + target.name(),
                        FileName.fromHostName(hostName).toString())
                    .flatMap(typed -> unusedOrGivenUp(title, target, typed)));
  }

  private Optional<Loaded> whichOf(String title, List<Loaded> held) {
    if (held.size() == 1) {
      return Optional.of(held.get(0));
    }
    String question =
        "Drive 0 holds %s, and drive 1 holds %s.".formatted(held.get(0).name(), held.get(1).name());
    return switch (prompts.ask(title, question, "Save in Drive 1", "Save in Drive 0")) {
      case YES -> Optional.of(held.get(1));
      case NO -> Optional.of(held.get(0));
      case CANCEL -> Optional.empty();
    };
  }

  private Optional<TextStore> unusedOrGivenUp(String title, Loaded target, String typed) {
    try {
      FileName name = FileName.of(typed.strip());
      boolean free =
          target.diskette().find(name).isEmpty()
              || prompts.confirm(
                  title, target.name() + " already has a file " + name + ".", "Replace");
      return free ? Optional.of(new DisketteText(bay, target.image(), name)) : Optional.empty();
    } catch (DisketteException invalidName) {
      prompts.error(title, "Cannot save the text: " + invalidName.getMessage() + ".");
      return Optional.empty();
    }
  }

  private FileContent content(FileName name) throws DisketteException {
    return choice.loaded().orElseThrow().diskette().read(name);
  }

  private TextStore text(FileName name) {
    return new DisketteText(bay, choice.loaded().orElseThrow().image(), name);
  }
}
