package edison.vm.debug;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import edison.vm.stepping.Chooser;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers moves into steps, a statement each, and keeps the moment after every step. */
final class Recorder {
  final Interleaving run;
  final History history;
  final Lanes lanes = new Lanes();

  private final Stepper stepper;
  private final Chooser chooser;
  private final SourceMap source;

  /** The process whose step has begun and is not yet a moment, with its lane and line. */
  private int stepping = ProcessTable.NONE;

  private int lane;
  private int line;

  /** The guards in whose midst that step began, innermost first. */
  private List<CodePosition> trying = List.of();

  Recorder(Stepper stepper, Chooser chooser) {
    this.stepper = stepper;
    this.chooser = chooser;
    this.source = stepper.source();
    run = new Interleaving(stepper, chooser);
    history = new History(stepper);
    stepper.enterProgram();
    begin(0);
    finishStep(Move.MOVED);
  }

  Moment now() {
    return history.at(history.now());
  }

  boolean isInStep() {
    return stepping != ProcessTable.NONE;
  }

  int stepping() {
    return stepping;
  }

  /** Moves a process, after giving up the recorded future; the step may or may not be over then. */
  Move move(int process) {
    if (!isInStep()) {
      history.forgetFuture();
      stepper.terminal().cutOutput(now().outputLength());
      begin(process);
    }
    Move move = run.move(process);
    boolean goesOn = move == Move.MOVED || move == Move.ACTED;
    if (move != Move.NEEDS_KEY && (!goesOn || restsBetweenSteps(process) || chooser.isAtEnd(run))) {
      finishStep(move);
    }
    return move;
  }

  private void begin(int process) {
    stepping = process;
    lane = lanes.of(stepper, process);
    line = lineOf(process);
    trying = new ArrayList<>(guardsUnderWay(process));
    if (stepper.next(process) == Event.WHEN) {
      trying.add(0, stepper.processes().innermost(process).position());
    }
  }

  /** A guard takes several steps if it calls a function, or another process cuts in. */
  private List<CodePosition> guardsUnderWay(int process) {
    boolean isAtWhen = stepper.next(process) == Event.WHEN;
    if (!isAtWhen && !stepper.turns().isExclusive(process)) {
      return List.of();
    }
    return stepper.processes().calls(process).stream()
        .skip(isAtWhen ? 1 : 0)
        .map(Activation::position)
        .filter(source::isInGuard)
        .toList();
  }

  private Optional<CodePosition> guardsPassed(Move move) {
    if (trying.isEmpty() || move.isWait()) {
      return Optional.empty();
    }
    boolean goesOn = move != Move.REGROUPED && move != Move.ENDED;
    boolean isThrough = !goesOn || guardsUnderWay(stepping).size() < trying.size();
    return isThrough ? Optional.of(trying.get(0)) : Optional.empty();
  }

  /** A service's statements are no steps of the program that calls it. */
  boolean restsBetweenSteps(int process) {
    Event next = stepper.next(process);
    if (stepper.processes().isBlocked(process) || (next != Event.STATEMENT && next != Event.WHEN)) {
      return stepper.processes().isBlocked(process);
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
    Optional<Stop> end = run.stopAfter(move);
    long output = stepper.terminal().outputLength();
    history.add(
        new Moment(
            stepping,
            lane,
            line,
            guardsPassed(move),
            move.isWait(),
            standingsAfter(move),
            run.bookmark(),
            output,
            end));
    stepping = ProcessTable.NONE;
  }

  private Standings standingsAfter(Move move) {
    if (move == Move.ENDED) {
      return Standings.NONE;
    }
    boolean areOthers = move == Move.REGROUPED || history.last() < 0;
    return areOthers ? Standings.of(run, lanes) : now().standings().after(run);
  }

  /** Makes a moment of a change that no process has made. */
  void noteOutsideChange() {
    history.forgetFuture();
    run.wakeAll();
    Moment before = now();
    history.addWhole(
        new Moment(
            before.process(),
            before.lane(),
            before.line(),
            Optional.empty(),
            false,
            Standings.of(run, lanes),
            run.bookmark(),
            before.outputLength(),
            before.end()));
  }

  /** Lets the chooser make moves that no moment records, and begins the history behind them. */
  void skipTo(long moves) {
    interrupt();
    history.forgetFuture();
    stepper.terminal().cutOutput(now().outputLength());
    while (run.moves() < moves && !chooser.isAtOdds(run)) {
      int process = chooser.choose(run);
      Move move = process == ProcessTable.NONE ? Move.NEEDS_KEY : run.move(process);
      if (move == Move.NEEDS_KEY || move == Move.ENDED || move == Move.FAILED) {
        break;
      }
    }
    noteOutsideChange();
    history.forgetPast();
  }

  void goTo(long number) {
    interrupt();
    history.goTo(Math.max(history.first(), Math.min(number, history.last())));
    run.restore(now().bookmark());
  }

  /** The line of the program at which a process rests, or from which it has called a service. */
  int lineOf(int process) {
    Activation innermost = stepper.processes().innermost(process);
    if (source.isOwn(innermost.position())) {
      return source.lineOf(innermost.position());
    }
    for (Activation call : stepper.processes().calls(process)) {
      if (source.isOwn(call.position())) {
        return source.lineOf(call.position());
      }
    }
    return 0;
  }
}
