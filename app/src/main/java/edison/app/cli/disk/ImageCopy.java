package edison.app.cli.disk;

import edison.app.io.Refusal;
import edison.vm.diskette.Diskette;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An existing image, and the new one that a subcommand makes of it. */
final class ImageCopy {
  @Mixin private final ImageArgument source = new ImageArgument();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The image to write: ImageDisk if it ends in .imd, otherwise raw.")
  private Optional<Path> argument = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Another way to name OUT.")
  private Optional<Path> option = Optional.empty();

  @Mixin private final Overwriting overwriting = new Overwriting();

  ImageArgument source() {
    return source;
  }

  void write(Diskette diskette) {
    if (argument.isPresent() == option.isPresent()) {
      throw Refusal.unusable("name one image to write, as in: " + source.path() + " -o copy.dsk");
    }
    Path path = argument.or(() -> option).orElseThrow();
    source.requireOtherThan(path);
    overwriting.writeImage(path, diskette);
  }
}
