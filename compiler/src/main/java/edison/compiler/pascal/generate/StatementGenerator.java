package edison.compiler.pascal.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Value;
import edison.vm.code.Opcode;
import edison.vm.symbols.Step;

/** The code of statements, given the language's own generator of values. */
public abstract class StatementGenerator<V extends ValueGenerator> {
  protected final CodeBuilder code;
  protected final V values;

  protected StatementGenerator(CodeBuilder code, V values) {
    this.code = code;
    this.values = values;
  }

  /** Emits a call, or a statement of a kind that only this language has. */
  protected abstract void ownStatement(Action.Own action);

  /** The languages evaluate the bounds in different orders, and leave different last values. */
  protected abstract void forStatement(Action.For loop);

  /** Has the selector in its copy. The languages search the labels, and fail, in different ways. */
  protected abstract void selectArm(Action.Case choice, Label end);

  public final void emit(Action action) {
    if (action instanceof Action.Sequence sequence) {
      sequence.actions().forEach(this::emit);
    } else if (action instanceof Action.Assignment assignment) {
      values.step(Step.Kind.STATEMENT, assignment.span());
      values.assign(assignment.target(), assignment.value());
    } else if (action instanceof Action.If choice) {
      ifStatement(choice);
    } else if (action instanceof Action.Case choice) {
      caseStatement(choice);
    } else if (action instanceof Action.While loop) {
      whileStatement(loop);
    } else if (action instanceof Action.Repeat loop) {
      Label again = code.here();
      emit(loop.body());
      if (loop.condition().isAlways(false)) {
        code.advance();
      }
      unless(loop.condition(), again);
    } else if (action instanceof Action.Marked marked) {
      Label start = code.beginMarked(marked.marks());
      emit(marked.body());
      code.endMarked(marked.marks(), start);
    } else if (action instanceof Action.For loop) {
      forStatement(loop);
    } else {
      ownStatement((Action.Own) action);
    }
  }

  private void unless(Action.Condition condition, Label target) {
    values.step(Step.Kind.CONDITION, condition.span());
    values.push(condition.value());
    code.jumpUnless(target);
  }

  /** Jumps unless a relation holds between two words. */
  protected final void unless(Value left, Opcode relation, Value right, Label target) {
    values.push(left);
    values.push(right);
    code.emit(relation);
    code.jumpUnless(target);
  }

  private void ifStatement(Action.If choice) {
    Label otherwise = new Label();
    Label end = new Label();
    unless(choice.condition(), otherwise);
    emit(choice.then());
    if (choice.otherwise().isPresent()) {
      code.link(end, choice.condition().span());
    }
    code.place(otherwise);
    choice.otherwise().ifPresent(this::emit);
    code.place(end);
  }

  private void caseStatement(Action.Case choice) {
    Label end = new Label();
    values.step(Step.Kind.CONDITION, choice.selector().span());
    values.assign(choice.copy(), choice.selector().value());
    selectArm(choice, end);
    code.place(end);
  }

  private void whileStatement(Action.While loop) {
    Label again = code.here();
    Label end = new Label();
    unless(loop.condition(), end);
    emit(loop.body());
    if (loop.condition().isAlways(true)) {
      code.advanceAtNext();
    }
    code.link(again, loop.condition().span());
    code.place(end);
  }
}
