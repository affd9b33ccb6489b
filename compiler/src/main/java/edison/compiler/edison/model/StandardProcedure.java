package edison.compiler.edison.model;

import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.symbols.Variable.Role;
import java.util.List;
import java.util.Optional;

/** A procedure that is a single instruction. */
public final class StandardProcedure extends Entity {
  public static final List<StandardProcedure> ALL =
      List.of(
          new StandardProcedure("addr", Opcode.ADDR, Optional.of(Type.INT), variable(Type.UNKNOWN)),
          new StandardProcedure("halt", Opcode.HALT, Optional.empty()),
          new StandardProcedure(
              "obtain", Opcode.OBTAIN, Optional.empty(), number("address"), variable(Type.INT)),
          new StandardProcedure(
              "place", Opcode.PLACE, Optional.empty(), number("address"), number("value")),
          new StandardProcedure(
              "sense", Opcode.SENSE, Optional.of(Type.BOOL), number("address"), number("mask")));

  private final Opcode opcode;
  private final Heading heading;

  private StandardProcedure(
      String name, Opcode opcode, Optional<Type> result, Formal... parameters) {
    super(name, Optional.empty());
    this.opcode = opcode;
    this.heading = new Heading(List.of(parameters), parameters.length, result);
  }

  private static Formal number(String name) {
    return new Variable(name, new Span(0, 0), Role.PARAMETER, Type.INT, 0);
  }

  private static Formal variable(Type type) {
    return new Variable("v", new Span(0, 0), Role.REFERENCE, type, 0);
  }

  public Opcode opcode() {
    return opcode;
  }

  public Heading heading() {
    return heading;
  }

  @Override
  public Kind kind() {
    return heading.result().isPresent() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    return "proc " + name() + heading.text().replace(Type.UNKNOWN.name(), "any type");
  }
}
