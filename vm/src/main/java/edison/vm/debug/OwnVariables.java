package edison.vm.debug;

import edison.vm.core.process.Activation;
import edison.vm.core.process.ProcessTable;
import edison.vm.inspect.Inspector;
import edison.vm.inspect.Place;
import edison.vm.inspect.Scope;
import edison.vm.stepping.Stepper;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what a step has assigned in its own frame, which no event announces. */
final class OwnVariables {
  /** The last step of a function goes on in its callers, of which so many are watched. */
  private static final int MOST_FRAMES = 3;

  private final ProcessTable table;
  private final SourceMap source;
  private final Inspector inspector;
  private final int process;
  private final List<Activation> watched = new ArrayList<>();
  private final Map<Place, int[]> before = new HashMap<>();

  OwnVariables(Stepper stepper, Inspector inspector, int process) {
    this.table = stepper.processes();
    this.source = stepper.source();
    this.inspector = inspector;
    this.process = process;
    Activation innermost = table.innermost(process);
    boolean mayReturnValue =
        source.routineAt(innermost.position()).stream()
            .flatMap(routine -> routine.variables().stream())
            .anyMatch(variable -> variable.role() == Variable.Role.RESULT);
    List<Activation> calls = mayReturnValue ? table.ownCalls(process) : List.of(innermost);
    for (Activation call : calls.subList(0, Math.min(calls.size(), MOST_FRAMES))) {
      if (source.processAt(call.position()).filter(block -> !block.name().isEmpty()).isPresent()) {
        // A process statement of Edison works in the common frame.
        break;
      }
      watched.add(call);
      Scope scope = inspector.scopeOf(call);
      scope.declaredIn(call).forEach(place -> before.put(place, scope.wordsOf(place)));
    }
  }

  /** The changes in the frame in which the process has come to rest. */
  List<StepEvent> assignments() {
    Activation now = table.innermost(process);
    List<StepEvent> assignments = new ArrayList<>();
    for (Activation call : watched) {
      if (call.frame() == now.frame() && !source.startsBody(call.position().offset())) {
        Scope scope = inspector.scopeOf(call);
        for (Place place : scope.declaredIn(now)) {
          changedPartOf(place, scope.wordsOf(place))
              .map(this::assignment)
              .ifPresent(assignments::add);
        }
      }
    }
    return assignments;
  }

  private StepEvent assignment(Place part) {
    return new StepEvent.Assign(part.name(), inspector.scopeOf(process).valueOf(part).text());
  }

  /** The one part that has changed, or the whole if several have. */
  private Optional<Place> changedPartOf(Place place, int[] words) {
    int[] old = before.getOrDefault(place, words);
    int first = -1;
    int last = -1;
    for (int index = 0; index < words.length; index++) {
      if (old[index] != words[index] && !place.hides(place.position() + index)) {
        first = first < 0 ? index : first;
        last = index;
      }
    }
    return first < 0
        ? Optional.empty()
        : Optional.of(place.narrowedTo(place.position() + first, last - first + 1));
  }
}
