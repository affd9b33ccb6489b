package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.simh.SimhSetup;
import java.nio.file.Path;
import java.util.List;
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
    output.ifPresentOrElse(
        file -> OutputFile.write(file, setup.getBytes(UTF_8), List.of(image0, image1), streams),
        () -> streams.print(setup));
    return ExitStatus.SUCCESS;
  }
}
