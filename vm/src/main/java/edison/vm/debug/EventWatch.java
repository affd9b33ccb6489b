package edison.vm.debug;

import static edison.vm.core.process.ProcessTable.NONE;

import edison.vm.CodePosition;
import edison.vm.code.Header;
import edison.vm.core.process.Access;
import edison.vm.core.process.Activation;
import edison.vm.core.process.Activity;
import edison.vm.core.process.Meeting;
import edison.vm.core.process.Move;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.ProcessTable;
import edison.vm.core.register.Event;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Place;
import edison.vm.inspect.ProcessNames;
import edison.vm.inspect.Scope;
import edison.vm.stepping.Interleaving;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.SourceRange;
import edison.vm.symbols.Step;
import edison.vm.symbols.Variable;
import edison.vm.symbols.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes the moves of one step, and learns from the machine before and after each what it has done.
 * The code announces nothing for this purpose, since seeds and schedules count its events.
 */
final class EventWatch {
  /** A statement that clears a large table is told only in part. */
  private static final int MOST_EVENTS = 64;

  private final Interleaving run;
  private final Stepper stepper;
  private final ProcessTable table;
  private final SourceMap source;
  private final Lanes lanes;
  private final Inspector inspector;
  private final int process;
  private final String label;
  private final OwnVariables own;
  private final List<StepEvent> events = new ArrayList<>();

  /** The guards in whose midst the step began, innermost first. */
  private final List<CodePosition> trying;

  private Optional<StepView.Caller> caller = Optional.empty();
  private long time;
  private boolean hasSlept;

  /** {@code lastTime} is the clock as the step before left it. */
  EventWatch(Interleaving run, Lanes lanes, int process, long lastTime) {
    this.run = run;
    this.stepper = run.stepper();
    this.table = stepper.processes();
    this.source = stepper.source();
    this.lanes = lanes;
    this.process = process;
    label = lanes.label(lanes.of(process));
    inspector = new Inspector(stepper.machine(), source);
    own = new OwnVariables(stepper, inspector, process);
    trying = new ArrayList<>(guardsUnderWay());
    if (stepper.next(process) == Event.WHEN) {
      trying.add(0, table.innermost(process).position());
    }
    time = stepper.time().now();
    if (time > lastTime) {
      events.add(new StepEvent.Tick(time - lastTime));
    }
  }

  /** The clock as it was before the last move, after which a schedule may let time pass. */
  long time() {
    return time;
  }

  Optional<StepView.Caller> caller() {
    return caller;
  }

  boolean hasUsedCommonVariable() {
    return events.stream().anyMatch(StepEvent::isAccess);
  }

  Move move() {
    Event next = stepper.next(process);
    List<String> choices = Choices.of(stepper, process);
    Optional<Meeting> meeting =
        next == Event.MEETING ? inspector.meetingOf(process) : Optional.empty();
    List<StepEvent> shared = meeting.map(this::eventsOf).orElse(List.of());
    Optional<Use> use = next.isAccess() ? useAt(stepper.turns().access(process)) : Optional.empty();
    if (next == Event.READ) {
      use.filter(Use::isCommon).ifPresent(some -> add(some.event(false)));
    }
    if (caller.isEmpty()
        && (next == Event.WHEN || next == Event.MEETING || use.filter(Use::isCommon).isPresent())) {
      caller = callerOfStatement();
    }
    long written = stepper.terminal().outputLength();
    time = stepper.time().now();

    Move move = run.move(process);

    if (move != Move.NEEDS_KEY && move != Move.FAILED) {
      if (!choices.isEmpty()) {
        add(new StepEvent.Choice(Choices.taken(stepper, choices, meeting)));
      }
      use.filter(some -> next == Event.WRITE).ifPresent(some -> add(some.event(true)));
      shared.forEach(this::add);
      // A schedule may let the awaited time pass within this very move.
      hasSlept = meeting.orElse(null) instanceof Meeting.Sleep && stepper.time().now() > time;
    }
    if (stepper.terminal().outputLength() > written) {
      add(new StepEvent.Output(stepper.terminal().writtenSince(written)));
    }
    return move;
  }

