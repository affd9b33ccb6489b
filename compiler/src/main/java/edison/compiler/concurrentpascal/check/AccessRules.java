package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Active;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.syntax.Formals;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.Type;
import edison.compiler.source.Span;
import java.util.Optional;

/**
 * Where a variable or parameter of each type may be declared. With the scope rules, these make sure
 * that processes share nothing but monitors.
 */
final class AccessRules {
  private AccessRules() {}

  static void checkVariable(Scope scope, Type type, boolean entry, Span span) {
    Findings findings = scope.findings();
    if (entry && (scope.isInRoutine() || scope.owner().kind() != Active.CLASS)) {
      findings.error(
          ErrorClass.INVALID_ENTRY_VARIABLE,
          span,
          "only a permanent variable of a class can be an entry");
    } else if (entry && type.isActive()) {
      findings.error(
          ErrorClass.INVALID_ENTRY_VARIABLE,
          span,
          "an entry is passive, and " + type.name() + " is not");
    } else if (scope.isInRoutine() && type.isActive()) {
      findings.error(
          ErrorClass.ACTIVE_VARIABLE,
          span,
          "a variable of a routine is temporary, so it cannot hold a queue, class, monitor or process");
    } else if (Active.QUEUE.isPartOf(type) && !scope.owner().isMonitor()) {
      findings.error(ErrorClass.QUEUE_VARIABLE, span, "only a monitor can have a queue");
    } else if (Active.PROCESS.isPartOf(type) && !scope.isInInitialProcess()) {
      findings.error(
          ErrorClass.NESTED_PROCESS, span, "only the initial process can have a process variable");
    }
  }

  static void checkParameter(
      Findings findings, Routine routine, boolean ofFunction, Formals formals, Type type) {
    objection(routine, ofFunction, formals, type)
        .ifPresent(
            text ->
                findings.error(ErrorClass.INVALID_PARAMETER, formals.names().get(0).span(), text));
  }

  private static Optional<String> objection(
      Routine routine, boolean ofFunction, Formals formals, Type type) {
    if (routine.role() == Routine.Role.INITIAL && formals.variable()) {
      return Optional.of("the parameters of a system type are constant");
    } else if (routine.role() == Routine.Role.INITIAL && !isAccessRight(type, routine.owner())) {
      String others =
          routine.owner().kind() == Active.CLASS
              ? "sets, monitors and classes"
              : "sets and monitors";
      return Optional.of(
          "a %s takes enumerations, reals, %s, but not %s"
              .formatted(routine.owner().kindName(), others, type.name()));
    } else if (ofFunction && formals.variable()) {
      return Optional.of("the parameters of a function are constant");
    } else if (routine.isEntry() && Active.QUEUE.isPartOf(type)) {
      return Optional.of("a queue cannot be passed to a routine entry");
    } else if (formals.universal() && type.isActive()) {
      return Optional.of("a UNIV parameter is passive, and " + type.name() + " is not");
    } else if (routine.role() == Routine.Role.PROGRAM && type.isActive()) {
      return Optional.of("the parameters of a program are passive, and " + type.name() + " is not");
    }
    return Optional.empty();
  }

  private static boolean isAccessRight(Type type, SystemType taker) {
    if (type instanceof SystemType system) {
      return system.isMonitor() || (system.kind() == Active.CLASS && taker.kind() == Active.CLASS);
    }
    return type instanceof OrdinalType
        || type instanceof SetType
        || type == Predefined.REAL
        || type == Predefined.UNKNOWN;
  }
}
