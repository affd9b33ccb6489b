package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;

/** The checked statements that are Concurrent Pascal's own. */
public sealed interface OwnAction extends Action.Own {
  /** The call of a procedure, or the INIT of one component. */
  record Perform(Value call, Span span) implements OwnAction {}

  record Cycle(Action body, Span span) implements OwnAction {}

  /** WITH, whose body reaches the variable through a hidden reference. */
  record With(Value.Place variable, Variable reference, Action body, Span span)
      implements OwnAction {}
}
