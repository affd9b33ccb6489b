package edison.vm.debug;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Ending;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gathers moves into steps, a statement each, and keeps the moment after every step. */
final class Recorder {
  /** A process's earlier steps are looked for among so many moments. */
  private static final int MOMENTS_SEARCHED = 5000;

  final Interleaving run;
  final History history;
  final Lanes lanes;
  private final Stepper stepper;
  private final Chooser chooser;
  private final SourceMap source;

  /** The number of moves before the cycle of a replayed schedule; the largest if it has none. */
  private final long cycleStart;

  /** The step that has begun and is not yet a moment. */
  private Optional<OpenStep> open = Optional.empty();

  private Optional<DebugView.Cycle> cycle = Optional.empty();
  private Optional<Consumer<StepView>> listener = Optional.empty();

  private record OpenStep(int process, int lane, CodePosition position, EventWatch watch) {}

  Recorder(Stepper stepper, Chooser chooser) {
    this.stepper = stepper;
    this.chooser = chooser;
    this.source = stepper.source();
    run = new Interleaving(stepper, chooser);
    history = new History(stepper);
    lanes = new Lanes(stepper);
    cycleStart =
        chooser instanceof Chooser.Replay replay
                && replay.schedule().ending() instanceof Ending.Cycle ending
            ? ending.start()
            : Long.MAX_VALUE;
    stepper.enterProgram();
    history.add(stillMoment(0, lanes.of(0), positionOf(0), Optional.empty()));
  }

  Moment now() {
    return history.at(history.now());
  }

  boolean isInStep() {
    return open.isPresent();
  }

  int stepping() {
    return open.orElseThrow().process();
  }

  /** The first round of a replayed cycle, once that has been recorded. */
  Optional<DebugView.Cycle> cycle() {
    return cycle;
  }

  void listen(Consumer<StepView> hearer) {
    listener = Optional.of(hearer);
  }

  boolean hasListener() {
    return listener.isPresent();
  }

  /**
   * Moves a process, after giving up the recorded future; the step may or may not be over then.
   *
   * @param endsAtAccess whether it is over once it has used a common variable
   */
  Move move(int process, boolean endsAtAccess) {
    if (!isInStep()) {
      forgetFuture();
      open = Optional.of(begin(process));
    }
    EventWatch watch = open.orElseThrow().watch();
    Move move = watch.move();
    if (move == Move.REGROUPED) {
      lanes.regroup(process);
    }
    boolean goesOn = move == Move.MOVED || move == Move.ACTED;
    if (move != Move.NEEDS_KEY
        && (!goesOn
            || restsBetweenSteps(process)
            || chooser.isAtEnd(run)
            || run.moves() == cycleStart
            || (endsAtAccess
                && watch.hasUsedCommonVariable()
                && stepper.next(process).isAccess()))) {
      finishStep(move);
    }
    return move;
  }

  private void forgetFuture() {
    cycle = cycle.filter(round -> round.to() <= history.now());
    history.forgetFuture();
    stepper.terminal().cutOutput(now().outputLength());
  }

  private OpenStep begin(int process) {
    int lane = lanes.of(process);
    // A process that holds output already rests before its next statement.
    List<Moment> writing = stepper.next(process) == Event.OUTPUT ? lastSteps(lane, 1) : List.of();
    CodePosition position = writing.isEmpty() ? positionOf(process) : writing.get(0).position();
    return new OpenStep(process, lane, position, new EventWatch(run, lanes, process, now().time()));
  }

  /** The latest steps in a lane, the last first. */
  private List<Moment> lastSteps(int lane, int most) {
    List<Moment> steps = new ArrayList<>();
    long earliest = Math.max(history.first(), history.now() - MOMENTS_SEARCHED);
    for (long number = history.now(); number > earliest && steps.size() < most; number--) {
      if (history.at(number).lane() == lane) {
        steps.add(history.at(number));
      }
    }
    return steps;
  }

