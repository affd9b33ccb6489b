package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.drives.Backups;
import edison.app.session.drives.FileChanges;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison disk restore}. */
@Command(
    name = "restore",
    description = "Takes a diskette back to a copy kept before the system changed it.")
public final class RestoreImage implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "COPY",
      description = "The copy. Default: the newest that differs, so a second restore undoes one.")
  private Optional<Path> chosen = Optional.empty();

  @Option(names = "--list", description = "Lists the copies, newest first, and changes nothing.")
  private boolean lists;

  @Override
  public ExitStatus perform(Streams streams) {
    Backups backups = Backups.ofThisUser();
    try {
      if (lists) {
        list(backups, streams);
      } else {
        restore(backups, streams);
      }
      return ExitStatus.SUCCESS;
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(backups.folder(), problem);
    }
  }

  private void list(Backups backups, Streams streams) throws IOException {
    for (Backups.Copy copy : backups.of(image.path())) {
      int files = read(copy.file()).entries().size();
      streams.print(
          "%s  %2d %-5s  %s\n"
              .formatted(copy.time(), files, files == 1 ? "file" : "files", copy.file()));
    }
  }

  private void restore(Backups backups, Streams streams) throws IOException {
    Diskette present = image.read();
    Path copy = chosen.isPresent() ? chosen.get() : previous(backups, present);
    Diskette earlier = read(copy);
    image.change(backups.restoring(image.path(), earlier));
    streams.print("restored from " + copy + "\n");
    new FileChanges(present, earlier).asRestore().forEach(line -> streams.print(line + "\n"));
  }

  private Path previous(Backups backups, Diskette present) throws IOException {
    return backups
        .previous(image.path(), present)
        .map(Backups.Copy::file)
        .orElseThrow(
            () ->
                Refusal.unusable(
                    "there is no earlier copy of " + image.path() + " in " + backups.folder()));
  }

  private static Diskette read(Path copy) {
    try {
      return ImageFile.read(copy);
    } catch (IOException problem) {
      throw ImageRefusals.ofReading(copy, problem);
    }
  }
}
