package edison.compiler.concurrentpascal.model;

import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;
import java.util.List;
import java.util.Optional;

/** The checked expressions that are Concurrent Pascal's own. */
public sealed interface OwnValue extends Value.Own {
  /** A set constructor. */
  record Members(List<Value> members, Type type, Span span) implements OwnValue {}

  /**
   * A call, also of a procedure or an initial statement, whose type is then unknown.
   *
   * @param component absent when a system type calls a routine of its own
   * @param arguments a place for each parameter that is a reference
   */
  record Call(Routine routine, Optional<Value.Place> component, List<Value> arguments, Span span)
      implements OwnValue {
    @Override
    public Type type() {
      return routine.result().map(Variable::type).orElse(Predefined.UNKNOWN);
    }
  }

  /** A call of a standard routine. */
  record StandardCall(StandardRoutine routine, List<Value> arguments, Type type, Span span)
      implements OwnValue {}

  /**
   * A variable that is passed as a UNIV parameter whose words hold its bytes in another way. The
   * routine works on a converted copy, which is converted back when it returns.
   */
  record Viewed(Value.Place variable, Variable reference, Variable copy) implements OwnValue {
    @Override
    public Type type() {
      return copy.type();
    }
  }
}
