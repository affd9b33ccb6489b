package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Measure;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.emit.Label;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import java.util.List;

/** The code of INIT, and of the calls that are statements. */
final class ProcedureCalls {
  private final Code code;
  private final Frame frame;
  private final Values values;

  ProcedureCalls(Code code, Frame frame, Values values) {
    this.code = code;
    this.frame = frame;
    this.values = values;
  }

  void emit(Value value) {
    if (value instanceof Value.StandardCall standard) {
      standardProcedure(standard);
      return;
    }
    Value.Call call = (Value.Call) value;
    switch (call.routine().role()) {
      case INITIAL -> initialization(call);
      case PROGRAM ->
          fail(Violation.INVALID_PROGRAM_CALL, "sequential programs cannot be run", call.span());
      case SIMPLE, ENTRY -> procedure(call);
    }
  }

  private void procedure(Value.Call call) {
    List<Value.Viewed> copied =
        call.arguments().stream()
            .filter(Value.Viewed.class::isInstance)
            .map(Value.Viewed.class::cast)
            .toList();
    for (Value.Viewed view : copied) {
      code.setLocal(frame.placeOf(view.reference()), () -> values.pushAddress(view.variable()));
      convert(new Value.Named(view.copy()), new Value.Named(view.reference()), call.span());
    }
    values.call(call);
    for (Value.Viewed view : copied) {
      convert(new Value.Named(view.reference()), new Value.Named(view.copy()), call.span());
    }
  }

  private void convert(Value.Place target, Value.Place source, Span span) {
    values.pushAddress(target);
    values.pushAs(target.type(), source, span);
    code.store(target.type().words());
  }

  /** A monitor is locked before anyone can see that it is initialized. */
  private void initialization(Value.Call call) {
    Routine initial = call.routine();
    SystemType type = initial.owner();
    Span span = call.span();
    int component = frame.scratch(0);
    code.setLocal(component, () -> values.pushAddress(call.component().orElseThrow()));
    code.localValue(component);
    code.load(1);
    code.ifTrue(
        () ->
            fail(
                Violation.INITIALIZATION_ERROR,
                "this " + type.kindName() + " is initialized already",
                span));
    if (type.isMonitor()) {
      code.localValue(component);
      code.field(SystemType.HEADER_WORDS);
      code.emit(WideOpcode.ENTER, span);
    }
    code.localValue(component);
    code.constant(1);
    code.store(1);
    code.localValue(component);
    values.pushArguments(call);
    if (type.kind() == Measure.Active.PROCESS) {
      code.wide.fork(
          frame.stepsOut(), code.entry(initial), frame.argumentWords(initial), code.line(span));
    } else {
      code.plain.call(frame.stepsOut(), code.entry(initial), frame.argumentWords(initial));
    }
  }

  private void fail(Violation violation, String particulars, Span span) {
    code.constant(0);
    code.wide.fail(violation, particulars, code.line(span));
  }

  private void standardProcedure(Value.StandardCall call) {
    Span span = call.span();
    Label start = code.plain.here();
    switch (call.routine()) {
      case DELAY -> queueOperation(WideOpcode.DELAY, call);
      case CONTINUE -> {
        queueOperation(WideOpcode.CONTINUE, call);
        code.plain.emit(Opcode.ELSE, frame.exit());
        return;
      }
      case WAIT -> code.emit(WideOpcode.TICK, span);
      case IO -> new Devices(code, frame, values, call).emit();
      default -> {
        // START, STOP and SETHEAP control sequential programs; only their arguments have an effect.
        call.arguments()
            .forEach(argument -> code.setLocal(frame.scratch(0), () -> values.push(argument)));
        return;
      }
    }
    code.tables.waiting(start, span, List.of(span));
  }

  private void queueOperation(WideOpcode opcode, Value.StandardCall call) {
    frame.pushGate();
    values.pushAddress(call.arguments().get(0));
    code.emit(opcode, call.span());
  }
}
