package edison.compiler.pascal.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A checked statement. A span is the text that a debugger shows for it. */
public sealed interface Action {
  Action NOTHING = new Sequence(List.of());

  record Sequence(List<Action> actions) implements Action {}

  record Assignment(Value.Place target, Value value, Span span) implements Action {}

  /** An expression that steers a statement. */
  record Condition(Value value, Span span) {
    public boolean isAlways(boolean truth) {
      return value instanceof Value.Ordinal constant && (constant.number() != 0) == truth;
    }
  }

  /** A statement behind marks. */
  record Marked(Set<Mark.Kind> marks, Action body) implements Action {}

  record If(Condition condition, Action then, Optional<Action> otherwise) implements Action {}

  record While(Condition condition, Action body) implements Action {}

  record Repeat(Action body, Condition condition) implements Action {}

  /**
   * The values that a variable runs through.
   *
   * @param limit a hidden variable to keep the last one in, or that itself if it is a constant
   */
  record Range(
      Value.Place control, Value first, boolean isRising, Value last, Value limit, Span span) {}

  record For(Range range, Action body) implements Action {}

  /** A labelled statement of a case statement. */
  record Arm(List<Integer> labels, Action body) {}

  /** A case statement, with a hidden variable for a copy of its selector. */
  record Case(Condition selector, Value.Place copy, List<Arm> arms) implements Action {}

  /** A call, or a kind of statement that only one of the languages has. */
  non-sealed interface Own extends Action {}
}
