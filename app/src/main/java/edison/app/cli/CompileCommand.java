package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.program.ProgramFiles;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.registry.Languages;
import edison.disks.prefix.Binding;
import edison.disks.prefix.BindingException;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison compile}: a text with mistakes leaves the output file as it was. */
@Command(name = "compile", description = "Translates an Edison text to an object file.")
final class CompileCommand implements Action {
  @Option(
      names = "--command",
      description = "Wraps the program in the standard prefix, as a command for a diskette.")
  private boolean command;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The object file to write, by convention NAME.code.")
  private Path output;

  @Parameters(paramLabel = "FILE", description = "The program text.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    requireObjectCode(Languages.forFile(file.toString()));
    Compilation compilation = ProgramFiles.compile(file);
    streams.err().print(compilation.messages());
    ObjectCode code = command ? asCommand(compilation) : compilation.program().orElseThrow().code();
    OutputFile.write(output, code.toBytes(), List.of(file), streams);
    return ExitStatus.SUCCESS;
  }

  private void requireObjectCode(Language language) {
    String reason =
        switch (language.target()) {
          case OBJECT_CODE -> "";
          case MACHINE_CODE -> "use 'edison assemble'";
          case WIDE_CODE ->
              "it needs more than a PDP-11 has, and so has no object file; use 'edison run'";
        };
    if (!reason.isEmpty()) {
      throw Refusal.unusable(file + " is written in " + language.name() + ": " + reason);
    }
  }

  private ObjectCode asCommand(Compilation compilation) {
    try {
      return Binding.of(compilation).asCommand();
    } catch (BindingException mistake) {
      throw new Refusal(ExitStatus.MISTAKES, mistake.getMessage());
    } catch (InvalidCodeException problem) {
      throw new Refusal(ExitStatus.MISTAKES, file + ": " + problem.getMessage());
    }
  }
}
