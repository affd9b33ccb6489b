package edison.compiler.concurrentpascal.model;

import edison.compiler.source.Span;
import java.util.List;

/** A checked statement. A span is the text that a debugger shows for it. */
public sealed interface Action {
  Action NOTHING = new Sequence(List.of());

  /** Actions in a row. */
  record Sequence(List<Action> actions) implements Action {}

  /** An assignment. */
  record Assign(Value.Place target, Value value, Span span) implements Action {}

  /** The call of a procedure, or the INIT of one component. */
  record Perform(Value call, Span span) implements Action {}

  /** An expression that steers a statement. */
  record Test(Value value, Span span) {}

  /** IF. */
  record If(Test condition, Action then, Action otherwise) implements Action {}

  /** CASE, with a hidden variable for the selector. */
  record Case(Test selector, Variable kept, List<Arm> arms) implements Action {}

  /** The labelled statement of a CASE. */
  record Arm(List<Integer> labels, Action body) {}

  /** WHILE. */
  record While(Test condition, Action body) implements Action {}

  /** REPEAT. */
  record Repeat(Action body, Test condition) implements Action {}

  /** FOR, with a hidden variable for the last value. */
  record For(
      Value.Place control,
      Value first,
      boolean upward,
      Value last,
      Variable kept,
      Action body,
      Span span)
      implements Action {}

  /** CYCLE. */
  record Cycle(Action body, Span span) implements Action {}

  /** WITH, whose body reaches the variable through a hidden reference. */
  record With(Value.Place variable, Variable reference, Action body, Span span) implements Action {}
}
