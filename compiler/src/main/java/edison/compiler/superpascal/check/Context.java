package edison.compiler.superpascal.check;

import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Frame;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.model.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The variable context of a piece of program: the entire variables that it may assign, and those
 * whose values it may use. Each is kept with the first place that does so.
 */
final class Context {
  /**
   * A place where a variable is used.
   *
   * @param callee the routine whose call this is, if the variable is an implicit parameter of it
   */
  record Use(Span span, Optional<Routine> callee) {}

  final Map<Variable, Use> targets = new LinkedHashMap<>();
  final Map<Variable, Use> operands = new LinkedHashMap<>();

  void addAll(Context inner) {
    inner.targets.forEach(targets::putIfAbsent);
    inner.operands.forEach(operands::putIfAbsent);
  }

  /** Drops the variables of a frame and of those inside it. */
  void dropFrom(Frame frame) {
    targets.keySet().removeIf(variable -> variable.frame().level() >= frame.level());
    operands.keySet().removeIf(variable -> variable.frame().level() >= frame.level());
  }

  /** Where a variable is assigned, or else where it is used. */
  Optional<Use> useOf(Variable variable) {
    return Optional.ofNullable(targets.getOrDefault(variable, operands.get(variable)));
  }

  Optional<Variable> anyVariable() {
    return Stream.concat(targets.keySet().stream(), operands.keySet().stream()).findFirst();
  }
}
