package edison.app.workbench.debug;

import edison.app.session.report.SearchReport;
import edison.app.session.search.ScheduleFiles;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.look.Prompts;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.app.workbench.run.Subject;
import edison.vm.host.FileProblems;
import edison.vm.search.Checks;
import edison.vm.search.Limits;
import edison.vm.stepping.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Explores a text, and saves and replays the schedules that go wrong. */
public final class ScheduleSearch {
  /** Nobody has asked for the outputs, so listing them must not keep the host busy for long. */
  private static final Limits OUTPUT_LIMITS =
      new Limits(Limits.MOST_STATES, Duration.ofSeconds(20), Limits.usual().bytes());

  private final Runs runs;
  private final DebugControl debugging;
  private final Stage stage;
  private final Prompts prompts;
  private final List<Runnable> listeners = new ArrayList<>();

  /** Offered again, since a text is explored, mended and explored with the same input. */
  private final Map<OpenText, String> inputs = new WeakHashMap<>();

  private Optional<SearchThread> underWay = Optional.empty();
  private Optional<Finding> finding = Optional.empty();
  private Optional<Subject> explored = Optional.empty();

  /** The counter-example, or the schedule of the output that was opened last. */
  private Optional<Schedule> opened = Optional.empty();

  private boolean allowsRaces;

  /** Counts the searches, so that one which has been replaced is not heard. */
  private int searches;

  public ScheduleSearch(
      Workspace workspace, Runs runs, DebugControl debugging, Stage stage, Prompts prompts) {
    this.runs = runs;
    this.debugging = debugging;
    this.stage = stage;
    this.prompts = prompts;
    workspace.addListener(
        new Workspace.Listener() {
          @Override
          public void changed(OpenText text) {
            if (explored.filter(subject -> subject.text().equals(text)).isPresent()) {
              announce();
            }
          }

          @Override
          public void closed(OpenText text) {
            if (explored.filter(subject -> subject.text().equals(text)).isPresent()) {
              forget();
            }
          }
        });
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

  /** Whether the text has been changed since the search began. */
  public boolean isOutdated() {
    return explored.filter(subject -> !subject.isCurrent()).isPresent();
  }

  public boolean hasSchedule() {
    return opened.isPresent();
  }

  public boolean allowsRaces() {
    return allowsRaces;
  }

  /** The text that was explored last is explored again, since its verdict may change. */
  public void setAllowsRaces(boolean allows) {
    allowsRaces = allows;
    explored.map(Subject::text).ifPresent(this::explore);
    announce();
  }

  /** Whether the debugger holds the counter-example. */
  public boolean isReplaying() {
    return opened.filter(debugging::isReplaying).isPresent();
  }

  public void explore(OpenText text) {
    runs.withProgram(text, this::start);
  }

  public void cancel() {
    underWay.ifPresent(SearchThread::cancel);
  }

  /** Takes the debugger to a moment of the counter-example. */
  public void showMoment(long moment) {
    if (opened.isPresent()) {
      if (!isReplaying()) {
        open(opened.get());
      }
      debugging.goTo(moment);
    }
  }

  /** Opens a schedule that the latest search has found, at its end. */
  public void open(Schedule schedule) {
    opened = Optional.of(schedule);
    debugging.replay(explored.orElseThrow(), schedule);
    announce();
  }

  public void saveSchedule() {
    Subject subject = explored.orElseThrow();
    Schedule schedule = opened.orElseThrow();
    String name = subject.text().name().replaceFirst("\\.[^.]*$", "") + ScheduleFiles.ENDING;
    prompts
        .chooseFileToSave("Save Schedule", name)
        .ifPresent(file -> save(subject, schedule, file));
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

  private void save(Subject subject, Schedule schedule, Path file) {
    try {
      ScheduleFiles.write(file, subject.program(), schedule);
      stage.tell("Saved " + file);
    } catch (IOException problem) {
      prompts.error("Cannot Save", file + ": " + FileProblems.cause(problem));
    }
  }

  private void start(Subject subject) {
    cancel();
    String file = subject.program().file();
    explored = Optional.of(subject);
    opened = Optional.empty();
    Checks checks = checks(true, false);
    search(
        subject,
        checks,
        Limits.usual(),
        () -> askForInput(subject.text()),
        states -> show(Finding.searching(file, states)),
        report -> finish(subject, checks, report));
    show(Finding.searching(file, 0));
    stage.showExploration();
    stage.tell("Exploring " + file);
  }

  private void search(
      Subject subject,
      Checks checks,
      Limits limits,
      Supplier<Optional<String>> input,
      IntConsumer progress,
      Consumer<Optional<SearchReport>> outcome) {
    int number = ++searches;
    SearchThread search =
        new SearchThread(
            subject.program(),
            checks,
            limits,
            input,
            states -> {
              if (number == searches && isSearching()) {
                progress.accept(states);
              }
            });
    underWay = Optional.of(search);
    search.start(
        report -> {
          if (number == searches) {
            underWay = Optional.empty();
            outcome.accept(report);
          }
        },
        problem -> runs.refuse(subject.program().file(), problem));
  }

  private Checks checks(boolean progress, boolean listsOutputs) {
    return new Checks(
        allowsRaces, progress, listsOutputs, Optional.empty(), OptionalLong.empty(), true);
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

  /**
   * A second search completes the verdict. Outputs have one of their own, since they multiply the
   * states; and a lack of progress leaves open whether anything else is wrong.
   */
  private void finish(Subject subject, Checks checks, Optional<SearchReport> report) {
    Finding first =
        report
            .map(known -> Finding.of(known, checks))
            .orElse(Finding.abandoned(subject.program().file()));
    opened = report.flatMap(SearchReport::counterExample);
    if (first.kind() == Finding.Kind.FAULT) {
      debugging.replay(subject, opened.orElseThrow());
    }
    boolean isSafe = first.kind() == Finding.Kind.SAFE;
    if (isSafe || report.filter(Finding::lacksProgress).isPresent()) {
      String input = inputs.getOrDefault(subject.text(), "");
      search(
          subject,
          checks(false, isSafe),
          isSafe ? OUTPUT_LIMITS : Limits.usual(),
          () -> Optional.of(input),
          states -> {},
          second -> show(isSafe ? first.withOutputs(second) : first.withSafety(second)));
    }
    show(first);
    stage.tell(first.verdict());
  }

  private void forget() {
    cancel();
    searches++;
    underWay = Optional.empty();
    explored = Optional.empty();
    opened = Optional.empty();
    finding = Optional.empty();
    announce();
  }

  private void show(Finding next) {
    finding = Optional.of(next);
    announce();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
