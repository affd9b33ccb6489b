package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.drives.ExportedFile;
import edison.app.session.drives.HostCopy;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.drives.SoloFile;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileName;
import edison.vm.host.AtomicFiles;
import edison.vm.solo.SoloDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison disk get}. */
@Command(name = "get", description = "Copies files from a diskette, or from a Solo disk.")
public final class GetFiles implements Action {
  @Mixin private final ImageArgument image = new ImageArgument();

  @Parameters(index = "1..*", paramLabel = "NAME", description = "The files to copy.")
  private List<String> names = List.of();

  @Option(names = "--all", description = "Copy every file into the folder OUT.")
  private boolean all;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file or folder to write to. Default: standard output.")
  private Optional<Path> output = Optional.empty();

  @Mixin private final KindOption kind = new KindOption();
  @Mixin private final Overwriting overwriting = new Overwriting();

  @Override
  public ExitStatus perform(Streams streams) {
    boolean isShown = output.map(OutputFile::isStandardOutput).orElse(true);
    if (all != names.isEmpty()) {
      throw Refusal.unusable("give either the names of the files or --all");
    } else if (all && isShown) {
      throw Refusal.unusable("--all needs a folder to write to: -o FOLDER");
    }
    List<Optional<HostCopy>> wanted =
        image
            .readSolo()
            .map(solo -> read(solo, streams))
            .orElseGet(() -> read(image.read(), streams));
    List<HostCopy> files = wanted.stream().flatMap(Optional::stream).toList();
    if (isShown) {
      files.forEach(file -> streams.write(file.bytes()));
    } else if (all || !files.isEmpty()) {
      write(files, output.orElseThrow());
    }
    return files.size() == wanted.size() ? ExitStatus.SUCCESS : ExitStatus.UNUSABLE;
  }

  private List<Optional<HostCopy>> read(Diskette diskette, Streams streams) {
    List<String> wanted =
        all ? diskette.entries().stream().map(entry -> entry.name().toString()).toList() : names;
    return wanted.stream().map(name -> read(diskette, name, streams)).toList();
  }

  private List<Optional<HostCopy>> read(SoloDisk disk, Streams streams) {
    SoloListing.damage(disk).ifPresent(damage -> Warnings.warn(streams, image.path(), damage));
    List<String> wanted = all ? disk.entries().stream().map(SoloDisk.Entry::name).toList() : names;
    return wanted.stream().map(name -> read(disk, name, streams)).toList();
  }

  private Optional<HostCopy> read(SoloDisk disk, String given, Streams streams) {
    try {
      SoloDisk.Entry entry =
          disk.find(given).orElseThrow(() -> new IOException("there is no file " + given));
      return Optional.of(SoloFile.read(disk, entry, kind.chosen()));
    } catch (IOException problem) {
      streams.err().println("edison: " + image.path() + ": " + problem.getMessage());
      return Optional.empty();
    }
  }

  /** A file that cannot be read does not keep the user from the others. */
  private Optional<HostCopy> read(Diskette diskette, String given, Streams streams) {
    try {
      FileName name = diskette.nameFor(given);
      ExportedFile file = ExportedFile.read(diskette, name, kind.chosen());
      file.doubts().forEach(doubt -> Warnings.warn(streams, image.path(), doubt));
      return Optional.of(file);
    } catch (DisketteException problem) {
      streams.err().println(ImageRefusals.ofReading(image.path(), problem).getMessage());
      return Optional.empty();
    }
  }

  private void write(List<HostCopy> files, Path out) {
    boolean isFolder = all || names.size() > 1 || Files.isDirectory(out);
    List<Path> targets =
        files.stream().map(file -> isFolder ? out.resolve(file.hostName()) : out).toList();
    for (Path target : targets) {
      image.requireOtherThan(target);
      overwriting.check(target);
    }
    Path target = out;
    try {
      if (isFolder && !Files.isDirectory(out)) {
        Files.createDirectories(out);
      }
      for (int i = 0; i < files.size(); i++) {
        target = targets.get(i);
        AtomicFiles.write(target, files.get(i).bytes());
      }
    } catch (IOException problem) {
      throw Refusal.cannotWrite(target, problem);
    }
  }
}
