package edison.app.session.mark;

import edison.app.session.program.Executable;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Origins;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.DiagnosticText;
import edison.compiler.editing.Lexer;
import edison.compiler.registry.Languages;
import edison.compiler.source.SourceText;
import edison.disks.prefix.BindingException;
import edison.vm.host.FileProblems;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A submission that has compiled. */
record Candidate(Language language, Executable program, Origins origins) {
  private static final Pattern EXCUSE = Pattern.compile("(?i)@(?:idle|progress)\\b");

  /** Refuses one that cannot be run, with the message for its author. */
  static Candidate of(Submission submission, Assignment assignment) {
    Optional<Harness> harness = assignment.harness();
    String name = Plain.name(submission.file());
    SourceText source;
    try {
      source = SourceText.decode(name, submission.read());
    } catch (IOException problem) {
      throw mistakes(name + ": cannot be marked: " + FileProblems.cause(problem));
    }
    Optional<Language> language = Endings.language(name);
    if (harness.isPresent()) {
      if (assignment.tests().stream().anyMatch(Assignment.Test::mayGoOnForEver)) {
        refuseExcuses(source);
      }
      return inHarness(source, language.orElse(harness.get().language()), harness.get());
    }
    Executable program =
        bind(
            language.orElse(Languages.EDISON).compile(source),
            diagnostics -> DiagnosticText.render(source, diagnostics));
    return new Candidate(language.orElse(Languages.EDISON), program, Origins.of(name));
  }

  private static Candidate inHarness(SourceText source, Language language, Harness harness) {
    if (!language.equals(harness.language())) {
      throw mistakes(
          "%s: its ending makes it %s, and the assignment is in %s"
              .formatted(source.name(), language.name(), harness.language().name()));
    } else if (source.text().indexOf('\0') >= 0) {
      throw mistakes(source.name() + ": it is no program text; save it as plain text");
    } else if (endsInComment(source, language)) {
      // The harness would be left out, as far as the end of its own next comment.
      throw mistakes(source.name() + ":" + source.lineCount() + ": the text ends inside a comment");
    }
    Splice splice = new Splice(harness, source);
    if (splice.leavesOutHarness()) {
      throw mistakes(source.name() + ": it ends the program, and must be declarations only");
    }
    return new Candidate(
        language, bind(language.compile(splice.whole()), splice::messages), splice.origins());
  }

  /** Where no output is awaited, a mark could make a deadlock pass for a right answer. */
  private static void refuseExcuses(SourceText source) {
    Matcher mark = EXCUSE.matcher(source.text());
    if (mark.find()) {
      throw mistakes(
          "%s:%s: only the harness may have the mark %s, as it alone says what progress is"
              .formatted(source.name(), source.line(mark.start()), mark.group()));
    }
  }

  private static boolean endsInComment(SourceText source, Language language) {
    Lexer lexer = new Lexer(language.syntax());
    int state = Lexer.OUTSIDE_COMMENTS;
    for (String line : source.text().lines().toList()) {
      state = lexer.scanLine(line, state, (kind, start, end) -> {});
    }
    return state != Lexer.OUTSIDE_COMMENTS;
  }

  private static Executable bind(
      Compilation compilation, Function<List<Diagnostic>, String> wording) {
    if (compilation.hasErrors()) {
      throw mistakes(
          wording.apply(compilation.diagnostics().stream().filter(Diagnostic::isError).toList()));
    }
    try {
      return Executable.of(compilation).within(Rules.CAPACITY);
    } catch (BindingException problem) {
      throw mistakes(wording.apply(problem.diagnostics()));
    }
  }

  private static Refusal mistakes(String message) {
    return new Refusal(ExitStatus.MISTAKES, message);
  }
}
