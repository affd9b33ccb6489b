package edison.app.workbench.run;

import edison.app.session.program.Executable;
import edison.app.session.program.StopResolver;
import edison.app.session.report.Report;
import edison.app.session.report.TextRenderer;
import edison.app.session.report.Words;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.source.SourceText;
import edison.panel.machine.TerminalLine;
import edison.vm.Machine;
import edison.vm.Stop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    Optional<Report.Fault> fault = StopResolver.of(program).fault(stop);
    if (fault.isPresent()) {
      tellFault(TextRenderer.text(fault.get()));
    } else {
      report(program.file(), stop);
    }
  }

  /** Names the processes that a run has left waiting, where its language lets it end so. */
  void noteLeftWaiting(Executable program, Stop stop, Machine machine) {
    if (stop instanceof Stop.Ended) {
      String note = TextRenderer.text(StopResolver.of(program).report(stop, machine));
      if (!note.isEmpty()) {
        terminal.note(folded(note));
      }
    }
  }

  /** Reports the stop of a machine whose program has no text. */
  void report(String title, Stop stop) {
    Optional<Report> report = StopResolver.withoutText(title).report(stop);
    if (report.isPresent() && report.get() instanceof Report.Ended ended) {
      stage.tell(TextRenderer.sentence(ended));
    } else {
      report.map(TextRenderer::sentence).ifPresent(this::tellFault);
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
    return StopResolver.of(program).fault(stop).map(Reporter::marks).orElse(List.of());
  }

  private static List<LineMark> marks(Report.Fault fault) {
    List<LineMark> marks = new ArrayList<>();
    if (fault instanceof Report.Failed failed) {
      marks.add(new LineMark(failed.line(), failed.reason().text(), FAULT_COLOUR, true));
      linesInText(failed.calls())
          .skip(1)
          .filter(caller -> caller != failed.line())
          .distinct()
          .forEach(
              caller -> marks.add(new LineMark(caller, "called from here", CALL_COLOUR, false)));
    } else if (fault instanceof Report.Deadlock deadlock) {
      Map<Integer, List<String>> waiting = new LinkedHashMap<>();
      for (Report.Waiter waiter : deadlock.waiters()) {
        Report.ProcessAt process = waiter.process();
        linesInText(process.calls())
            .findFirst()
            .ifPresent(
                line ->
                    waiting
                        .computeIfAbsent(line, unused -> new ArrayList<>())
                        .add(process.label()));
      }
      waiting.forEach(
          (line, names) -> marks.add(new LineMark(line, deadlockOf(names), FAULT_COLOUR, true)));
    } else if (fault instanceof Report.Race race) {
      race.uses().stream()
          .map(use -> use.process().line())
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

  private static Stream<Integer> linesInText(List<Report.Call> calls) {
    return calls.stream().filter(Report.Call::isInText).map(Report.Call::line);
  }

  private static String folded(String report) {
    return LONG_LINE.matcher(report.stripTrailing()).replaceAll("$1\n    ");
  }

  private void tellFault(String report) {
    terminal.note(folded(report));
    stage.tell(report.lines().findFirst().orElse(""));
    stage.showTerminal();
  }
}
