package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;

/** A named type. */
public record TypeName(Identifier identifier, Type type) implements Entity.Own {
  @Override
  public Kind kind() {
    return type instanceof SystemType ? Kind.MODULE : Kind.TYPE;
  }

  @Override
  public String description() {
    if (type instanceof SystemType system) {
      return "TYPE " + name() + " = " + system.kind() + system.initial().parameterText();
    }
    return "TYPE " + name() + (type.name().equals(name()) ? "" : " = " + type.name());
  }
}
