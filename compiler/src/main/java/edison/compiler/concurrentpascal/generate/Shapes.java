package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.ArrayType;
import edison.compiler.concurrentpascal.model.Layout;
import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.RecordType;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Variable;
import edison.vm.symbols.Shape;
import edison.vm.symbols.Variable.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Describes types and frames for a debugger. A component is shown as a record. */
final class Shapes {
  private final Map<Type, Shape> known = new HashMap<>();

  List<edison.vm.symbols.Variable> variablesOf(Frame frame) {
    Routine routine = frame.routine();
    List<edison.vm.symbols.Variable> shown = new ArrayList<>();
    routine.result().ifPresent(result -> shown.add(describe(result, frame)));
    if (frame.hasComponent()) {
      SystemType owner = routine.owner();
      shown.add(
          new edison.vm.symbols.Variable(
              "this " + owner.kindName(),
              Role.REFERENCE,
              2 * frame.componentPlace(),
              shapeOf(owner)));
    }
    Layout first = frame.isMain() ? routine.owner().permanent() : routine.parameters();
    for (Layout layout : List.of(first, routine.temporaries())) {
      for (Variable variable : layout.variables()) {
        if (!variable.name().isEmpty()) {
          shown.add(describe(variable, frame));
        }
      }
    }
    return shown;
  }

  private edison.vm.symbols.Variable describe(Variable variable, Frame frame) {
    Role role =
        switch (variable.use()) {
          case RESULT -> Role.RESULT;
          case CONSTANT_PARAMETER, VARIABLE_PARAMETER ->
              variable.isReference() ? Role.REFERENCE : Role.PARAMETER;
          default -> Role.LOCAL;
        };
    return new edison.vm.symbols.Variable(
        variable.name(), role, 2 * frame.placeOf(variable), shapeOf(variable.type()));
  }

  Shape shapeOf(Type type) {
    Shape shape = known.get(type);
    if (shape == null) {
      shape = newShape(type);
      known.put(type, shape);
    }
    return shape;
  }

  private Shape newShape(Type type) {
    String name = type.name();
    if (type instanceof Ordinal ordinal) {
      return ordinalShape(ordinal);
    } else if (type instanceof SetType set) {
      return new Shape.SetOf(name, type.words(), shapeOf(set.member()));
    } else if (type instanceof ArrayType array) {
      Ordinal index = array.index();
      return new Shape.ArrayOf(
          name,
          type.words(),
          shapeOf(index),
          index.lower(),
          index.upper(),
          shapeOf(array.element()));
    } else if (type instanceof RecordType record) {
      return new Shape.RecordOf(
          name,
          type.words(),
          record.fields().stream()
              .map(field -> new Shape.Field(field.name(), field.offset(), shapeOf(field.type())))
              .toList());
    } else if (type instanceof SystemType system) {
      return new Shape.RecordOf(
          name, type.words(), system.permanent().variables().stream().map(this::member).toList());
    }
    return type == Type.Basic.REAL
        ? new Shape.Scalar(name, type.words(), Shape.Meaning.REAL)
        : new Shape.Scalar(name, type.words(), Shape.Meaning.WAITING_PLACE);
  }

  /** A component that another one was given is only named there; its owner shows it in full. */
  private Shape.Field member(Variable variable) {
    Shape shape =
        variable.isReference()
            ? new Shape.Scalar(variable.type().name(), 1, Shape.Meaning.OPAQUE)
            : shapeOf(variable.type());
    return new Shape.Field(variable.name(), variable.offset(), shape);
  }

  private static Shape ordinalShape(Ordinal type) {
    if (type.base() == Ordinal.INTEGER) {
      return new Shape.Scalar(type.name(), 1, Shape.Meaning.INTEGER);
    } else if (type.base() == Ordinal.CHAR) {
      return new Shape.Scalar(type.name(), 1, Shape.Meaning.CHARACTER);
    }
    return type.base() == Ordinal.BOOLEAN
        ? new Shape.Scalar(type.name(), 1, Shape.Meaning.BOOLEAN)
        : new Shape.Enumeration(type.name(), type.constants());
  }
}
