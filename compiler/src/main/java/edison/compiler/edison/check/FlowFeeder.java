package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.edison.model.Action;
import edison.compiler.edison.model.Argument;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Formal;
import edison.compiler.edison.model.Frame;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.model.Variable;
import edison.compiler.flow.Flow;
import java.util.ArrayList;
import java.util.List;

/** Tells the flow analysis what a checked program does. */
final class FlowFeeder {
  private final Flow flow = new Flow();

  /** The variables that the latest guard reads, and whether it calls a function. */
  private final List<Variable> operands = new ArrayList<>();

  private boolean hasCall;
  private boolean isInGuard;

  private FlowFeeder() {}

  static void warn(Action.Body program, Diagnostics diagnostics) {
    FlowFeeder feeder = new FlowFeeder();
    feeder.body(program);
    feeder.flow.report(diagnostics);
  }

  private void body(Action.Body body) {
    Frame frame = body.frame();
    flow.enterRoutine(frame.procedure());
    if (frame.result().isPresent()) {
      flow.declare(frame.result().get(), Flow.Kind.RESULT);
    }
    for (Formal formal : frame.heading().parameters()) {
      if (formal instanceof Variable parameter) {
        flow.declare(
            parameter, parameter.isReference() ? Flow.Kind.REFERENCE : Flow.Kind.VALUE_PARAMETER);
      }
    }
    for (Variable variable : frame.variables()) {
      flow.declare(variable, Flow.Kind.LOCAL);
    }
    actions(body.actions());
    flow.leave();
  }

  private void actions(List<Action> actions) {
    for (Action action : actions) {
      if (action instanceof Action.Assignment assignment) {
        indices(assignment.target());
        flow.enterSource(assignment.value() instanceof Value.Content);
        value(assignment.value());
        flow.leave();
        flow.assign(assignment.target().whole(), assignment.target().span());
      } else if (action instanceof Call call) {
        call(call);
      } else if (action instanceof Action.Choice choice) {
        choice(choice);
      } else if (action instanceof Action.Concurrent concurrent) {
        flow.enterConcurrent();
        for (Action.Task process : concurrent.processes()) {
          branch(process.body());
        }
        flow.leave();
      } else if (action instanceof Action.Marked marked) {
        actions(marked.body());
      } else if (action instanceof Action.Body inner) {
        body(inner);
      } else if (action instanceof Action.Library library) {
        flow.enterRoutine(library.frame().procedure());
        value(library.key());
        flow.leave();
      }
    }
  }

  private void branch(List<Action> actions) {
    flow.enterBranch();
    actions(actions);
    flow.leave();
  }

  /** Each condition but the first may be passed over, and with it all that follow. */
  private void choice(Action.Choice choice) {
    if (choice.form() == Action.Form.WHILE) {
      flow.enterLoop();
    }
    boolean waits = choice.form() == Action.Form.WHEN;
    List<Variable> awaited = waits ? new ArrayList<>() : List.of();
    boolean isPlain = true;
    for (Action.Branch branch : choice.branches()) {
      hasCall = false;
      isInGuard = waits;
      value(branch.condition());
      isInGuard = false;
      if (waits) {
        awaited.addAll(operands);
        operands.clear();
      }
      isPlain &= !hasCall && !(branch.condition() instanceof Value.Literal);
      branch(branch.body());
      flow.enterBranch();
    }
    for (int open = choice.branches().size(); open > 0; open--) {
      flow.leave();
    }
    if (choice.form() == Action.Form.WHILE) {
      flow.leave();
    } else if (waits && isPlain) {
      flow.await(awaited, choice.branches().get(0).span());
    }
  }

  private void call(Call call) {
    hasCall = true;
    for (Argument argument : call.arguments()) {
      if (argument instanceof Value value) {
        value(value);
      } else if (argument instanceof Place place) {
        indices(place);
      }
    }
    for (Argument argument : call.arguments()) {
      if (argument instanceof Place place) {
        flow.lend(place.whole());
      }
    }
  }

  private void indices(Place place) {
    if (place.path().isEmpty()) {
      return;
    }
    for (Place.Selector selector : place.path()) {
      if (selector instanceof Place.Element element) {
        value(element.index());
      }
    }
  }

  private void value(Value value) {
    if (value instanceof Value.Content content) {
      indices(content.place());
      if (isInGuard) {
        operands.add(content.place().whole());
      }
      flow.read(content.place().whole(), content.place().span());
    } else if (value instanceof Value.Chain chain) {
      value(chain.first());
      for (Value.Operation operation : chain.operations()) {
        value(operation.operand());
      }
    } else if (value instanceof Value.Result result) {
      call(result.call());
    } else if (value instanceof Value.Unary unary) {
      value(unary.operand());
    } else if (value instanceof Value.Retyped retyped) {
      value(retyped.value());
    } else if (value instanceof Value.Structure structure) {
      values(structure.parts());
    } else if (value instanceof Value.Members set) {
      values(set.members());
    }
  }

  private void values(List<Value> values) {
    for (Value value : values) {
      value(value);
    }
  }
}
