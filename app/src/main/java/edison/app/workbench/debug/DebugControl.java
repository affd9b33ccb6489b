package edison.app.workbench.debug;

import edison.app.session.debug.DebugSession;
import edison.app.session.debug.DebugSnapshot;
import edison.app.session.debug.NamedValue;
import edison.app.session.report.Words;
import edison.app.session.run.Scheduling;
import edison.app.workbench.document.LineMark;
import edison.app.workbench.document.OpenText;
import edison.app.workbench.document.Workspace;
import edison.app.workbench.run.Operator;
import edison.app.workbench.run.Reporter;
import edison.app.workbench.run.RunChoices;
import edison.app.workbench.run.Runs;
import edison.app.workbench.run.Stage;
import edison.app.workbench.run.Subject;
import edison.app.workbench.run.TextRun;
import edison.compiler.editing.Analysis;
import edison.panel.machine.RunState;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.DebugView;
import edison.vm.debug.Goal;
import edison.vm.debug.ProcessView;
import edison.vm.inspect.Value;
import edison.vm.stepping.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user can do with the debugger, and what there is to see. It belongs to Swing's thread.
 */
public final class DebugControl {
  private final Workspace workspace;
  private final Operator operator;
  private final Runs runs;
  private final RunChoices choices;
  private final Stage stage;
  private final List<Runnable> listeners = new ArrayList<>();

  private Optional<DebugJob> debugged = Optional.empty();
  private Optional<DebugSnapshot> snapshot = Optional.empty();
  private final List<Value> watched = new ArrayList<>();
  private int chosenLane;
  private boolean manual;