  /** The events of the step, whose last move has been made. */
  List<StepEvent> finish(Move move) {
    if (move == Move.MOVED || move == Move.ACTED) {
      own.assignments().stream().filter(event -> !events.contains(event)).forEach(events::add);
    }
    guardsPassed(move)
        .filter(guards -> !guards.equalsIgnoreCase("true"))
        .ifPresent(guards -> events.add(new StepEvent.Pass(guards)));
    if (hasSlept && !hasBlocked()) {
      events.add(new StepEvent.Wait("the clock"));
    } else if (move.isWait() || (move != Move.FAILED && move != Move.ENDED && hasBlocked())) {
      events.add(new StepEvent.Wait(inspector.awaitedBy(process)));
    } else if (move == Move.REGROUPED && hasEnded()) {
      events.add(new StepEvent.End());
    }
    return events;
  }

  /** When the last process of a concurrent statement ends, the program takes over number 0. */
  private boolean hasEnded() {
    return !label.isEmpty()
        && (process >= table.count()
            || !table.isAlive(process)
            || !table.name(process).equals(label));
  }

  private boolean hasBlocked() {
    return process < table.count()
        && table.activity(process) == Activity.BLOCKED
        && !(inspector.meetingOf(process).orElse(null) instanceof Meeting.Delay);
  }

  private void add(StepEvent event) {
    if (events.size() < MOST_EVENTS || !event.isAccess()) {
      StepEvent.append(events, event);
    }
  }

  /** A variable that the next move reads or writes. */
  private record Use(Scope scope, Place place, boolean isCommon) {
    StepEvent event(boolean writes) {
      String value = scope.valueOf(place).text();
      if (!writes) {
        return new StepEvent.Read(place.name(), value);
      }
      return isCommon
          ? new StepEvent.Write(place.name(), value)
          : new StepEvent.Assign(place.name(), value);
    }
  }

  private Optional<Use> useAt(Access access) {
    boolean mayBeCommon = mayBeCommon(access);
    if (!mayBeCommon && !access.writes()) {
      return Optional.empty();
    }
    Scope scope = inspector.scopeOf(process);
    int position = access.position();
    Optional<Place> place = scope.covering(position, Math.max(1, access.words()));
    if (place.isEmpty() && mayBeCommon && isByAddress(scope, position)) {
      return Optional.of(new Use(scope, scope.wordPlace(position), true));
    }
    return place
        .filter(some -> !some.isReference() && !(access.words() <= 1 && some.hides(position)))
        .map(some -> new Use(scope, some, mayBeCommon && !isOfOwnComponent(scope, position)));
  }

  /** Where the compiler has ruled out races, only monitors hold anything in common. */
  private boolean mayBeCommon(Access access) {
    Header header = stepper.machine().header();
    if (header.processes() == Header.Processes.TASKS) {
      return access.count() > 0
          && (stepper.turns().canRace() || header == Header.CONCURRENT_PASCAL);
    }
    ProcessState state = table.process(process);
    return state != table.initial()
        && (access.position() < state.base || access.position() > state.limit);
  }

  private boolean isByAddress(Scope scope, int position) {
    return stepper.machine().header().processes() == Header.Processes.COBEGIN
        && source.isOwn(table.innermost(process).position())
        && !scope.isParameterWord(position);
  }

  /** The variables of a process of Concurrent Pascal lie among those of the program. */
  private boolean isOfOwnComponent(Scope scope, int position) {
    if (stepper.machine().header() != Header.CONCURRENT_PASCAL) {
      return false;
    }
    List<Activation> calls = table.ownCalls(process);
    return scope
        .componentOf(calls.get(calls.size() - 1))
        .filter(component -> component.covers(position, 1))
        .isPresent();
  }

  /** A statement such as {@code s := s - 1} says little without the call that gave it {@code s}. */
  private Optional<StepView.Caller> callerOfStatement() {
    Optional<Routine> routine = source.routineAt(table.innermost(process).position());
    if (routine.isEmpty() || routine.get().variables().stream().noneMatch(EventWatch::isPassed)) {
      return Optional.empty();
    }
    List<Activation> calls = table.ownCalls(process);
    if (calls.size() < 2
        || source.processAt(calls.get(0).position()).isPresent()
        || ProcessNames.isWholeProcess(calls.get(1).position(), source)) {
      return Optional.empty();
    }
    CodePosition call = calls.get(1).position();
    return ProcessNames.callAt(call, source)
        .map(text -> new StepView.Caller(text, source.lineOf(call)));
  }

