package edison.vm.debug;

import edison.vm.MachineDecorator;
import edison.vm.Stop;
import edison.vm.code.Header;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import edison.vm.inspect.Value;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Races;
import edison.vm.stepping.ScheduledMachine;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A machine that runs towards a {@link Goal} and answers {@link Stop#PAUSED} there. After a step
 * back it goes forwards through what it has recorded, unless the user picks another process.
 */
public final class Debugger extends MachineDecorator {
  /** Recording is slow, and the history would soon forget earlier moves anyway. */
  private static final int MOST_REPLAYED_MOVES = History.MOST_MOMENTS;

  private final Stepper stepper;
  private final Chooser chooser;
  private final SourceMap source;
  private final Recorder recorder;
  private final History history;
  private Set<Integer> breakpoints = Set.of();
  private Goal goal = Goal.GO_ON;
  private boolean hasRun;

  /** The user's pick for the next choice. */
  private OptionalInt pick = OptionalInt.empty();

  /** Whether the run is to go on from a moment at which it has stopped with a fault. */
  private boolean passesEnd;

  /** The words at whose change it pauses, by position, as they were before the step. */
  private final Map<Integer, Integer> watched = new HashMap<>();

  /** The lane whose step over or out is under way, and how deep in calls it began. */
  private int focus = ProcessTable.NONE;

  private int depth;

  /** Where the moving process stood before its step. */
  private int offsetBefore;

  /** The line on which each process has been blocked since its last step. */
  private final Map<Integer, Integer> blockedOn = new HashMap<>();

  /** The machine must not have moved yet. */
  public Debugger(Stepper stepper, Chooser chooser) {
    super(stepper.machine());
    this.stepper = stepper;
    this.chooser = chooser;
    this.source = stepper.source();
    recorder = new Recorder(stepper, chooser);
    history = recorder.history;
  }

  public void setBreakpoints(Set<Integer> lines) {
    breakpoints = Set.copyOf(lines);
  }

  /** Makes it pause after every step that changes one of these variables. */
  public void setWatched(List<Value> variables) {
    recorder.interrupt();
    watched.clear();
    for (Value variable : variables) {
      for (int word = 0; word < variable.words(); word++) {
        watched.put(variable.position() + word, 0);
      }
    }
  }

  /** Tells of every step from now on in which something happens, when it is first taken. */
  public void listen(Consumer<StepView> listener) {
    recorder.listen(listener);
  }

  Recorder recorder() {
    return recorder;
  }

  /** Sets the goal of the following runs; once it is reached they go on without one. */
  public void aim(Goal next) {
    recorder.interrupt();
    goal = next;
    pick = next.choice();
    passesEnd = recorder.now().end().filter(DebugView::canBePassed).isPresent();
    focus = ProcessTable.NONE;
  }

  @Override
  public Stop run(long steps) {
    for (long moves = 0; moves < steps; moves++) {
      Optional<Stop> stop = advance();
      if (stop.isPresent()) {
        goal = stop.get() instanceof Stop.WaitingForKey ? goal : Goal.GO_ON;
        return stop.get();
      }
    }
    return Stop.SLICE_USED;
  }

  private Optional<Stop> advance() {
    if (!recorder.isInStep() && recorder.now().end().isPresent() && !passesEnd) {
      return recorder.now().end();
    }
    if (startsAtStop()) {
      return Optional.of(Stop.PAUSED);
    }
    int process = nextProcess();
    if (process == ProcessTable.NONE) {
      recorder.interrupt();
      Stop stop = goal.process().isPresent() ? Stop.PAUSED : recorder.run.standstill();
      return stop instanceof Stop.SliceUsed ? Optional.empty() : Optional.of(stop);
    }
    if (recorder.hasListener() && chooser.isAtOdds(recorder.run)) {
      return Optional.of(ScheduledMachine.misfit(recorder.run));
    }
    if (recorder.isInStep() && recorder.stepping() != process) {
      recorder.interrupt();
      return pauseIf(goal.isOneStep() || hasWatchedChanged());
    }
    if (!recorder.isInStep()) {
      if (wasReleasedToStop(process)) {
        if (history.now() == history.last()) {
          // The clock may have moved since the last moment, and a view shows only moments.
          recorder.noteOutsideChange();
        }
        return Optional.of(Stop.PAUSED);
      }
      beforeStep(process);
    }
    passesEnd = false;
    if (!takesPick(process) && isRecorded(process)) {
      recorder.goTo(history.now() + 1);
    } else if (recorder.move(process, goal.kind() == Goal.Kind.ACCESS) == Move.NEEDS_KEY) {
      return Optional.of(Stop.WAITING_FOR_KEY);
    }
    if (recorder.isInStep()) {
      return Optional.empty();
    }
    Moment moment = recorder.now();
    if (moment.end().isEmpty()
        && process < stepper.processes().count()
        && stepper.processes().isBlocked(process)) {
      blockedOn.put(process, recorder.lineOf(process));
    }
    return moment.end().isPresent()
        ? moment.end()
        : pauseIf(hasWatchedChanged() || hasArrived(moment));
  }

  private boolean takesPick(int process) {
    if (pick.isEmpty() || stepper.alternatives(process) == 1) {
      return false;
    }
    stepper.turns().prefer(pick.getAsInt());
    pick = OptionalInt.empty();
    return true;
  }

  private boolean hasWatchedChanged() {
    return watched.entrySet().stream()
        .anyMatch(word -> stepper.machine().wordAt(word.getKey()) != word.getValue());
  }

  /** A program that another has loaded stands at its first statement before any step. */
  private boolean startsAtStop() {
    boolean isFirstTry = !hasRun;
    hasRun = true;
    if (!isFirstTry || source.startsBody(stepper.processes().innermost(0).position().offset())) {
      return false;
    }
    int line = recorder.lineOf(0);
    return line == goal.line() || (goal.equals(Goal.GO_ON) && breakpoints.contains(line));
  }

  /** A partner or the clock ends a waiting statement, so a process may arrive without a step. */
  private boolean wasReleasedToStop(int process) {
    Integer waitedOn = blockedOn.remove(process);
    if (waitedOn == null || !recorder.restsBetweenSteps(process)) {
      return false;
    }
    int line = recorder.lineOf(process);
    return line != waitedOn && (breakpoints.contains(line) || line == goal.line());
  }

  private static Optional<Stop> pauseIf(boolean isThere) {
    return isThere ? Optional.of(Stop.PAUSED) : Optional.empty();
  }

  private int nextProcess() {
    if (goal.process().isPresent()) {
      int chosen = goal.process().getAsInt();
      boolean exists = chosen >= 0 && chosen < stepper.processes().count();
      return exists && recorder.run.isReady(chosen) ? chosen : ProcessTable.NONE;
    }
    return scheduledProcess();
  }

  private int scheduledProcess() {
    if (history.now() == history.last()
        && !recorder.isInStep()
        && recorder.now().end().orElse(Stop.PAUSED) instanceof Stop.Race) {
      // The reader goes first, so that it gets the value that is about to be out of date.
      for (int rival : Races.rivalsIn(stepper)) {
        if (stepper.next(rival) == Event.READ) {
          return rival;
        }
      }
    }

    return history.now() < history.last()
        ? history.at(history.now() + 1).process()
        : chooser.choose(recorder.run);
  }

  private boolean isRecorded(int process) {
    if (history.now() == history.last()) {
      return false;
    }
    Moment next = history.at(history.now() + 1);
    // A step that was recorded as a whole is taken again if it is now to be taken in parts.
    return next.process() == process
        && (goal.kind() != Goal.Kind.ACCESS
            || next.events().stream().filter(StepEvent::isAccess).count() < 2);
  }

  private void beforeStep(int process) {
    watched.replaceAll((position, word) -> stepper.machine().wordAt(position));
    offsetBefore = stepper.processes().innermost(process).position().offset();
    if (focus == ProcessTable.NONE
        && (goal.kind() == Goal.Kind.OVER || goal.kind() == Goal.Kind.OUT)) {
      focus = recorder.lanes.of(process);
      depth = stepper.processes().calls(process).size();
    }
  }

  private boolean hasArrived(Moment moment) {
    int process = moment.process();
    boolean lives =
        process < stepper.processes().count()
            && stepper.processes().isAlive(process)
            && recorder.lanes.of(process) == moment.lane();
    boolean rests = lives && !moment.waited() && recorder.restsBetweenSteps(process);
    if (rests && (!breakpoints.isEmpty() || goal.kind() == Goal.Kind.TO_LINE)) {
      int line = recorder.lineOf(process);
      // A line of several statements stops a process once, unless it loops.
      boolean isNew =
          line != moment.line()
              || stepper.processes().innermost(process).position().offset() <= offsetBefore
              || source.startsBody(offsetBefore);
      if (isNew && (breakpoints.contains(line) || line == goal.line())) {
        return true;
      }
    }
    if (hasRejoinedAtStop(moment)) {
      return true;
    }
    return switch (goal.kind()) {
      case ACCESS, INTO -> true;
      case OVER ->
          moment.lane() == focus
              && (!lives || (rests && stepper.processes().calls(process).size() <= depth));
      case OUT ->
          moment.lane() == focus
              && (!lives || (rests && stepper.processes().calls(process).size() < depth));
      case TO_LINE, GO_ON -> false;
    };
  }

  /** The last step of a concurrent statement of Edison brings the program to its next statement. */
  private boolean hasRejoinedAtStop(Moment moment) {
    if (moment.label().isEmpty()
        || stepper.processes().aliveCount() != 1
        || !stepper.processes().isAlive(0)
        || !stepper.processes().name(0).isEmpty()
        || stepper.machine().header().processes() != Header.Processes.COBEGIN
        || !recorder.restsBetweenSteps(0)) {
      return false;
    }
    int line = recorder.lineOf(0);
    return breakpoints.contains(line) || line == goal.line();
  }

  /** Goes back one step; false at the start of the history. */
  public boolean stepBack() {
    recorder.interrupt();
    boolean can = history.now() > history.first();
    goTo(history.now() - 1);
    return can;
  }

  /** Goes to the nearest moment that the history holds. */
  public void goTo(long moment) {
    recorder.goTo(moment);
    blockedOn.clear();
    goal = Goal.GO_ON;
    passesEnd = false;
  }

  /** Runs a replayed schedule to its end, from where its last steps can be gone back through. */
  public void runToEndOfSchedule() {
    aim(Goal.GO_ON);
    Set<Integer> kept = breakpoints;
    Map<Integer, Integer> keptWatched = Map.copyOf(watched);
    breakpoints = Set.of();
    watched.clear();
    if (chooser instanceof Chooser.Replay replay
        && !recorder.hasListener()
        && replay.schedule().length() - recorder.run.moves() > MOST_REPLAYED_MOVES) {
      recorder.skipTo(replay.schedule().length() - MOST_REPLAYED_MOVES);
    }
    if (recorder.cycle().isPresent()) {
      goTo(recorder.cycle().get().to());
    }
    boolean goesOn =
        chooser instanceof Chooser.Replay replay
            && recorder.run.moves() < replay.schedule().length();
    while (goesOn && !chooser.isAtEnd(recorder.run)) {
      goesOn = advance().isEmpty();
    }
    recorder.interrupt();
    breakpoints = kept;
    watched.putAll(keptWatched);
    passesEnd = false;
  }

  /** All that there is to see at this moment. It stays as it is when the machine goes on. */
  public DebugView view() {
    recorder.interrupt();
    int next =
        recorder.now().end().map(DebugView::canBePassed).orElse(true)
            ? scheduledProcess()
            : ProcessTable.NONE;
    return new Viewer(recorder, source).view(next);
  }

  /** What each process has done over the whole history. */
  public Timeline timeline() {
    recorder.interrupt();
    return Timeline.of(history, recorder.lanes.names());
  }

  /** Whether steps that were gone back over have been replaced by others. */
  public boolean hasChangedCourse() {
    return history.isRewritten();
  }

  /** The output up to this moment. */
  public byte[] output() {
    recorder.interrupt();
    return stepper.terminal().output(recorder.now().outputLength());
  }

  /** A change from outside makes the recorded future impossible. */
  @Override
  public boolean deposit(int address, int word) {
    recorder.interrupt();
    boolean answered = super.deposit(address, word);
    recorder.noteOutsideChange();
    return answered;
  }

  @Override
  public boolean start(int address) {
    return false;
  }
}
