package edison.compiler.superpascal.model;

import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Value.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A checked statement. */
public sealed interface Action {
  Action NOTHING = new Sequence(List.of());

  /**
   * The code of the program, a routine or a process statement.
   *
   * @param inner the routines declared in it
   */
  record Body(Frame frame, List<Body> inner, Action action, Span heading, Span end) {}

  record Condition(Value value, Span span) {}

  record Sequence(List<Action> actions) implements Action {}

  record Assignment(Place target, Value value, Span span) implements Action {}

  /** It is unchecked if the callee's processes may be given two names for one variable. */
  record Call(Value.Call call, boolean isUnchecked) implements Action {}

  record If(Condition condition, Action then, Optional<Action> otherwise) implements Action {}

  record While(Condition condition, Action body) implements Action {}

  record Repeat(Action body, Condition condition) implements Action {}

  /**
   * The values that a variable runs through.
   *
   * @param limit the last one, if that is a constant, or else a hidden variable to keep it in
   */
  record Range(
      Variable variable, Value first, boolean isRising, Value last, Value limit, Span span) {}

  record For(Range range, Action body) implements Action {}

  /** The variable of the range is a hidden one; the process takes it as its parameter. */
  record Forall(Range range, Body process, boolean isUnchecked) implements Action {}

  record Parallel(List<Body> processes, boolean isUnchecked, Span head) implements Action {}

  /**
   * A case statement; its selector is kept in a copy, and each label, in rising order, leads to the
   * number of its arm.
   */
  record Case(
      Value selector, Variable copy, Map<Integer, Integer> labels, List<Action> arms, Span head)
      implements Action {}

  record Assume(Condition assumption, Span span) implements Action {}

  /** A statement that calls a required procedure, as the transfers that it is short for. */
  record Transfers(List<Transfer> transfers, Span span) implements Action {}

  /** What a required procedure does for one of its arguments. */
  sealed interface Transfer {}

  record Open(Place channel) implements Transfer {}

  /** A message, whose type has this number among those of the channel. */
  record Send(Value channel, Value message, int type) implements Transfer {}

  record Receive(Value channel, Place target, int type) implements Transfer {}

  record Read(Place target) implements Transfer {}

  record SkipLine() implements Transfer {}

  /** A value, then its width and its decimal places as far as they are given. */
  record Write(Value value, List<Value> widths) implements Transfer {}
}
