package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.symbols.Mark;
import java.util.List;
import java.util.Set;

/** A checked statement, or a procedure declaration, whose code lies among the statements'. */
public sealed interface Action
    permits Call,
        Action.Assignment,
        Action.Choice,
        Action.Concurrent,
        Action.Marked,
        Action.Body,
        Action.Library {

  /** {@code target := value}. */
  record Assignment(Place target, Value value, Span span) implements Action {}

  /** The three uses of a list of branches. */
  enum Form {
    IF,
    WHILE,
    WHEN
  }

  /** A statement that chooses the first branch whose condition holds. */
  record Choice(Form form, List<Branch> branches, Span span) implements Action {
    /** Whether it is a loop that is meant to last for ever. */
    public boolean isEndless() {
      return form == Form.WHILE
          && branches.size() == 1
          && branches.get(0).condition() instanceof Value.Literal literal
          && literal.value() != 0;
    }
  }

  /** A condition, written at {@code span}, and its statements. */
  record Branch(Value condition, Span span, List<Action> body) {}

  /** A statement behind marks. */
  record Marked(Set<Mark.Kind> marks, List<Action> body) implements Action {}

  /** A concurrent statement. */
  record Concurrent(List<Task> processes, Span span) implements Action {}

  /** One process, whose constant is written at {@code head}. */
  record Task(int constant, Span head, List<Action> body, Span span) {}

  /**
   * A complete procedure.
   *
   * @param actions its inner procedures, its modules' statements and its own, in the text's order
   * @param end its last symbol
   */
  record Body(Frame frame, List<Action> actions, Span end, Span span) implements Action {}

  /** A library procedure. */
  record Library(Frame frame, Value key, Span keySpan, Span span) implements Action {}
}
