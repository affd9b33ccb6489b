package edison.app.workbench.run;

import edison.app.session.program.Executable;
import edison.app.session.report.Words;
import edison.app.session.search.StopReport;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import edison.panel.machine.TerminalLine;
import edison.vm.CodePosition;
import edison.vm.Failure;
import edison.vm.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells how a run ended: in full on the terminal, in brief on the status bar, and in the text. */
public record Reporter(TerminalLine terminal, Stage stage) {
  private static final String FAULT_COLOUR = "Editor.errorColor";

  /** The terminal itself would break such a line in the middle of a word. */
  private static final Pattern LONG_LINE = Pattern.compile("(?m)^(?=.{81})(.{40,80}) ");

  private static final String CALL_COLOUR = "Actions.Grey";

  /** Reports the end of a text's run, and marks the lines to blame unless it has been edited. */
  void report(Subject subject, Stop stop) {
    report(subject.program(), stop);
    if (subject.isCurrent()) {
      stage.mark(subject.text(), marks(subject.program(), stop));
    }
  }

  public void report(Executable program, Stop stop) {
    StopReport.ofFault(program, stop)
        .ifPresentOrElse(report -> tellFault(report.text()), () -> report(program.file(), stop));
  }

  /** Reports the stop of a machine whose program has no text. */
  void report(String title, Stop stop) {
    if (stop instanceof Stop.Halted halted) {
      tellFault("The processor halted: " + halted.cause());
    } else if (stop instanceof Stop.Failed failed) {
      tellFault("A failure stopped " + title + ": " + failed.failure().reason().text());
    } else if (stop instanceof Stop.Deadlock) {
      tellFault("A deadlock stopped " + title);
    } else if (stop instanceof Stop.Ended) {
      stage.tell("Finished " + title);
    }
  }

  /** Goes to the first of the errors that keep a text from running. */
  void refuse(OpenText text, SourceText source, List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    stage.tell(text.name() + " has " + Words.count(errors.size(), "mistake", "mistakes"));
    stage.mark(
        text,
        errors.stream()
            .limit(1)
            .map(
                first ->
                    new LineMark(
                        source.line(first.span().start()),
                        first.mistake().text(),
                        FAULT_COLOUR,
                        true))
            .toList());
  }

  /** The marks of a failure, a deadlock or a race, the most telling first. */
  public static List<LineMark> marks(Executable program, Stop stop) {
    List<LineMark> marks = new ArrayList<>();
    if (stop instanceof Stop.Failed failed) {
      Failure failure = failed.failure();
      int line = StopReport.of(program, failure).line();
      marks.add(new LineMark(line, failure.reason().text(), FAULT_COLOUR, true));
      own(program, failure.calls())
          .map(program::lineOf)
          .skip(1)
          .filter(caller -> caller != line)
          .distinct()
          .forEach(
              caller -> marks.add(new LineMark(caller, "called from here", CALL_COLOUR, false)));
    } else if (stop instanceof Stop.Deadlock deadlock) {
      Map<Integer, List<String>> waiting = new LinkedHashMap<>();
      for (Stop.Waiter waiter : deadlock.waiters()) {
        own(program, waiter.calls())
            .findFirst()
            .map(position -> program.lineOf(position))
            .ifPresent(
                line ->
                    waiting
                        .computeIfAbsent(line, unused -> new ArrayList<>())
                        .add(waiter.process()));
      }
      waiting.forEach(
          (line, names) -> marks.add(new LineMark(line, deadlockOf(names), FAULT_COLOUR, true)));
    } else if (stop instanceof Stop.Race race) {
      Stream.of(race.first(), race.second())
          .map(use -> program.sourceMap().firstLineOf(use.calls()))
          .distinct()
          .forEach(
              line ->
                  marks.add(new LineMark(line, "race on " + race.variable(), FAULT_COLOUR, true)));
    }
    return marks;
  }

  private static String deadlockOf(List<String> processes) {
    String names = String.join(", ", processes);
    String kind = processes.size() == 1 ? "process " : "processes ";
    return names.isEmpty() ? "deadlock" : "deadlock: " + kind + names;
  }

  private static Stream<CodePosition> own(Executable program, List<CodePosition> calls) {
    return calls.stream().filter(call -> program.offsetOf(call).isPresent());
  }

  private void tellFault(String report) {
    terminal.note(LONG_LINE.matcher(report.stripTrailing()).replaceAll("$1\n    "));
    stage.tell(report.lines().findFirst().orElse(""));
    stage.showTerminal();
  }
}
