package edison.vm.debug;

import edison.vm.Stop;
import edison.vm.core.process.Activation;
import edison.vm.debug.ProcessView.Call;
import edison.vm.debug.ProcessView.State;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Value;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
        processes.add(alive(process, process == running, moment.end().isEmpty()));
      } else if (recorder.lanes.isKnown(stepper, process)) {
        processes.add(ended(process));
      }
    }
    return new DebugView(
        history.now(),
        history.first(),
        history.last(),
        step(moment, processes),
        processes,
        WaitGraph.EMPTY,
        moment.end());
  }

  private void rememberVariables() {
    Inspector before = new Inspector(stepper.machine(), source);
    for (int process = 0;
        process < Math.min(stepper.processes().count(), Lanes.MOST_SHOWN);
        process++) {
      for (Activation call :
          stepper.processes().isAlive(process) ? ownCalls(process) : List.<Activation>of()) {
        for (Value value : before.variables(call)) {
          earlier.put(new Identity(value.position(), value.name()), value);
        }
      }
    }
  }

  private List<Activation> ownCalls(int process) {
    return stepper.processes().calls(process).stream()
        .filter(call -> source.isOwn(call.position()))
        .limit(MOST_CALLS)
        .toList();
  }

  private ProcessView ended(int process) {
    int lane = recorder.lanes.of(stepper, process);
    return new ProcessView(
        lane,
        process,
        recorder.lanes.name(lane),
        State.ENDED,
        0,
        false,
        Optional.empty(),
        List.of(),
        List.of());
  }

  private ProcessView alive(int process, boolean isRunning, boolean mayMove) {
    int lane = recorder.lanes.of(stepper, process);
    boolean waits = recorder.run.isWaiting(process);
    List<Call> calls = new ArrayList<>();
    for (Activation call : ownCalls(process)) {
      String routine = source.routineAt(call.position()).map(Routine::name).orElse("");
      List<Value> variables = inspector.variables(call).stream().map(this::compared).toList();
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
        recorder.lanes.name(lane),
        waits ? State.WAITING : isRunning ? State.RUNNING : State.READY,
        recorder.lineOf(process),
        mayMove && recorder.run.isReady(process),
        waits ? Optional.of(awaited(process)) : Optional.empty(),
        waits ? valuesRead(process) : List.of(),
        calls);
  }

  private String awaited(int process) {
    return source
        .guardsAt(stepper.processes().innermost(process).position())
        .orElse("another process");
  }

  private Value compared(Value value) {
    Value before = earlier.get(new Identity(value.position(), value.name()));
    return before != null && before.isSameVariable(value) ? value.since(before) : value;
  }

  private List<Value> valuesRead(int process) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (int position : recorder.run.wordsAwaited(process)) {
      if (values.size() < MOST_VALUES) {
        inspector.valueAt(position, process).ifPresent(value -> values.put(value.name(), value));
      }
    }
    return List.copyOf(values.values());
  }

  private StepView step(Moment moment, List<ProcessView> processes) {
    // By position, so that a variable is named once though a var parameter may name it too.
    Map<Integer, String> changes = new LinkedHashMap<>();
    Optional<String> awaited = Optional.empty();
    for (ProcessView process : processes) {
      for (int index = process.calls().size() - 1; index >= 0; index--) {
        process
            .calls()
            .get(index)
            .variables()
            .forEach(value -> addChanges(value, value.name(), changes));
      }
      awaited = process.lane() == moment.lane() ? process.awaited() : awaited;
    }
    Optional<String> passed =
        moment
            .passed()
            .flatMap(source::guardsAt)
            .filter(guards -> !guards.equalsIgnoreCase("true"));
    String name = recorder.lanes.name(moment.lane());
    return new StepView(
        recorder.history.now(),
        moment.lane(),
        name,
        moment.line(),
        List.copyOf(changes.values()),
        passed,
        awaited);
  }

  /**
   * Names the one part that has changed, or the whole if several have. A word that is no part, such
   * as the gate of a monitor, is not the program's to see.
   */
  private static void addChanges(Value value, String path, Map<Integer, String> changes) {
    if (!value.changed() || value.isWaitingPlace() || changes.size() == MOST_VALUES) {
      return;
    }
    List<Value> parts = value.parts().stream().filter(Value::changed).limit(2).toList();
    if (parts.size() == 1) {
      addChanges(parts.get(0), parts.get(0).pathTo(path), changes);
    } else if (!parts.isEmpty() || value.parts().isEmpty()) {
      changes.putIfAbsent(value.position(), path + " := " + value.text());
    }
  }
}
