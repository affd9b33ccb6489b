package edison.compiler.edison.generate;

import edison.compiler.edison.model.Argument;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Procedure;
import edison.compiler.edison.model.Slot;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The code that pushes values and addresses, and that calls procedures. */
final class ValueGenerator {
  private final SourceText source;
  private final Emitter code;
  private final Map<Procedure, Label> entries = new HashMap<>();

  /** The number of procedures around the code that is being generated. */
  private int level;

  ValueGenerator(SourceText source, Emitter code) {
    this.source = source;
    this.code = code;
  }

  void enterProcedure() {
    level++;
  }

  void leaveProcedure() {
    level--;
  }

  Label entry(Procedure procedure) {
    Label entry = entries.get(procedure);
    if (entry == null) {
      entry = new Label();
      entries.put(procedure, entry);
    }
    return entry;
  }

  /** A line operand. Later lines than a word can hold are known to the debug tables only. */
  int line(Span span) {
    return Math.min(source.line(span.start()), Short.MAX_VALUE);
  }

  void value(Value value) {
    if (value instanceof Value.Literal literal) {
      code.emit(Opcode.CONSTANT, literal.value());
    } else if (value instanceof Value.Content content) {
      place(content.place());
      code.emit(Opcode.VALUE, bytes(content.type()));
    } else if (value instanceof Value.Chain chain) {
      value(chain.first());
      for (Value.Operation operation : chain.operations()) {
        value(operation.operand());
        operator(operation.operator(), operation.operand().type(), operation.span());
      }
    } else if (value instanceof Value.Result result) {
      code.emit(Opcode.VALSPACE, bytes(result.type()));
      call(result.call());
    } else if (value instanceof Value.Retyped retyped) {
      value(retyped.value());
    } else if (value instanceof Value.Unary unary) {
      value(unary.operand());
      operator(unary.operator(), unary.type(), unary.span());
    } else if (value instanceof Value.Structure structure) {
      values(structure.parts());
      if (structure.blanks() > 0) {
        code.emit(Opcode.BLANK, structure.blanks());
      }
    } else if (value instanceof Value.Members set) {
      values(set.members());
      code.emit(Opcode.CONSTRUCT, set.members().size(), line(set.span()));
    }
  }

  private void values(List<Value> values) {
    for (Value value : values) {
      value(value);
    }
  }

  private void operator(Opcode opcode, Type operands, Span span) {
    if (opcode == Opcode.EQUAL || opcode == Opcode.NOTEQUAL) {
      code.emit(opcode, bytes(operands));
    } else {
      withLineIfItCanFail(opcode, span);
    }
  }

  private void withLineIfItCanFail(Opcode opcode, Span span) {
    if (opcode.operands().isEmpty()) {
      code.emit(opcode);
    } else {
      code.emit(opcode, line(span));
    }
  }

  void place(Place place) {
    Slot slot = place.whole().slot();
    code.address(steps(slot), slot.displacement());
    if (place.whole().isReference()) {
      code.emit(Opcode.VALUE, 2);
    }
    for (Place.Selector selector : place.path()) {
      if (selector instanceof Place.Offset offset) {
        code.emit(Opcode.FIELD, 2 * offset.words());
      } else if (selector instanceof Place.Element element) {
        Type.ArrayOf array = element.array();
        value(element.index());
        code.emit(
            Opcode.INDEX,
            array.lower(),
            array.upper(),
            bytes(array.element()),
            line(element.span()));
      }
    }
  }

  void call(Call call) {
    for (Argument argument : call.arguments()) {
      argument(argument);
    }
    if (call.callee() instanceof StandardProcedure standard) {
      withLineIfItCanFail(standard.opcode(), call.span());
    } else if (call.callee() instanceof Procedure procedure) {
      Slot slot = procedure.slot();
      if (procedure.isFormal()) {
        code.callParameter(steps(slot), slot.displacement(), call.heading().words());
      } else {
        code.call(steps(slot), entry(procedure), call.heading().words());
      }
    }
  }

  private void argument(Argument argument) {
    if (argument instanceof Value value) {
      value(value);
    } else if (argument instanceof Place place) {
      place(place);
    } else if (argument instanceof Argument.Passed passed) {
      Procedure procedure = passed.procedure();
      code.emit(Opcode.INSTANCE, steps(procedure.slot()));
      if (procedure.isFormal()) {
        code.emit(Opcode.PARAMARG, procedure.slot().displacement());
      } else {
        code.emit(Opcode.PROCARG, entry(procedure));
      }
    }
  }

  private int steps(Slot slot) {
    return level - slot.level();
  }

  static int bytes(Type type) {
    return 2 * type.words();
  }
}
