package edison.app.cli;

import edison.app.console.Attachments;
import edison.app.console.BootedSystem;
import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.drives.UserDiskettes;
import edison.app.session.report.ExitStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code edison boot}. */
@Command(
    name = "boot",
    description = "Starts the operating system on this terminal, or on piped keys.")
final class BootCommand implements Action {
  @Mixin private final MachineOptions machine = new MachineOptions();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "IMAGE0",
      description = "The system diskette. Default: your own system and examples diskettes.")
  private Optional<Path> image0 = Optional.empty();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "IMAGE1",
      description = "The diskette in drive 1. Default: an empty one that is thrown away.")
  private Optional<Path> image1 = Optional.empty();

  @Override
  public ExitStatus perform(Streams streams) {
    return new BootedSystem(machine.engine(), machine.limit()).run(attachments(), streams);
  }

  private Attachments attachments() {
    if (image0.isPresent()) {
      return machine.attach(image0, image1);
    }
    UserDiskettes own = UserDiskettes.ofThisUser();
    try {
      return machine.attach(Optional.of(own.system()), Optional.of(own.examples()));
    } catch (IOException problem) {
      throw ImageRefusals.ofWriting(own.folder(), problem);
    }
  }
}