  /**
   * A service's statements are no steps of the program that calls it. A choice begins a step, so
   * that the user can make it.
   */
  boolean restsBetweenSteps(int process) {
    Event next = stepper.next(process);
    if (stepper.processes().isBlocked(process) || stepper.alternatives(process) > 1) {
      return true;
    } else if (next != Event.STATEMENT && next != Event.WHEN) {
      return false;
    }
    CodePosition position = stepper.processes().innermost(process).position();
    return source.isOwn(position) && (next == Event.WHEN || !source.isInsideStep(position));
  }

  /** Makes a moment of a step that another process, or the user, has cut short. */
  void interrupt() {
    if (isInStep()) {
      finishStep(Move.MOVED);
    }
  }

  private void finishStep(Move move) {
    OpenStep step = open.orElseThrow();
    open = Optional.empty();
    List<StepEvent> events = new ArrayList<>(step.watch().finish(move));
    if (move == Move.FAILED) {
      List<Moment> earlier = lastSteps(step.lane(), FailedCondition.STEPS_NEEDED);
      events.add(FailedCondition.of(stepper, step.process(), earlier, events));
    }
    Moment moment =
        new Moment(
            step.process(),
            step.lane(),
            lanes.label(step.lane()),
            source.lineOf(step.position()),
            step.position(),
            List.copyOf(events),
            step.watch().caller(),
            move.isWait(),
            run.moves() > cycleStart,
            standingsAfter(move),
            run.bookmark(),
            stepper.terminal().outputLength(),
            step.watch().time(),
            run.stopAfter(move));
    history.add(moment);
    if (moment.end().orElse(Stop.PAUSED) instanceof Stop.Starvation) {
      long from = history.now();
      while (from > history.first() && history.at(from).isInCycle()) {
        from--;
      }
      cycle = Optional.of(new DebugView.Cycle(from, history.now()));
    }
    if (listener.isPresent() && !events.isEmpty()) {
      listener.get().accept(moment.step(history.now(), lanes.names()));
    }
  }

  private Standings standingsAfter(Move move) {
    if (move == Move.ENDED) {
      return Standings.NONE;
    }
    return move == Move.REGROUPED ? Standings.of(run, lanes) : now().standings().after(run);
  }

  /** Makes a moment of a change that no process has made. */
  void noteOutsideChange() {
    history.forgetFuture();
    run.wakeAll();
    Moment before = now();
    history.addWhole(stillMoment(before.process(), before.lane(), before.position(), before.end()));
  }

  /** A moment that no step has led to. */
  private Moment stillMoment(int process, int lane, CodePosition position, Optional<Stop> end) {
    boolean isFirst = history.last() < 0;
    return new Moment(
        process,
        lane,
        lanes.label(lane),
        source.lineOf(position),
        position,
        List.of(),
        Optional.empty(),
        false,
        run.moves() > cycleStart,
        Standings.of(run, lanes),
        run.bookmark(),
        stepper.terminal().outputLength(),
        isFirst ? 0 : now().time(),
        end);
  }

  /** Lets the chooser make moves that no moment records, and begins the history behind them. */
  void skipTo(long moves) {
    interrupt();
    forgetFuture();
    while (run.moves() < moves && !chooser.isAtOdds(run)) {
      int process = chooser.choose(run);
      Move move = process == ProcessTable.NONE ? Move.NEEDS_KEY : run.move(process);
      if (move == Move.NEEDS_KEY || move == Move.ENDED || move == Move.FAILED) {
        break;
      }
    }
    lanes.restore(Standings.NONE);
    noteOutsideChange();
    history.forgetPast();
  }

  void goTo(long number) {
    interrupt();
    history.goTo(Math.max(history.first(), Math.min(number, history.last())));
    run.restore(now().bookmark());
    lanes.restore(now().standings());
  }

  /** Where a process rests in the program, or from where it has called a service. */
  CodePosition positionOf(int process) {
    CodePosition innermost = stepper.processes().innermost(process).position();
    if (source.isOwn(innermost)) {
      return innermost;
    }
    return Activation.positions(stepper.processes().calls(process)).stream()
        .filter(source::isOwn)
        .findFirst()
        .orElse(new CodePosition("", -1, 0));
  }

  int lineOf(int process) {
    return source.lineOf(positionOf(process));
  }
}
