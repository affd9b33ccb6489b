package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;

/** The name of a required function or procedure. */
public record RequiredRoutine(Required routine) implements Entity.Own {
  @Override
  public Identifier identifier() {
    return Identifier.standard(routine.spelling());
  }

  @Override
  public Kind kind() {
    return routine.isFunction() ? Kind.FUNCTION : Kind.PROCEDURE;
  }

  @Override
  public String description() {
    return routine.heading();
  }
}
