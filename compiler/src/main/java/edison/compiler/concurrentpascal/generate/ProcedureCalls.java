package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Active;
import edison.compiler.concurrentpascal.model.OwnValue;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.model.Value;
import edison.compiler.source.Span;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import java.util.List;

/** The code of INIT, and of the calls that are statements. */
final class ProcedureCalls {
  private final CodeBuilder code;
  private final RoutineFrame frame;
  private final Values values;

  ProcedureCalls(CodeBuilder code, RoutineFrame frame, Values values) {
    this.code = code;
    this.frame = frame;
    this.values = values;
  }

  void emit(Value value) {
    if (value instanceof OwnValue.StandardCall standard) {
      standardProcedure(standard);
      return;
    }
    OwnValue.Call call = (OwnValue.Call) value;
    switch (call.routine().role()) {
      case INITIAL -> initialization(call);
      case PROGRAM ->
          fail(Violation.INVALID_PROGRAM_CALL, "sequential programs cannot be run", call.span());
      case SIMPLE, ENTRY -> procedure(call);
    }
  }

  private void procedure(OwnValue.Call call) {
    List<OwnValue.Viewed> copied =
        call.arguments().stream()
            .filter(OwnValue.Viewed.class::isInstance)
            .map(OwnValue.Viewed.class::cast)
            .toList();
    for (OwnValue.Viewed view : copied) {
      code.store(frame.slotOf(view.reference()), () -> values.pushAddress(view.variable()));
      convert(new Value.Entire(view.copy()), new Value.Entire(view.reference()), call.span());
    }
    values.call(call);
    for (OwnValue.Viewed view : copied) {
      convert(new Value.Entire(view.reference()), new Value.Entire(view.copy()), call.span());
    }
  }

  private void convert(Value.Place target, Value.Place source, Span span) {
    values.pushAddress(target);
    values.pushAs(target.type(), source, span);
    code.store(target.type().words());
  }

  /** A monitor is locked before anyone can see that it is initialized. */
  private void initialization(OwnValue.Call call) {
    Routine initial = call.routine();
    SystemType type = initial.owner();
    Span span = call.span();
    Slot component = frame.scratch(0);
    code.store(component, () -> values.pushAddress(call.component().orElseThrow()));
    code.load(component);
    code.load(1);
    code.ifTrue(
        () ->
            fail(
                Violation.INITIALIZATION_ERROR,
                "this " + type.kindName() + " is initialized already",
                span));
    if (type.isMonitor()) {
      code.load(component);
      code.field(SystemType.HEADER_WORDS);
      code.emit(WideOpcode.ENTER, span);
    }
    code.load(component);
    code.constant(1);
    code.store(1);
    code.load(component);
    values.pushArguments(call);
    if (type.kind() == Active.PROCESS) {
      code.fork(RoutineFrame.OUTERMOST, frame.entryOf(initial), frame.argumentWords(initial), span);
    } else {
      code.call(RoutineFrame.OUTERMOST, frame.entryOf(initial), frame.argumentWords(initial));
    }
  }

  private void fail(Violation violation, String particulars, Span span) {
    code.constant(0);
    code.fail(violation, particulars, span);
  }

  private void standardProcedure(OwnValue.StandardCall call) {
    Span span = call.span();
    Label start = code.here();
    switch (call.routine()) {
      case DELAY -> queueOperation(WideOpcode.DELAY, call);
      case CONTINUE -> {
        queueOperation(WideOpcode.CONTINUE, call);
        code.jump(frame.exit());
        return;
      }
      case WAIT -> code.emit(WideOpcode.TICK, span);
      case IO -> new Devices(code, frame, values, call).emit();
      default -> {
        // START, STOP and SETHEAP control sequential programs; only their arguments have an effect.
        call.arguments()
            .forEach(argument -> code.store(frame.scratch(0), () -> values.push(argument)));
        return;
      }
    }
    code.waiting(start, span, List.of(span));
  }

  private void queueOperation(WideOpcode opcode, OwnValue.StandardCall call) {
    frame.pushGate();
    values.pushReference(call.arguments().get(0));
    code.emit(opcode, call.span());
  }
}
