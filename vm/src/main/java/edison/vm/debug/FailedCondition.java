package edison.vm.debug;

import edison.vm.Failure;
import edison.vm.core.process.Activation;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Scope;
import edison.vm.inspect.Value;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.Routine;
import edison.vm.symbols.Shape;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Step;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the values that have led a process to fail. */
final class FailedCondition {
  private static final int MOST_VALUES = 8;

  /** An assertion and the procedure that checks it take fewer steps than this. */
  static final int STEPS_NEEDED = 12;

  private FailedCondition() {}

  /**
   * The failure with the values that its statement names. A bare {@code halt} names none, and then
   * they are those of the condition before it, or of the argument that this tests.
   *
   * @param earlier the process's last steps, the latest first
   * @param events those of the failing step
   */
  static StepEvent.Fail of(
      Stepper stepper, int process, List<Moment> earlier, List<StepEvent> events) {
    SourceMap source = stepper.source();
    Failure failure = stepper.failure();
    Scope scope =
        new Inspector(stepper.machine(), source).scopeOf(process).standingAt(failure.calls());
    List<Activation> calls = scope.ownCalls(2);
    List<Value> values = List.of();
    if (!calls.isEmpty()) {
      Activation call = calls.get(0);
      values = scope.valuesIn(source.textAt(call.position()), call);
      if (calls.size() > 1 && checksAssertion(call, source)) {
        values = scope.valuesIn(source.textAt(calls.get(1).position()), calls.get(1));
      } else if (values.isEmpty() && failure.reason() == Failure.Reason.HALT) {
        values = scope.valuesIn(conditionBefore(call, earlier, source), call);
      }
    }
    Map<String, StepEvent.Read> reads = readsOf(earlier, events);
    return new StepEvent.Fail(
        failure.reason(),
        values.stream()
            .limit(MOST_VALUES)
            .map(
                some ->
                    reads.getOrDefault(some.name(), new StepEvent.Read(some.name(), some.text())))
            .toList());
  }

  /** Whether its routine has nothing but one truth value to go by. */
  private static boolean checksAssertion(Activation call, SourceMap source) {
    List<Variable> variables =
        source.routineAt(call.position()).map(Routine::variables).orElse(List.of());
    return variables.size() == 1
        && variables.get(0).role() == Variable.Role.PARAMETER
        && variables.get(0).shape() instanceof Shape.Scalar scalar
        && scalar.meaning() == Shape.Meaning.BOOLEAN;
  }

  private static String conditionBefore(Activation call, List<Moment> earlier, SourceMap source) {
    return earlier.stream()
        .map(Moment::position)
        .filter(position -> source.routineAt(position).equals(source.routineAt(call.position())))
        .filter(position -> source.stepAt(position).filter(FailedCondition::isTest).isPresent())
        .findFirst()
        .map(source::textAt)
        .orElse("");
  }

  private static boolean isTest(Step step) {
    return step.kind() == Step.Kind.CONDITION || step.kind() == Step.Kind.GUARD;
  }

  /** Another process may have changed a variable since, so it counts as this one last saw it. */
  private static Map<String, StepEvent.Read> readsOf(List<Moment> earlier, List<StepEvent> events) {
    List<StepEvent> all = new ArrayList<>(events);
    earlier.forEach(moment -> all.addAll(0, moment.events()));
    Map<String, StepEvent.Read> reads = new HashMap<>();
    for (StepEvent event : all) {
      if (event instanceof StepEvent.Read read) {
        reads.put(read.variable(), read);
      } else if (event instanceof StepEvent.Write write) {
        reads.remove(write.variable());
      }
    }
    return reads;
  }
}
