package edison.app.cli;

import edison.app.console.Attachments;
import edison.app.console.BootOptions;
import edison.app.console.BootedSystem;
import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.drives.ImageRefusals;
import edison.app.session.drives.UserDiskettes;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.app.session.run.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison boot}. */
@Command(
    name = "boot",
    description =
        "Starts a system from a disk, or a paper tape, on this terminal or on piped keys.")
final class BootCommand implements Action {
  @Mixin private final MachineOptions machine = new MachineOptions();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "IMAGE0",
      description =
          "The system diskette, or with --engine pdp11 any RX01, RX02 or RK05 image. Default: your own system and examples diskettes.")
  private Optional<Path> image0 = Optional.empty();

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "IMAGE1",
      description = "The diskette in drive 1. Default: an empty one that is thrown away.")
  private Optional<Path> image1 = Optional.empty();

  @Option(names = "--keep", description = "Saves the changes to a disk that is not Edison's.")
  private boolean keeps;

  @Option(
      names = "--cards",
      paramLabel = "FILE",
      description = "Loads the card reader with the lines of a text.")
  private Optional<Path> cards = Optional.empty();

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "Starts an absolute-loader tape or an Alva image on the PDP-11, not a disk.")
  private Optional<Path> tape = Optional.empty();

  @Option(
      names = "--start",
      paramLabel = "OCTAL",
      converter = WholeNumbers.OctalWords.class,
      description = "Where --load starts. Default: where the tape says, or 200; 0 for an image.")
  private Optional<Integer> start = Optional.empty();

  @Option(
      names = "--switches",
      paramLabel = "OCTAL",
      converter = WholeNumbers.OctalWords.class,
      description = "Sets the switch register.")
  private int switches;

  @Override
  public ExitStatus perform(Streams streams) {
    Engine engine = machine.engine(tape.isPresent() ? Engine.PDP11 : Engine.CORE);
    if (engine != Engine.PDP11 && (tape.isPresent() || cards.isPresent())) {
      throw Refusal.unusable((tape.isPresent() ? "--load" : "--cards") + " needs --engine pdp11");
    } else if (start.isPresent() && tape.isEmpty()) {
      throw Refusal.unusable("--start needs --load");
    } else if (start.orElse(0) % 2 != 0) {
      throw Refusal.unusable("--start needs an even address");
    }
    BootOptions options = new BootOptions(keeps, cards, tape, start, switches);
    return new BootedSystem(engine, machine.limit(), options).run(attachments(), streams);
  }

  private Attachments attachments() {
    if (image0.isPresent() || tape.isPresent()) {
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
