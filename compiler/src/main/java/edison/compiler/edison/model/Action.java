package edison.compiler.edison.model;

import edison.compiler.source.Span;
import java.util.List;

/** A checked statement, or a procedure declaration, whose code lies among the statements'. */
public sealed interface Action
    permits Call, Action.Assignment, Action.Choice, Action.Concurrent, Action.Body, Action.Library {

  /** {@code target := value}. */
  record Assignment(Place target, Value value, Span span) implements Action {}

  /** The three uses of a list of branches. */
  enum Form {
    IF,
    WHILE,
    WHEN
  }

  /** A statement that chooses the first branch whose condition holds. */
  record Choice(Form form, List<Branch> branches, Span span) implements Action {}

  /** A condition, written at {@code span}, and its statements. */
  record Branch(Value condition, Span span, List<Action> body) {}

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