  public DebugControl(
      Workspace workspace, Operator operator, Runs runs, RunChoices choices, Stage stage) {
    this.workspace = workspace;
    this.operator = operator;
    this.runs = runs;
    this.choices = choices;
    this.stage = stage;
    operator.addListener(this::followMachine);
    workspace.addListener(
        new Workspace.Listener() {
          @Override
          public void changed(OpenText text) {
            if (isAbout(text)) {
              followText();
            }
          }

          @Override
          public void closed(OpenText text) {
            if (isAbout(text)) {
              stop();
            }
          }
        });
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public boolean isActive() {
    return debugged.isPresent();
  }

  /** The moment at which the program last stood still. */
  public Optional<DebugSnapshot> snapshot() {
    return snapshot;
  }

  /** The process whose variables are shown, and which manual scheduling moves. */
  public Optional<ProcessView> chosen() {
    return snapshot.flatMap(shown -> shown.process(chosenLane));
  }

  public void choose(int lane) {
    chosenLane = lane;
    markLines();
    announce();
  }

  /** The variables of the name at an index of a text, those of the chosen process first. */
  public List<NamedValue> valuesAt(OpenText text, int index) {
    if (!isAbout(text) || !debugged.orElseThrow().subject.isCurrent()) {
      return List.of();
    }
    Analysis analysis = debugged.get().subject.analysis();
    return snapshot.filter(shown -> !shown.isOutrun()).stream()
        .flatMap(shown -> NamedValue.at(index, analysis, shown.view()).stream())
        .sorted(Comparator.comparing(named -> !named.owner().equals(chosen())))
        .toList();
  }

  public boolean isManual() {
    return manual;
  }

  public void setManual(boolean userSchedules) {
    manual = userSchedules;
    announce();
  }

  /** Starts the current text afresh. It runs to a breakpoint if it has one, and else stands. */
  public void debug() {
    begin(
        started -> {
          if (!stage.breakpoints(started.subject.text()).isEmpty()) {
            started.session.runTo(Goal.GO_ON);
          }
        });
  }

  /** Repeats a run with its seed and its keys. It goes on to a breakpoint, or to its failure. */
  public void debug(TextRun run) {
    String keys = operator.machine().terminal().keysSent();
    begin(
        run.subject(),
        run.scheduling(),
        started -> {
          operator.machine().terminal().sendKeys(keys);
          if (run.hasFailed() || !stage.breakpoints(run.subject().text()).isEmpty()) {
            started.session.runTo(Goal.GO_ON);
          }
        });
  }

  /** Takes a step; where nothing is being debugged, it starts the current text instead. */
  public void step(Goal.Kind kind) {
    if (debugged.isEmpty()) {
      begin(started -> {});
    } else if (manual) {
      moveChosen(Goal.of(kind == Goal.Kind.INTO ? Goal.Kind.ACCESS : kind));
    } else {
      debugged.get().session.runTo(Goal.of(kind));
    }
  }

  /** Runs until some process comes to a line of the current text. */
  public void runToLine(int line) {
    if (isInFront() && debugged.orElseThrow().subject.isCurrent()) {
      debugged.get().session.runToLine(line);
    } else {
      begin(started -> started.session.runToLine(line));
    }
  }

  /**
   * Lets the chosen process take one step, whatever the schedule says. The step ends between two
   * uses of common variables, where another process could come between.
   */
  public void moveChosen() {
    moveChosen(Goal.of(Goal.Kind.ACCESS));
  }

  /** Moves the chosen process the way of one of its {@link ProcessView#choices}. */
  public void take(int choice) {
    moveChosen(Goal.of(Goal.Kind.ACCESS).choosing(choice));
  }

  public boolean isWatched(Value variable) {
    return watched.stream().anyMatch(variable::isSameVariable);
  }

  /** Until the debugging ends, a run pauses whenever a watched variable changes. */
  public void toggleWatch(Value variable) {
    boolean wasWatched = watched.removeIf(variable::isSameVariable);
    if (!wasWatched) {
      watched.add(variable);
    }
    debugged.orElseThrow().session.setWatched(watched);
    stage.tell(
        (wasWatched ? "A run no longer stops when " : "A run stops when ")
            + variable.name()
            + " changes");
    announce();
  }

  public void stepBack() {
    travel(DebugSession::stepBack);
  }

  public void goTo(long moment) {
    travel(session -> session.goTo(moment));
  }

  /** Opens a schedule at its end, from where every step of it can be gone back through. */
  public void replay(Subject subject, Schedule schedule) {
    begin(
        subject, new Scheduling.Replayed(schedule), started -> started.session.goToEndOfSchedule());
  }

  public void followBreakpoints() {
    debugged
        .filter(present -> present.subject.isCurrent())
        .ifPresent(
            present -> present.session.setBreakpoints(stage.breakpoints(present.subject.text())));
  }

  /** Stops the machine, whatever it is doing, and ends any debugging. */
  public void stop() {
    operator.stop();
    if (debugged.isPresent()) {
      stage.clearMarks();
      end();
    }
  }

  /** A step that the schedule chooses, also while the user does the scheduling. */
  void stepOn() {
    debugged.ifPresent(present -> present.session.runTo(Goal.of(Goal.Kind.INTO)));
  }

  boolean isInFront() {
    return workspace.current().filter(this::isAbout).isPresent();
  }

  boolean isReplaying(Schedule schedule) {
    return snapshot.filter(DebugSnapshot::hasChangedCourse).isEmpty()
        && debugged.filter(present -> present.session.replays(schedule)).isPresent();
  }

  private void begin(Consumer<DebugJob> firstMove) {
    workspace
        .current()
        .ifPresent(
            text ->
                runs.withProgram(text, subject -> begin(subject, choices.scheduling(), firstMove)));
  }

  private void begin(Subject subject, Scheduling scheduling, Consumer<DebugJob> firstMove) {
    if (!operator.mayPrepare()) {
      return;
    }
    try {
      debugged = Optional.of(new DebugJob(subject, scheduling, operator, stage, this::see));
    } catch (InvalidCodeException problem) {
      runs.refuse(subject.program().file(), problem);
      return;
    }
    watched.clear();
    followBreakpoints();
    firstMove.accept(debugged.get());
    debugged.get().session.open();
    stage.showDebugger();
    stage.tell("Debugging " + subject.text().name());
    announce();
  }

  private void moveChosen(Goal goal) {
    chosen()
        .ifPresent(
            process -> {
              if (process.canMove()) {
                debugged.orElseThrow().session.runTo(goal.by(process.number()));
              } else {
                stage.tell(
                    Words.capitalised(process.name())
                        + " cannot move"
                        + process.awaited().map(": it waits for "::concat).orElse(""));
              }
            });
  }

  private void travel(Consumer<DebugSession> move) {
    debugged.ifPresent(
        present -> {
          move.accept(present.session);
          stage.tell("Paused " + present.job.title());
        });
  }

  private void see(DebugSnapshot next) {
    boolean hasMoved = snapshot.filter(next::isSameMoment).isEmpty();
    snapshot = Optional.of(next);
    if (hasMoved) {
      boolean keepsChoice =
          manual
              && chosen().filter(process -> process.state() != ProcessView.State.ENDED).isPresent();
      chosenLane = keepsChoice ? chosenLane : next.leadingLane();
      markLines();
    }
    announce();
  }

  private void markLines() {
    if (snapshot.filter(DebugSnapshot::isOutrun).isPresent()) {
      stage.clearMarks();
    } else if (snapshot.isPresent() && debugged.orElseThrow().subject.isCurrent()) {
      Subject subject = debugged.get().subject;
      DebugView view = snapshot.get().view();
      List<LineMark> marks = new ArrayList<>();
      view.end().ifPresent(stop -> marks.addAll(Reporter.marks(subject.program(), stop)));
      marks.addAll(ProcessMarks.of(view.processes(), chosenLane));
      stage.mark(subject.text(), marks);
    }
  }

  private void followText() {
    if (!debugged.orElseThrow().subject.isCurrent()) {
      stage.tell("The debugger still runs the text as it was; Debug starts the new one");
    }
  }

  private void followMachine() {
    if (debugged.filter(present -> !operator.isDoing(present.job)).isPresent()) {
      end();
    } else if (debugged.isPresent() && operator.state() == RunState.WAITING_FOR_KEY) {
      stage.focusTerminal();
    }
  }

  private void end() {
    debugged.orElseThrow().close();
    debugged = Optional.empty();
    snapshot = Optional.empty();

    announce();
  }

  private boolean isAbout(OpenText text) {
    return debugged.filter(present -> present.subject.text().equals(text)).isPresent();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
