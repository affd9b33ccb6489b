package edison.app.cli.disk;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.disks.SampleDisks;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.ImageFormat;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison disk new}. */
@Command(name = "new", description = "Makes an empty diskette, or a copy of a sample diskette.")
public final class NewImage implements Action {
  @Parameters(
      paramLabel = "IMAGE",
      description = "The image to write: ImageDisk if it ends in .imd, otherwise raw.")
  private Path image;

  @Option(names = "--system", description = "Make a system diskette, which can be booted.")
  private boolean system;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      completionCandidates = SampleNames.class,
      description = "Copy a sample diskette: ${COMPLETION-CANDIDATES}.")
  private Optional<String> sample = Optional.empty();

  @Mixin private final Overwriting overwriting = new Overwriting();

  /** What {@code --sample} accepts. */
  static final class SampleNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SampleDisks.names().iterator();
    }
  }

  @Override
  public ExitStatus perform(Streams streams) {
    overwriting.writeImage(image, diskette(), ImageFormat.forName(image));
    return ExitStatus.SUCCESS;
  }

  private Diskette diskette() {
    if (sample.isEmpty()) {
      return system ? SampleDisks.system() : Diskette.empty();
    } else if (system) {
      throw Refusal.unusable("--system and --sample exclude each other");
    } else if (!SampleDisks.names().contains(sample.get())) {
      String names = String.join(", ", SampleDisks.names());
      throw Refusal.unusable(
          "there is no sample diskette " + sample.get() + "; there are " + names);
    }
    return SampleDisks.diskette(sample.get());
  }
}