  private static boolean isPassed(Variable variable) {
    return variable.role() == Variable.Role.REFERENCE && !variable.isComponent();
  }

  private List<StepEvent> eventsOf(Meeting meeting) {
    Scope scope = inspector.scopeOf(process);
    if (meeting instanceof Meeting.Send send && send.receiver() != NONE) {
      return List.of(message(send, process, send.receiver()));
    } else if (meeting instanceof Meeting.Receive receive
        && receive.sender() != NONE
        && table.meeting(receive.sender()).orElseThrow() instanceof Meeting.Send send) {
      return List.of(message(send, receive.sender(), process));
    } else if (meeting instanceof Meeting.Enter enter) {
      boolean isOpen = stepper.machine().wordAt(enter.gate()) == 0;
      return isOpen ? entry(process, enter.gate()) : List.of();
    } else if (meeting instanceof Meeting.Leave leave) {
      return entry(leave.admitted(), leave.gate());
    } else if (meeting instanceof Meeting.Delay delay) {
      return joined(
          new StepEvent.Delay(scope.nameOf(delay.queue())), entry(delay.admitted(), delay.gate()));
    } else if (meeting instanceof Meeting.Continue resume) {
      Optional<StepEvent.Party> resumed =
          resume.resumed() == NONE ? Optional.empty() : Optional.of(lanes.party(resume.resumed()));
      return joined(
          new StepEvent.Continue(scope.nameOf(resume.queue()), resumed),
          entry(resume.admitted(), resume.gate()));
    }
    return List.of();
  }

  private static List<StepEvent> joined(StepEvent first, List<StepEvent> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  private StepEvent message(Meeting.Send send, int sender, int receiver) {
    return new StepEvent.Message(
        inspector.scopeOf(sender).nameOfChannel(send.channel()),
        inspector.messageOf(send, sender),
        lanes.party(sender),
        lanes.party(receiver),
        sender == process);
  }

  /** None for {@code init}, which locks a monitor from outside. */
  private List<StepEvent> entry(int entrant, int gate) {
    if (entrant == NONE) {
      return List.of();
    }
    CodePosition position = table.innermost(entrant).position();
    if (source.stepAt(position).filter(step -> step.kind() == Step.Kind.ENTRY).isEmpty()) {
      return List.of();
    }
    return List.of(
        new StepEvent.Enter(
            inspector.scopeOf(entrant).nameOf(gate),
            source.routineAt(position).map(Routine::name).orElse(""),
            entrant == process ? Optional.empty() : Optional.of(lanes.party(entrant))));
  }

  /** A guard takes several steps if it calls a function, or another process cuts in. */
  private List<CodePosition> guardsUnderWay() {
    boolean isAtWhen = stepper.next(process) == Event.WHEN;
    if (!isAtWhen && !stepper.turns().isExclusive(process)) {
      return List.of();
    }
    return table.calls(process).stream()
        .skip(isAtWhen ? 1 : 0)
        .map(Activation::position)
        .filter(source::isInGuard)
        .toList();
  }

  private Optional<String> guardsPassed(Move move) {
    if (trying.isEmpty() || move.isWait() || move == Move.FAILED) {
      return Optional.empty();
    } else if (move == Move.REGROUPED || move == Move.ENDED) {
      return source.guardsAt(trying.get(0));
    } else if (guardsUnderWay().size() >= trying.size()) {
      return Optional.empty();
    }
    return branchTaken(trying.get(0)).or(() -> source.guardsAt(trying.get(0)));
  }

  /** The last guard in the text before the statement at which the process now rests. */
  private Optional<String> branchTaken(CodePosition tried) {
    Optional<Wait> wait = source.waitAt(tried);
    Optional<SourceRange> next =
        source
            .stepAt(table.innermost(process).position())
            .filter(step -> step.kind() != Step.Kind.LINK)
            .map(Step::where);
    if (wait.isEmpty() || next.isEmpty() || next.get().start() >= wait.get().where().end()) {
      return Optional.empty();
    }
    return wait.get().guards().stream()
        .filter(guard -> guard.where().end() <= next.get().start())
        .reduce((earlier, later) -> later)
        .map(Wait.Guard::text);
  }
}
