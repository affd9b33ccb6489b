package edison.app.workbench.debug;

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
import edison.panel.machine.RunState;
import edison.vm.code.InvalidCodeException;
import edison.vm.debug.DebugView;
import edison.vm.debug.Debugger;
import edison.vm.debug.Goal;
import edison.vm.debug.ProcessView;
import edison.vm.stepping.Schedule;
import java.util.ArrayList;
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

  private Optional<Session> session = Optional.empty();
  private Optional<Sight> sight = Optional.empty();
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
    return session.isPresent();
  }

  /** The moment at which the program last stood still. */
  public Optional<Sight> sight() {
    return sight;
  }

  /** The process whose variables are shown, and which manual scheduling moves. */
  public Optional<ProcessView> chosen() {
    return sight.flatMap(shown -> shown.process(chosenLane));
  }

  public void choose(int lane) {
    chosenLane = lane;
    markLines();
    announce();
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
            started.runTo(Goal.GO_ON);
          }
        });
  }

  /** Takes a step; where nothing is being debugged, it starts the current text instead. */
  public void step(Goal.Kind kind) {
    if (session.isEmpty()) {
      begin(started -> {});
    } else if (manual) {
      moveChosen(Goal.of(kind));
    } else {
      session.get().runTo(Goal.of(kind));
    }
  }

  /** Runs until some process comes to a line of the current text. */
  public void runToLine(int line) {
    if (workspace.current().filter(this::isAbout).isPresent()
        && session.orElseThrow().subject.isCurrent()) {
      session.get().runToLine(line);
    } else {
      begin(started -> started.runToLine(line));
    }
  }

  /** Lets the chosen process take one step, whatever the schedule says. */
  public void moveChosen() {
    moveChosen(Goal.of(Goal.Kind.INTO));
  }

  public void stepBack() {
    travel(Debugger::stepBack);
  }

  public void goTo(long moment) {
    travel(debugger -> debugger.goTo(moment));
  }

  /** Opens a schedule at its end, from where every step of it can be gone back through. */
  public void replay(Subject subject, Schedule schedule) {
    begin(
        subject,
        new Scheduling.Replayed(schedule),
        started -> started.travel(Debugger::runToEndOfSchedule));
  }

  public void followBreakpoints() {
    session
        .filter(present -> present.subject.isCurrent())
        .ifPresent(present -> present.setBreakpoints(stage.breakpoints(present.subject.text())));
  }

  /** Stops the machine, whatever it is doing, and ends any debugging. */
  public void stop() {
    operator.stop();
    if (session.isPresent()) {
      stage.clearMarks();
      end();
    }
  }

  boolean isReplaying(Schedule schedule) {
    return sight.filter(Sight::hasChangedCourse).isEmpty()
        && session
            .filter(present -> present.scheduling.equals(new Scheduling.Replayed(schedule)))
            .isPresent();
  }

  private void begin(Consumer<Session> firstMove) {
    workspace
        .current()
        .ifPresent(
            text ->
                runs.withProgram(text, subject -> begin(subject, choices.scheduling(), firstMove)));
  }

  private void begin(Subject subject, Scheduling scheduling, Consumer<Session> firstMove) {
    if (!operator.mayPrepare()) {
      return;
    }
    try {
      session = Optional.of(new Session(subject, scheduling, operator, stage, this::see));
    } catch (InvalidCodeException problem) {
      runs.refuse(subject.program().file(), problem);
      return;
    }
    followBreakpoints();
    firstMove.accept(session.get());
    session.get().open();
    stage.showDebugger(true);
    stage.tell("Debugging " + subject.text().name());
    announce();
  }

  private void moveChosen(Goal goal) {
    chosen()
        .ifPresent(
            process -> {
              if (process.canMove()) {
                session.orElseThrow().runTo(goal.by(process.number()));
              } else {
                stage.tell(
                    Words.capitalised(process.name())
                        + " cannot move"
                        + process.awaited().map(": it waits for "::concat).orElse(""));
              }
            });
  }

  private void travel(Consumer<Debugger> move) {
    session.ifPresent(
        present -> {
          present.travel(move);
          stage.tell("Paused " + present.job.title());
        });
  }

  private void see(Sight next) {
    boolean hasMoved = sight.filter(next::isSameMoment).isEmpty();
    sight = Optional.of(next);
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
    if (sight.filter(Sight::isOutrun).isPresent()) {
      stage.clearMarks();
    } else if (sight.isPresent() && session.orElseThrow().subject.isCurrent()) {
      Subject subject = session.get().subject;
      DebugView view = sight.get().view();
      List<LineMark> marks = new ArrayList<>();
      view.end().ifPresent(stop -> marks.addAll(Reporter.marks(subject.program(), stop)));
      marks.addAll(ProcessMarks.of(view.processes(), chosenLane));
      stage.mark(subject.text(), marks);
    }
  }

  private void followText() {
    if (!session.orElseThrow().subject.isCurrent()) {
      stage.tell("The debugger still runs the text as it was; Debug starts the new one");
    }
  }

  private void followMachine() {
    if (session.filter(present -> !operator.isDoing(present.job)).isPresent()) {
      end();
    } else if (session.isPresent() && operator.state() == RunState.WAITING_FOR_KEY) {
      stage.focusTerminal();
    }
  }

  private void end() {
    session.orElseThrow().close();
    session = Optional.empty();
    sight = Optional.empty();
    stage.showDebugger(false);
    announce();
  }

  private boolean isAbout(OpenText text) {
    return session.filter(present -> present.subject.text().equals(text)).isPresent();
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
