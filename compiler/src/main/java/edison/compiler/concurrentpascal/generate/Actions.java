package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.OwnAction;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.generate.StatementGenerator;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Value;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.symbols.Step;

/** The code of the statements of one routine. */
final class Actions extends StatementGenerator<Values> {
  private final RoutineFrame frame;
  private final ProcedureCalls calls;

  Actions(CodeBuilder code, Frames frames, RoutineFrame frame, Conversions conversions) {
    super(code, new Values(code, frames, frame, conversions));
    this.frame = frame;
    calls = new ProcedureCalls(code, frame, values);
  }

  @Override
  protected void ownStatement(Action.Own action) {
    if (action instanceof OwnAction.Perform perform) {
      values.step(Step.Kind.STATEMENT, perform.span());
      calls.emit(perform.call());
    } else if (action instanceof OwnAction.Cycle loop) {
      Label again = code.here();
      emit(loop.body());
      code.advanceAtNext();
      code.link(again, loop.span());
    } else {
      OwnAction.With with = (OwnAction.With) action;
      values.step(Step.Kind.STATEMENT, with.span());
      code.store(frame.slotOf(with.reference()), () -> values.pushAddress(with.variable()));
      emit(with.body());
    }
  }

  @Override
  protected void selectArm(Action.Case choice, Label end) {
    Span span = choice.selector().span();
    for (Action.Arm arm : choice.arms()) {
      for (int i = 0; i < arm.labels().size(); i++) {
        values.push(choice.copy());
        code.equalTo(arm.labels().get(i));
        if (i > 0) {
          code.emit(Opcode.OR);
        }
      }
      code.ifTrue(
          () -> {
            emit(arm.body());
            code.link(end, span);
          });
    }
    values.push(choice.copy());
    code.fail(Violation.RANGE_ERROR, "no label of this CASE has the value #", span);
  }

  /** The control variable never passes the last value, which may be the greatest integer. */
  @Override
  protected void forStatement(Action.For loop) {
    Action.Range range = loop.range();
    Slot first = frame.scratch(0);
    Label end = new Label();
    values.step(Step.Kind.STATEMENT, range.span());
    code.store(first, () -> values.push(range.first()));
    values.assign((Value.Place) range.limit(), range.last());
    code.load(first);
    values.push(range.limit());
    code.emit(range.isRising() ? Opcode.NOTGREATER : Opcode.NOTLESS);
    code.jumpUnless(end);
    values.pushAddress(range.control());
    code.load(first);
    code.store(1);
    Label again = code.here();
    emit(loop.body());
    values.step(Step.Kind.CONDITION, range.span());
    unless(range.control(), range.isRising() ? Opcode.LESS : Opcode.GREATER, range.limit(), end);
    values.pushAddress(range.control());
    values.push(range.control());
    code.add(range.isRising() ? 1 : -1, range.span());
    code.store(1);
    code.jump(again);
    code.place(end);
  }
}
