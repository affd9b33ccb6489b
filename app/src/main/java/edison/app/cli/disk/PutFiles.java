package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.drives.ImportedFile;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison disk put}. */
@Command(name = "put", description = "Copies files to a diskette: all of them, or none.")
public final class PutFiles implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Texts in any ordinary encoding, or object files.")
  private List<Path> hostFiles = List.of();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name on the diskette. Default: the host's, without its ending.")
  private Optional<String> givenName = Optional.empty();

  @Mixin private final KindOption kind = new KindOption();
  @Mixin private final Overwriting overwriting = new Overwriting();

  @Override
  public ExitStatus perform(Streams streams) {
    if (givenName.isPresent() && hostFiles.size() > 1) {
      throw Refusal.unusable("--name names one file, and " + hostFiles.size() + " are given");
    }
    Map<FileName, ImportedFile> files = readAll();
    image.change(
        diskette -> {
          for (Map.Entry<FileName, ImportedFile> file : files.entrySet()) {
            put(diskette, file.getKey(), file.getValue());
          }
        });
    files.forEach((name, file) -> tellOfChanges(streams, name, file));
    return ExitStatus.SUCCESS;
  }

  private Map<FileName, ImportedFile> readAll() {
    Map<FileName, ImportedFile> files = new LinkedHashMap<>();
    for (Path hostFile : hostFiles) {
      try {
        ImportedFile file = ImportedFile.read(hostFile, kind.chosen());
        FileName name = givenName.isPresent() ? FileName.of(givenName.get()) : file.name();
        ImportedFile rival = files.put(name, file);
        if (rival != null) {
          throw Refusal.unusable(
              "%s and %s would both be called %s; put one of them with --name"
                  .formatted(rival.source(), hostFile, name));
        }
      } catch (IOException problem) {
        throw ImageRefusals.ofReading(hostFile, problem);
      }
    }
    return files;
  }

  private void put(Diskette diskette, FileName name, ImportedFile file) throws DisketteException {
    if (diskette.find(name).isPresent() && !overwriting.isAllowed()) {
      throw Overwriting.refusal(image.path() + ": " + name);
    }
    diskette.write(name, file.content());
  }

  private void tellOfChanges(Streams streams, FileName name, ImportedFile file) {
    if (givenName.isEmpty() && file.isRenamed()) {
      streams.err().println(file.source() + " is called " + name + " on the diskette");
    }
    file.warning().ifPresent(warning -> Warnings.warn(streams, file.source(), warning));
  }
}
