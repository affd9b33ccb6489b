package edison.compiler.edison.generate;

import edison.compiler.edison.model.Argument;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Procedure;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The code that pushes values and addresses, and that calls procedures. */
final class ValueGenerator {
  private final CodeBuilder code;
  private final Map<Procedure, Label> entries = new HashMap<>();

  ValueGenerator(CodeBuilder code) {
    this.code = code;
  }

  Label entry(Procedure procedure) {
    Label entry = entries.get(procedure);
    if (entry == null) {
      entry = new Label();
      entries.put(procedure, entry);
    }
    return entry;
  }

  void value(Value value) {
    if (value instanceof Value.Literal literal) {
      code.constant(literal.value());
    } else if (value instanceof Value.Content content) {
      place(content.place());
      code.load(content.type().words());
    } else if (value instanceof Value.Chain chain) {
      value(chain.first());
      for (Value.Operation operation : chain.operations()) {
        value(operation.operand());
        operator(operation.operator(), operation.operand().type(), operation.span());
      }
    } else if (value instanceof Value.Result result) {
      code.resultSpace(result.type().words());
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
      code.set(set.members().size(), set.span());
    }
  }

  private void values(List<Value> values) {
    for (Value value : values) {
      value(value);
    }
  }

  private void operator(Opcode opcode, Type operands, Span span) {
    if (opcode == Opcode.EQUAL) {
      code.equal(operands.words());
    } else if (opcode == Opcode.NOTEQUAL) {
      code.notEqual(operands.words());
    } else {
      code.emit(opcode, span);
    }
  }

  void place(Place place) {
    code.address(place.whole().location().slot());
    if (place.whole().isReference()) {
      code.load(1);
    }
    for (Place.Selector selector : place.path()) {
      if (selector instanceof Place.Offset offset) {
        code.field(offset.words());
      } else if (selector instanceof Place.Element element) {
        Type.ArrayOf array = element.array();
        value(element.index());
        code.index(array.lower(), array.upper(), array.element().words(), element.span());
      }
    }
  }

  void call(Call call) {
    for (Argument argument : call.arguments()) {
      argument(argument);
    }
    if (call.callee() instanceof StandardProcedure standard) {
      code.emit(standard.opcode(), call.span());
    } else if (call.callee() instanceof Procedure procedure) {
      Slot slot = procedure.location().slot();
      if (procedure.isFormal()) {
        code.call(slot, call.heading().words());
      } else {
        code.call(slot.level(), entry(procedure), call.heading().words());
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
      Slot slot = procedure.location().slot();
      if (procedure.isFormal()) {
        code.procedureArgument(slot);
      } else {
        code.procedureArgument(slot.level(), entry(procedure));
      }
    }
  }
}
