package edison.vm.debug;

import edison.vm.CodePosition;
import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.debug.ProcessView.Call;
import edison.vm.debug.ProcessView.State;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Scope;
import edison.vm.inspect.Value;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.SourceRange;
import edison.vm.symbols.Step;
import edison.vm.symbols.Wait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the view of one moment, for which it also visits the moment before. */
final class Viewer {
  /** Of a deeper recursion only the innermost calls are shown. */
  private static final int MOST_CALLS = 200;

  private static final int MOST_VALUES = 8;

  private record Identity(int position, String name) {}

  private final Recorder recorder;
  private final Stepper stepper;
  private final SourceMap source;
  private final Map<Identity, Value> earlier = new HashMap<>();
  private final Inspector inspector;

  Viewer(Recorder recorder, SourceMap source) {
    this.recorder = recorder;
    this.stepper = recorder.run.stepper();
    this.source = source;
    this.inspector = new Inspector(stepper.machine(), source);
  }

  DebugView view(int running) {
    History history = recorder.history;
    if (history.now() > history.first()) {
      recorder.goTo(history.now() - 1);
      rememberVariables();
      recorder.goTo(history.now() + 1);
    }
    Moment moment = recorder.now();
    boolean isOver = moment.end().filter(Stop.Ended.class::isInstance).isPresent();
    List<ProcessView> processes = new ArrayList<>();
    for (int process = 0;
        process < Math.min(stepper.processes().count(), Lanes.MOST_SHOWN);
        process++) {
      if (stepper.processes().isAlive(process) && !isOver) {
        processes.add(
            alive(
                process,
                process == running,
                moment.end().map(DebugView::canBePassed).orElse(true)));
      } else if (recorder.lanes.latestOf(process).isPresent()) {
        processes.add(ended(process, recorder.lanes.latestOf(process).get()));
      }
    }
    return new DebugView(
        history.now(),
        history.first(),
        history.last(),
        moment.step(history.now(), recorder.lanes.names()),
        processes,
        isOver ? List.of() : common(),
        new WaitGraphs(recorder, inspector, processes).graph(),
        recorder.cycle(),
        moment.end());
  }

  private void rememberVariables() {
    Inspector before = new Inspector(stepper.machine(), source);
    for (int process = 0;
        process < Math.min(stepper.processes().count(), Lanes.MOST_SHOWN);
        process++) {
      if (stepper.processes().isAlive(process)) {
        Scope scope = before.scopeOf(process);
        for (Activation call : scope.ownCalls(MOST_CALLS)) {
          before
              .variables(scope, call)
              .forEach(value -> earlier.put(new Identity(value.position(), value.name()), value));
        }
      }
    }
  }

  /** Outermost first, and each once, though a var parameter may name it too. */
  private List<Value> common() {
    Scope scope = inspector.scopeOfProgram();
    List<Activation> calls = scope.ownCalls(MOST_CALLS);
    List<Value> values = new ArrayList<>();
    for (int index = calls.size() - 1; index >= 0; index--) {
      for (Value value : inspector.variables(scope, calls.get(index))) {
        if (!value.isWaitingPlace()
            && !value.isProcessOf(source.symbols())
            && values.stream().noneMatch(other -> other.position() == value.position())) {
          values.add(compared(value));
        }
      }
    }
    return values;
  }

  private ProcessView ended(int process, int lane) {
    return new ProcessView(
        lane,
        process,
        recorder.lanes.names().get(lane),
        State.ENDED,
        0,
        Optional.empty(),
        false,
        List.of(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  private ProcessView alive(int process, boolean isRunning, boolean mayMove) {
    int lane = recorder.lanes.of(process);
    boolean waits = recorder.run.isWaiting(process);
    List<Call> calls = new ArrayList<>();
    Scope scope = inspector.scopeOf(process);
    for (Activation call : callsOf(process)) {
      String routine = source.routineAt(call.position()).map(Routine::name).orElse("");
      List<Value> variables =
          inspector.variables(scope, call).stream().map(this::compared).toList();
      Call outer = new Call(routine, source.lineOf(call.position()), variables);
      // A process statement has a frame of its own, under the name of the routine around it.
      Call bare = new Call(routine, outer.line(), List.of());
      if (!variables.isEmpty() && !calls.isEmpty() && calls.get(calls.size() - 1).equals(bare)) {
        calls.remove(calls.size() - 1);
      }
      calls.add(outer);
    }
    return new ProcessView(
        lane,
        process,
        recorder.lanes.names().get(lane),
        waits ? State.WAITING : isRunning ? State.RUNNING : State.READY,
        recorder.lineOf(process),
        statementAt(recorder.positionOf(process)),
        mayMove && recorder.run.isReady(process),
        Choices.of(stepper, process),
        waits ? Optional.of(inspector.awaitedBy(process)) : Optional.empty(),
        waits ? valuesRead(process, scope) : List.of(),
        calls);
  }

  /** Code that only joins the parts of a waiting statement stands for all of that. */
  private Optional<SourceRange> statementAt(CodePosition position) {
    return source
        .stepAt(position)
        .map(
            step ->
                step.kind() == Step.Kind.LINK
                    ? source.waitAt(position).map(Wait::where).orElse(step.where())
                    : step.where());
  }

  private List<Activation> callsOf(int process) {
    return stepper.processes().calls(process).stream()
        .filter(call -> source.isOwn(call.position()))
        .limit(MOST_CALLS)
        .toList();
  }

  private Value compared(Value value) {
    Value before = earlier.get(new Identity(value.position(), value.name()));
    return before != null && before.isSameVariable(value) ? value.since(before) : value;
  }

  private List<Value> valuesRead(int process, Scope scope) {
    return recorder.run.wordsAwaited(process).stream()
        .flatMap(
            position ->
                scope.covering(position, 1).filter(place -> !place.hides(position)).stream())
        .distinct()
        .limit(MOST_VALUES)
        .map(scope::valueOf)
        .toList();
  }
}
