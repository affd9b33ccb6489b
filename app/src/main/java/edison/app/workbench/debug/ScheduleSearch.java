package edison.app.workbench.debug;

import edison.app.session.report.SearchReport;
import edison.app.session.search.ScheduleFiles;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.app.workbench.run.Subject;
import edison.vm.host.FileProblems;
import edison.vm.stepping.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Explores a text, and saves and replays the schedules that go wrong. */
public final class ScheduleSearch {
  private record CounterExample(Subject subject, Schedule schedule) {}

  private final Runs runs;
  private final DebugControl debugging;
  private final Stage stage;
  private final Prompts prompts;
  private final List<Runnable> listeners = new ArrayList<>();

  /** Offered again, since a text is explored, mended and explored with the same input. */
  private final Map<OpenText, String> inputs = new WeakHashMap<>();

  private Optional<SearchThread> underWay = Optional.empty();
  private Optional<Finding> finding = Optional.empty();
  private Optional<CounterExample> counterExample = Optional.empty();

  /** Counts the searches, so that one which has been replaced is not heard. */
  private int searches;

  public ScheduleSearch(Runs runs, DebugControl debugging, Stage stage, Prompts prompts) {
    this.runs = runs;
    this.debugging = debugging;
    this.stage = stage;
    this.prompts = prompts;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** That of the latest search or replay. */
  public Optional<Finding> finding() {
    return finding;
  }

  public boolean isSearching() {
    return underWay.isPresent();
  }

  public boolean hasCounterExample() {
    return counterExample.isPresent();
  }

  /** Whether the debugger holds the counter-example. */
  public boolean isReplaying() {
    return counterExample.filter(found -> debugging.isReplaying(found.schedule())).isPresent();
  }

  public void explore(OpenText text) {
    runs.withProgram(text, this::start);
  }

  public void cancel() {
    underWay.ifPresent(SearchThread::cancel);
  }

  /** Takes the debugger to a moment of the counter-example. */
  public void showMoment(long moment) {
    counterExample.ifPresent(
        found -> {
          if (!isReplaying()) {
            debugging.replay(found.subject(), found.schedule());
          }
          debugging.goTo(moment);
        });
  }

  public void saveSchedule() {
    CounterExample found = counterExample.orElseThrow();
    String name =
        found.subject().text().name().replaceFirst("\\.[^.]*$", "") + ScheduleFiles.ENDING;
    prompts.chooseFileToSave("Save Schedule", name).ifPresent(file -> save(found, file));
  }

  /** Opens a saved schedule of a text in the debugger. */
  public void replay(OpenText text, Path file) {
    runs.withProgram(
        text,
        subject -> {
          try {
            debugging.replay(subject, ScheduleFiles.read(file, subject.program()));
          } catch (IOException problem) {
            prompts.error(
                "Cannot Replay",
                file.getFileName()
                    + " cannot be replayed on "
                    + text.name()
                    + ": "
                    + FileProblems.cause(problem));
          }
        });
  }

  private void save(CounterExample found, Path file) {
    try {
      ScheduleFiles.write(file, found.subject().program(), found.schedule());
      stage.tell("Saved " + file);
    } catch (IOException problem) {
      prompts.error("Cannot Save", file + ": " + FileProblems.cause(problem));
    }
  }

  private void start(Subject subject) {
    cancel();
    int number = ++searches;
    String file = subject.program().file();
    SearchThread search =
        new SearchThread(
            subject.program(),
            () -> askForInput(subject.text()),
            states -> {
              if (number == searches && isSearching()) {
                show(Finding.searching(file, states));
              }
            });
    underWay = Optional.of(search);
    counterExample = Optional.empty();
    show(Finding.searching(file, 0));
    stage.showExploration();
    stage.tell("Exploring " + file);
    search.start(
        report -> {
          if (number == searches) {
            finish(subject, report);
          }
        },
        problem -> runs.refuse(file, problem));
  }

  private Optional<String> askForInput(OpenText text) {
    Optional<String> lines =
        prompts.askLines(
            "Explore",
            text.name() + " reads input. The search gives it these lines, and then the end:",
            inputs.getOrDefault(text, ""));
    lines.ifPresent(given -> inputs.put(text, given));
    return lines;
  }

  private void finish(Subject subject, Optional<SearchReport> report) {
    underWay = Optional.empty();
    if (report.isPresent() && report.get() instanceof SearchReport.Found found) {
      counterExample = Optional.of(new CounterExample(subject, found.schedule()));
      debugging.replay(subject, found.schedule());
    }
    Finding outcome = report.map(Finding::of).orElse(Finding.abandoned(subject.program().file()));
    show(outcome);
    stage.tell(outcome.verdict());
  }

  private void show(Finding next) {
    finding = Optional.of(next);
    listeners.forEach(Runnable::run);
  }
}
