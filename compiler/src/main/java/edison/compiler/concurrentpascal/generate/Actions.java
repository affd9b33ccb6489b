package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Action;
import edison.compiler.emit.Label;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.symbols.Step;

/** The code of the statements of one routine. */
final class Actions {
  private final Code code;
  private final Frame frame;
  private final Values values;
  private final ProcedureCalls calls;

  Actions(Code code, Frame frame, Conversions conversions) {
    this.code = code;
    this.frame = frame;
    values = new Values(code, frame, conversions);
    calls = new ProcedureCalls(code, frame, values);
  }

  void emit(Action action) {
    if (action instanceof Action.Sequence sequence) {
      sequence.actions().forEach(this::emit);
    } else if (action instanceof Action.Assign assignment) {
      code.tables.step(Step.Kind.STATEMENT, assignment.span());
      values.pushAddress(assignment.target());
      values.push(assignment.value());
      code.store(assignment.target().type().words());
    } else if (action instanceof Action.Perform perform) {
      code.tables.step(Step.Kind.STATEMENT, perform.span());
      calls.emit(perform.call());
    } else if (action instanceof Action.If choice) {
      ifStatement(choice);
    } else if (action instanceof Action.Case choice) {
      caseStatement(choice);
    } else if (action instanceof Action.While loop) {
      whileStatement(loop);
    } else if (action instanceof Action.Repeat loop) {
      Label again = code.plain.here();
      emit(loop.body());
      unless(loop.condition(), again);
    } else if (action instanceof Action.For loop) {
      forStatement(loop);
    } else if (action instanceof Action.Cycle loop) {
      Label again = code.plain.here();
      emit(loop.body());
      code.link(again, loop.span());
    } else if (action instanceof Action.With with) {
      code.tables.step(Step.Kind.STATEMENT, with.span());
      code.setLocal(frame.placeOf(with.reference()), () -> values.pushAddress(with.variable()));
      emit(with.body());
    }
  }

  private void unless(Action.Test condition, Label target) {
    code.tables.step(Step.Kind.CONDITION, condition.span());
    values.push(condition.value());
    code.plain.emit(Opcode.DO, target);
  }

  private void ifStatement(Action.If choice) {
    Label otherwise = new Label();
    Label end = new Label();
    unless(choice.condition(), otherwise);
    emit(choice.then());
    if (!choice.otherwise().equals(Action.NOTHING)) {
      code.link(end, choice.condition().span());
    }
    code.plain.place(otherwise);
    emit(choice.otherwise());
    code.plain.place(end);
  }

  private void whileStatement(Action.While loop) {
    Label again = code.plain.here();
    Label end = new Label();
    unless(loop.condition(), end);
    emit(loop.body());
    code.link(again, loop.condition().span());
    code.plain.place(end);
  }

  private void caseStatement(Action.Case choice) {
    Span span = choice.selector().span();
    int selector = frame.placeOf(choice.kept());
    Label end = new Label();
    code.tables.step(Step.Kind.CONDITION, span);
    code.setLocal(selector, () -> values.push(choice.selector().value()));
    for (Action.Arm arm : choice.arms()) {
      for (int i = 0; i < arm.labels().size(); i++) {
        code.localValue(selector);
        code.equalTo(arm.labels().get(i));
        if (i > 0) {
          code.plain.emit(Opcode.OR);
        }
      }
      code.ifTrue(
          () -> {
            emit(arm.body());
            code.link(end, span);
          });
    }
    code.localValue(selector);
    code.wide.fail(Violation.RANGE_ERROR, "no label of this CASE has the value #", code.line(span));
    code.plain.place(end);
  }

  /** The control variable never passes the last value, which may be the greatest integer. */
  private void forStatement(Action.For loop) {
    Span span = loop.span();
    int first = frame.scratch(0);
    int last = frame.placeOf(loop.kept());
    code.tables.step(Step.Kind.STATEMENT, span);
    code.setLocal(first, () -> values.push(loop.first()));
    code.setLocal(last, () -> values.push(loop.last()));
    code.localValue(first);
    code.localValue(last);
    code.plain.emit(loop.upward() ? Opcode.NOTGREATER : Opcode.NOTLESS);
    code.ifTrue(
        () -> {
          values.pushAddress(loop.control());
          code.localValue(first);
          code.store(1);
          Label again = code.plain.here();
          emit(loop.body());
          code.tables.step(Step.Kind.CONDITION, span);
          values.push(loop.control());
          code.localValue(last);
          code.plain.emit(loop.upward() ? Opcode.LESS : Opcode.GREATER);
          code.ifTrue(
              () -> {
                values.pushAddress(loop.control());
                values.push(loop.control());
                values.add(loop.upward() ? 1 : -1, span);
                code.store(1);
                code.plain.emit(Opcode.ELSE, again);
              });
        });
  }
}
