package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.program.Listings;
import edison.app.session.program.ProgramFiles;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Program;
import edison.compiler.source.SourceText;
import edison.vm.code.Architecture;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ListedLine;
import edison.vm.code.ObjectCode;
import edison.vm.code.ObjectListing;
import edison.vm.symbols.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison disassemble}: the listing of a text shows each line before its code. */
@Command(name = "disassemble", description = "Lists a program's object code or register code.")
final class DisassembleCommand implements Action {
  @Option(names = "--registers", description = "Lists the register code that the core runs.")
  private boolean registers;

  @Parameters(paramLabel = "FILE", description = "A program text or an object file.")
  private Path file;

  @Override
  public ExitStatus perform(Streams streams) {
    StringBuilder text = new StringBuilder();
    if (ProgramFiles.isObjectFile(file)) {
      listing(ProgramFiles.readCode(file)).forEach(line -> text.append(line.text()).append('\n'));
    } else {
      Compilation compilation = ProgramFiles.compileToStackCode(file);
      streams.err().print(compilation.messages());
      appendWithSource(compilation, text);
    }
    streams.print(text.toString());
    return ExitStatus.SUCCESS;
  }

  private void appendWithSource(Compilation compilation, StringBuilder text) {
    Program program = compilation.program().orElseThrow();
    SourceText source = compilation.source();
    int shown = 0;
    for (ListedLine line : listing(program.code())) {
      Optional<Step> step =
          program.symbols().stepAt(line.offset()).filter(found -> found.kind() != Step.Kind.LINK);
      if (step.isPresent() && step.get().where().line() != shown) {
        shown = step.get().where().line();
        String words = source.text(source.lineSpan(shown)).strip().replaceAll("\\p{Cc}", " ");
        text.append("; ").append(shown).append(": ").append(words).append('\n');
      }
      text.append(line.text()).append('\n');
    }
  }

  private List<ListedLine> listing(ObjectCode code) {
    try {
      return registers
          ? Listings.registerCode(code, Architecture.of(code))
          : ObjectListing.of(code);
    } catch (InvalidCodeException damage) {
      throw Refusal.unusable(file + ": " + damage.getMessage());
    }
  }
}
