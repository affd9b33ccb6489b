package edison.app.cli;

import edison.app.io.Action;
import edison.app.io.Streams;
import edison.app.session.program.ProgramFiles;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Json;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison check}: every file is checked, and the worst outcome is the status. */
@Command(name = "check", description = "Reports the mistakes in program texts.")
final class CheckCommand implements Action {
  private static final String STANDARD_INPUT = "-";

  @Mixin private final LanguageOption language = new LanguageOption();

  @Option(names = "--json", description = "Writes the report to standard output as JSON.")
  private boolean json;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Texts in any of the languages; - is standard input.")
  private List<Path> files = List.of();

  @Override
  public ExitStatus perform(Streams streams) {
    Optional<Language> chosen = language.chosen();
    if (Collections.frequency(files, Path.of(STANDARD_INPUT)) > 1) {
      throw Refusal.unusable("standard input can be read only once");
    }
    boolean mistakes = false;
    boolean unusable = false;
    List<Json> reports = new ArrayList<>();
    String gap = "";
    for (Path file : files) {
      Json report = new Json().with("file", file.toString());
      reports.add(report);
      try {
        Compilation compilation =
            file.equals(Path.of(STANDARD_INPUT))
                ? checkInput(chosen.orElse(Languages.EDISON), streams)
                : ProgramFiles.check(file, chosen);
        mistakes |= compilation.hasErrors();
        if (json) {
          report.with("ok", !compilation.hasErrors()).with("diagnostics", diagnostics(compilation));
        } else if (!compilation.diagnostics().isEmpty()) {
          streams.err().print(gap + compilation.messages());
          gap = "\n";
        }
      } catch (Refusal refusal) {
        unusable = true;
        streams.err().println(refusal.getMessage());
        report
            .with("ok", false)
            .with("diagnostics", List.of())
            .with("problem", refusal.getMessage());
      }
    }
    if (json) {
      streams.print(new Json().with("ok", !mistakes && !unusable).with("files", reports) + "\n");
    }
    return unusable ? ExitStatus.UNUSABLE : mistakes ? ExitStatus.MISTAKES : ExitStatus.SUCCESS;
  }

  private static Compilation checkInput(Language language, Streams streams) {
    try {
      return language.compile(SourceText.read("<stdin>", streams.in()));
    } catch (IOException problem) {
      throw Refusal.unusable("cannot read standard input: " + FileProblems.cause(problem));
    }
  }

  private static List<Json> diagnostics(Compilation compilation) {
    return compilation.diagnostics().stream()
        .map(diagnostic -> asJson(compilation.source(), diagnostic))
        .toList();
  }

  private static Json asJson(SourceText source, Diagnostic diagnostic) {
    List<Json> notes =
        diagnostic.notes().stream()
            .map(note -> place(source, note.span()).with("message", note.text()))
            .toList();
    Json json =
        place(source, diagnostic.span())
            .with("severity", diagnostic.severity().text())
            .with("class", diagnostic.mistake().text())
            .with("message", diagnostic.particulars())
            .with("notes", notes);
    diagnostic.help().ifPresent(help -> json.with("help", help));
    return json;
  }

  private static Json place(SourceText source, Span span) {
    return new Json()
        .with("line", source.line(span.start()))
        .with("column", source.column(span.start()))
        .with("endLine", source.line(span.end()))
        .with("endColumn", source.column(span.end()));
  }
}
