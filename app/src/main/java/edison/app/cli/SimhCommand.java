package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.io.Action;
import edison.app.io.ExitStatus;
import edison.app.io.Refusal;
import edison.app.io.Streams;
import edison.app.simh.SimhSetup;
import edison.vm.host.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison simh}. */
@Command(name = "simh", description = "Writes the set-up with which SIMH boots two diskettes.")
final class SimhCommand implements Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, for 'pdp11 OUT'. Without it: standard output.")
  private Optional<Path> output = Optional.empty();

  @Parameters(index = "0", paramLabel = "IMAGE0", description = "The system diskette.")
  private Path image0;

  @Parameters(index = "1", paramLabel = "IMAGE1", description = "The diskette in drive 1.")
  private Path image1;

  @Override
  public ExitStatus perform(Streams streams) {
    String setup = SimhSetup.of(image0, image1);
    output.ifPresentOrElse(file -> write(file, setup), () -> streams.print(setup));
    return ExitStatus.SUCCESS;
  }

  private void write(Path file, String setup) {
    try {
      if (Files.exists(file)
          && (Files.isSameFile(file, image0) || Files.isSameFile(file, image1))) {
        throw Refusal.unusable("the set-up would replace the image " + file);
      }
      AtomicFiles.write(file, setup.getBytes(UTF_8));
    } catch (IOException problem) {
      throw Refusal.cannotWrite(file, problem);
    }
  }
}
