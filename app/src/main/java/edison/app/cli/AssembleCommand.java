package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.compiler.alva.Alva;
import edison.compiler.alva.Assembly;
import edison.compiler.source.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison assemble}: a text with mistakes leaves the output file as it was. */
@Command(name = "assemble", description = "Translates an Alva text to a PDP-11 store image.")
final class AssembleCommand implements Action {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The image to write: the store from address 0, by convention NAME.bin.")
  private Optional<Path> output = Optional.empty();

  @Option(
      names = {"-l", "--listing"},
      description = "Shows the address and the words of each line, and a table of the names.")
  private boolean listing;

  @Parameters(paramLabel = "FILE", description = "The Alva text, whatever its ending.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    if (output.isEmpty() && !listing) {
      throw Refusal.unusable("assemble needs -o OUT for the image, or --listing, or both");
    }
    Assembly assembly = Alva.assemble(read());
    streams.err().print(assembly.compilation().messages());
    if (assembly.compilation().hasErrors()) {
      return ExitStatus.MISTAKES;
    }
    output.ifPresent(image -> OutputFile.write(image, assembly.image(), List.of(file), streams));
    if (listing) {
      streams.print(assembly.listing());
    }
    return ExitStatus.SUCCESS;
  }

  private SourceText read() {
    try {
      return SourceText.read(file);
    } catch (IOException problem) {
      throw Refusal.cannotRead(file, problem);
    }
  }
}
