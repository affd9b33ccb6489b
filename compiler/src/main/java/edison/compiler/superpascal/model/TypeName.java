package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Type;

/** A named type. */
public record TypeName(Identifier identifier, Type type) implements Entity.Own {
  @Override
  public Kind kind() {
    return Kind.TYPE;
  }

  @Override
  public String description() {
    return "type " + name();
  }
}
