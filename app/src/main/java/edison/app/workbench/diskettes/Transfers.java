package edison.app.workbench.diskettes;

import edison.app.session.drives.ExportedFile;
import edison.app.session.drives.ImportedFile;
import edison.app.workbench.drives.DriveBay;
import edison.app.workbench.drives.Loaded;
import edison.app.workbench.look.Prompts;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Moves files between the host and the drives. A diskette takes all of them, or none. */
final class Transfers {
  private final DriveBay bay;
  private final Choice choice;
  private final Prompts prompts;
  private final Attempts attempt;
  private final DisketteManager.Host host;

  Transfers(DriveBay bay, Choice choice, Prompts prompts, DisketteManager.Host host) {
    this.bay = bay;
    this.choice = choice;
    this.prompts = prompts;
    this.attempt = new Attempts(prompts);
    this.host = host;
  }

  void copyToOtherDrive() {
    copy(choice.loaded().orElseThrow().diskette(), choice.names(), choice.otherDrive());
  }

  void copy(Diskette source, List<FileName> names, int drive) {
    attempt.to(
        "copy " + Attempts.naming(names) + " to drive " + drive,
        () -> {
          Map<FileName, FileContent> files = new LinkedHashMap<>();
          for (FileName name : names) {
            files.put(name, source.read(name));
          }
          if (acceptsDoubts(exported(source, names), "Copy") && put(files, drive)) {
            host.tell("Copied " + Attempts.naming(names) + " to drive " + drive);
          }
        });
  }

  void chooseAndImport() {
    driveForImport()
        .ifPresent(
            drive -> {
              List<Path> sources = prompts.chooseFilesToOpen("Import to " + naming(drive));
              if (!sources.isEmpty()) {
                importFiles(sources, drive);
              }
            });
  }

  /** Drive 0 is the choice until the user makes one, and usually holds the system: so ask. */
  private Optional<Integer> driveForImport() {
    if (choice.drive() == 1 || bay.loaded(1).filter(held -> !held.isWriteProtected()).isEmpty()) {
      return Optional.of(choice.drive());
    }
    String question = "Import to %s, or to %s?".formatted(naming(1), naming(0));
    return switch (prompts.ask("Import", question, "Import to Drive 1", "Import to Drive 0")) {
      case YES -> Optional.of(1);
      case NO -> Optional.of(0);
      case CANCEL -> Optional.empty();
    };
  }

  private String naming(int drive) {
    return bay.loaded(drive).map(held -> held.name() + " in ").orElse("") + "drive " + drive;
  }

  void importFiles(List<Path> sources, int drive) {
    Map<FileName, FileContent> files = new LinkedHashMap<>();
    List<String> remarks = new ArrayList<>();
    for (Path source : sources) {
      if (!attempt.to("import " + source.getFileName(), () -> read(source, files, remarks))) {
        return;
      }
    }
    String names = Attempts.naming(List.copyOf(files.keySet()));
    attempt.to(
        "import " + names,
        () -> {
          if (put(files, drive)) {
            host.tell("Imported " + names + " to " + naming(drive));
            if (!remarks.isEmpty()) {
              prompts.inform("Import", String.join("\n", remarks));
            }
          }
        });
  }

  void export() {
    Diskette source = choice.loaded().orElseThrow().diskette();
    List<FileName> names = choice.names();
    attempt.to(
        "export " + Attempts.naming(names),
        () -> {
          List<ExportedFile> files = exported(source, names);
          Map<Path, ExportedFile> targets =
              acceptsDoubts(files, "Export") ? chooseTargets(files) : Map.of();
          for (Map.Entry<Path, ExportedFile> target : targets.entrySet()) {
            if (bay.driveOf(target.getKey()).isPresent()) {
              throw new IOException("that would overwrite a diskette that is in a drive");
            }
            AtomicFiles.write(target.getKey(), target.getValue().bytes());
          }
          if (!targets.isEmpty()) {
            host.tell("Exported " + Attempts.naming(names));
          }
        });
  }

  static List<ExportedFile> exported(Diskette source, List<FileName> names) throws IOException {
    List<ExportedFile> files = new ArrayList<>();
    for (FileName name : names) {
      files.add(ExportedFile.read(source, name, Optional.empty()));
    }
    return files;
  }

  /** A copy of a doubtful file looks sound, so this is the last chance to say that it is not. */
  private boolean acceptsDoubts(List<ExportedFile> files, String action) {
    List<String> doubts =
        files.stream().flatMap(file -> file.doubts().stream()).distinct().toList();
    return doubts.isEmpty()
        || prompts.confirm(
            action, DriveActions.listing("The copy may be wrong:", doubts), action + " Anyway");
  }

  private Map<Path, ExportedFile> chooseTargets(List<ExportedFile> files) {
    Map<Path, ExportedFile> targets = new LinkedHashMap<>();
    if (files.size() == 1) {
      prompts
          .chooseFileToSave("Export", files.get(0).hostName())
          .ifPresent(target -> targets.put(target, files.get(0)));
      return targets;
    }
    prompts
        .chooseFolder("Export to Folder")
        .ifPresent(
            folder -> files.forEach(file -> targets.put(folder.resolve(file.hostName()), file)));
    List<Path> taken =
        targets.keySet().stream().filter(Files::exists).map(Path::getFileName).toList();
    return mayReplace("The folder", taken) ? targets : Map.of();
  }

  private static void read(Path source, Map<FileName, FileContent> files, List<String> remarks)
      throws IOException {
    ImportedFile file = ImportedFile.read(source, Optional.empty());
    if (files.put(file.name(), file.content()) != null) {
      throw new IOException("another of the files would also be called " + file.name());
    }
    if (file.isRenamed()) {
      remarks.add(source.getFileName() + " is called " + file.name() + " on the diskette.");
    }
    file.warning().ifPresent(warning -> remarks.add(source.getFileName() + ": " + warning + "."));
  }

  /**
   * A file is replaced only if the user was asked about it, whatever the machine does meanwhile.
   */
  private boolean put(Map<FileName, FileContent> files, int drive) throws IOException {
    Loaded target = bay.loaded(drive).orElseThrow(() -> new IOException("the drive is empty"));
    List<FileName> taken =
        files.keySet().stream().filter(name -> target.diskette().find(name).isPresent()).toList();
    if (!mayReplace(target.name(), taken)) {
      return false;
    }
    bay.change(
        drive,
        diskette -> {
          for (FileName name : taken) {
            diskette.delete(name);
          }
          for (Map.Entry<FileName, FileContent> file : files.entrySet()) {
            diskette.add(file.getKey(), file.getValue());
          }
        });
    choice.choose(drive, List.copyOf(files.keySet()));
    return true;
  }

  private boolean mayReplace(String place, List<?> taken) {
    String which = taken.size() == 1 ? "a file " + taken.get(0) : taken.size() + " of these files";
    return taken.isEmpty()
        || prompts.confirm("Replace", place + " already has " + which + ".", "Replace");
  }
}
