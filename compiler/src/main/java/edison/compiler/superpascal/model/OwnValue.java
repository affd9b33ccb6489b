package edison.compiler.superpascal.model;

import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.source.Span;
import java.util.List;

/** The checked expressions that are SuperPascal's own. */
public sealed interface OwnValue extends Value.Own {
  /** An integer as a real. */
  record Converted(Value integer) implements OwnValue {
    @Override
    public Type type() {
      return Predefined.REAL;
    }
  }

  record RequiredCall(Required function, List<Value> arguments, Type type, Span span)
      implements OwnValue {}

  /** The call of a function, or of a procedure, whose type means nothing. */
  record Call(Routine routine, List<Value> arguments, Type type, Span span) implements OwnValue {}
}
