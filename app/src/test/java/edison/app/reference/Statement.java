package edison.app.reference;

import edison.app.reference.Expression.Cell;
import edison.app.reference.Expression.Constant;
import java.util.List;

/** What a process does. No language has all of these. */
sealed interface Statement {
  record Skip() implements Statement {}

  record Halt() implements Statement {}

  record Assign(Cell target, Expression value) implements Statement {}

  /** Counts a word on by one, round {@link Program#VALUES}, through a variable parameter. */
  record Bump(Cell target) implements Statement {}

  /** Reads all words of one variable, and then writes those of another. */
  record Copy(Variable target, Variable source) implements Statement {}

  /** Assigns a constructor to a variable of two words. */
  record Fill(Variable target, Expression first, Expression second) implements Statement {}

  record Result(Expression value) implements Statement {}

  record If(Expression condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  record While(Expression condition, List<Statement> body) implements Statement {}

  record Forever(List<Statement> body) implements Statement {}

  /** Writes a letter: {@code a} for 0, {@code b} for 1, and so on. */
  record Write(Expression letter) implements Statement {}

  /** Reads a character, and keeps its code round {@link Program#VALUES} in the own word. */
  record Read() implements Statement {}

  record Marked(Mark mark, Statement statement) implements Statement {}

  record Parallel(List<List<Statement>> processes) implements Statement {}

  record Forall(int count, List<Statement> body) implements Statement {}

  record When(List<Branch> branches) implements Statement {}

  record Open(Cell channel) implements Statement {}

  record Send(Cell channel, Expression value) implements Statement {}

  record Receive(Cell channel, Cell target) implements Statement {}

  record Alt(boolean hasPriority, List<Guard> guards) implements Statement {}

  /** Calls an entry, which shares the caller's own word and may call monitors of lower numbers. */
  record Entry(int monitor, List<Statement> body) implements Statement {}

  record Delay(int queue) implements Statement {}

  record Continue(int queue) implements Statement {}

  /** Waits for the clock's next tick. */
  record Sleep() implements Statement {}

  record Branch(Expression condition, List<Statement> body) {}

  /** Its input is a {@link Receive} or a {@link Skip}. */
  record Guard(Expression condition, Statement input, List<Statement> body) {}

  enum Mark {
    IDLE("@idle"),
    PROGRESS("@progress");

    final String text;

    Mark(String text) {
      this.text = text;
    }
  }

  static Statement set(Cell target, int value) {
    return new Assign(target, new Constant(value));
  }

  static Statement write(int letter) {
    return new Write(new Constant(letter));
  }

  static Statement onlyIf(Expression condition, Statement... then) {
    return new If(condition, List.of(then), List.of());
  }

  static Statement loop(Expression condition, Statement... body) {
    return new While(condition, List.of(body));
  }

  static Statement forever(Statement... body) {
    return new Forever(List.of(body));
  }

  static Statement idle(Statement statement) {
    return new Marked(Mark.IDLE, statement);
  }

  static Statement progress(Statement statement) {
    return new Marked(Mark.PROGRESS, statement);
  }

  static Statement when(Expression condition, Statement... body) {
    return new When(List.of(new Branch(condition, List.of(body))));
  }
}
