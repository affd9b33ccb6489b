package edison.app.cli.disk;

import edison.app.session.report.Refusal;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFormat;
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

  Path target() {
    if (argument.isPresent() == option.isPresent()) {
      throw Refusal.unusable("name one image to write, as in: " + source.path() + " -o copy.dsk");
    }
    return argument.or(() -> option).orElseThrow();
  }

  void write(Diskette diskette, ImageFormat format) {
    source.requireOtherThan(target());
    overwriting.writeImage(target(), diskette, format);
  }
}
