package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Active;
import edison.compiler.concurrentpascal.model.Cells;
import edison.compiler.concurrentpascal.model.Measure;
import edison.compiler.concurrentpascal.model.OwnValue;
import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Checks who may call what, and with which arguments. */
final class Calls {
  /** An operation and a result. */
  private static final int LEAST_IO_WORDS = 2;

  private final Scope scope;
  private final Findings findings;
  private final Designators designators;
  private final Function<Expression, Value> values;

  Calls(Scope scope, Designators designators, Function<Expression, Value> values) {
    this.scope = scope;
    this.findings = scope.findings();
    this.designators = designators;
    this.values = values;
  }

  /** Checks a call in a place where either a function or a procedure is wanted. */
  Value call(Meaning meaning, Expression.Applied call, Declaration.Kind wanted) {
    Span name = call.target().span();
    if (meaning instanceof Meaning.Callable callable) {
      if (isOfKind(callable.routine(), wanted, name) && mayCall(callable, name)) {
        return declaredCall(callable.routine(), callable.component(), call);
      }
    } else if (meaning instanceof Meaning.Standard standard) {
      if (isOfKind(standard.routine(), wanted, name) && mayCall(standard.routine(), name)) {
        return standardCall(standard.routine(), call);
      }
    } else if (meaning instanceof Meaning.OfType type) {
      refuse(name, type.type().name() + " is a type");
    } else if (!meaning.equals(Meaning.LOST)) {
      refuse(name, "this is not a " + wordFor(wanted));
    }
    return abandon(call);
  }

  Value initialization(Expression.Applied call) {
    Span span = call.target().span();
    Optional<Meaning.Stored> variable = designators.variable(call.target());
    Type type = variable.map(stored -> stored.place().type()).orElse(Predefined.UNKNOWN);
    if (type instanceof SystemType system) {
      if (variable.get().right() == Meaning.Right.OWN) {
        return declaredCall(system.initial(), Optional.of(variable.get().place()), call);
      }
      findings.error(
          ErrorClass.INVALID_INITIALIZATION,
          span,
          "a parameter is initialized by the system type that declares its variable");
    } else if (type != Predefined.UNKNOWN) {
      findings.error(
          ErrorClass.INVALID_INITIALIZATION,
          span,
          "expected a class, monitor or process, found " + type.name());
    }
    return abandon(call);
  }

  private Value abandon(Expression.Applied call) {
    call.arguments().forEach(designators::meaningOf);
    return Predefined.FAULTY;
  }

  private boolean isOfKind(Entity routine, Declaration.Kind wanted, Span name) {
    return routine.kind() == wanted
        || refuse(
            name,
            "%s is a %s, and a %s is needed here"
                .formatted(routine.name(), wordFor(routine.kind()), wordFor(wanted)));
  }

  private static String wordFor(Declaration.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private boolean mayCall(Meaning.Callable callable, Span name) {
    Routine routine = callable.routine();
    if (routine == scope.routine()) {
      return refuse(name, routine.name() + " cannot call itself", Hints.onHiding(routine));
    } else if (routine.isEntry() && routine.owner().kind() == Active.PROCESS) {
      return refuse(name, "only a sequential program can call the process entry " + routine.name());
    } else if (routine.isEntry() && callable.component().isEmpty()) {
      return refuse(
          name,
          "a " + routine.owner().kindName() + " cannot call its own entry " + routine.name(),
          Hints.onHiding(routine)
              .or(() -> Optional.of("move what both need to a routine that is no entry")));
    }
    return true;
  }

  private boolean mayCall(StandardRoutine routine, Span name) {
    boolean inMonitor = scope.owner().isMonitor();
    if (routine == StandardRoutine.CONTINUE && !(inMonitor && scope.routine().isEntry())) {
      return refuse(name, "only a monitor entry can call CONTINUE");
    }
    return routine != StandardRoutine.DELAY
        || inMonitor
        || refuse(name, "only a monitor can call DELAY");
  }

  private boolean refuse(Span name, String particulars) {
    return refuse(name, particulars, Optional.empty());
  }

  private boolean refuse(Span name, String particulars, Optional<String> help) {
    findings.error(ErrorClass.INVALID_NAME_USAGE, name, particulars, help);
    return false;
  }

  private boolean hasArguments(int count, Entity routine, Expression.Applied call) {
    int given = call.arguments().size();
    if (given != count) {
      findings.error(
          Mistake.INVALID_CALL,
          call.span(),
          "%s takes %d argument%s, not %d"
              .formatted(routine.name(), count, count == 1 ? "" : "s", given),
          Hints.onArgumentCount(routine));
    }
    return given == count;
  }

  private Value declaredCall(
      Routine routine, Optional<Value.Place> component, Expression.Applied call) {
    if (!hasArguments(routine.formals().size(), routine, call)) {
      return abandon(call);
    }
    List<Value> arguments = new ArrayList<>();
    for (Routine.Formal formal : routine.formals()) {
      arguments.add(argument(formal, call.arguments().get(arguments.size())));
    }
    findings.flow().call(routine, call.span());
    return new OwnValue.Call(routine, component, arguments, call.span());
  }

  private Value argument(Routine.Formal formal, Expression argument) {
    Type wanted = formal.variable().type();
    boolean constant = formal.variable().use() == Variable.Use.VALUE_PARAMETER;
    Value value = constant ? values.apply(argument) : changeable(argument);
    Type found = value.type();
    if (formal.universal()) {
      requireUniversal(wanted, found, argument.span());
      if (!constant
          && value instanceof Value.Place place
          && !Measure.of(wanted).cells().equals(Measure.of(found).cells())) {
        Routine caller = scope.routine();
        return new OwnValue.Viewed(
            place, caller.frame().addHiddenReference(found), caller.frame().addHidden(wanted));
      }
    } else if (!(constant && Predefined.isString(wanted) && Predefined.isString(found))) {
      findings.requireType(wanted, found, argument.span());
    }
    return value;
  }

  private void requireUniversal(Type wanted, Type found, Span span) {
    int bytes = Measure.of(wanted).bytes();
    if (found.isActive()) {
      findings.mismatch("a passive value", found, span);
    } else if (wanted != Predefined.UNKNOWN
        && found != Predefined.UNKNOWN
        && Measure.of(found).bytes() != bytes) {
      findings.error(
          ErrorClass.OPERAND_TYPE,
          span,
          "UNIV %s takes %d bytes, and %s has %d"
              .formatted(wanted.name(), bytes, found.name(), Measure.of(found).bytes()));
    } else if (!Measure.of(wanted).cells().canBecome(Measure.of(found).cells())
        && !Predefined.areCompatible(wanted, found)) {
      findings.error(
          Mistake.LIMIT_EXCEEDED,
          span,
          "UNIV converts types of at most %d bytes, in at most %d stretches of like components"
              .formatted(Cells.MAX_BYTES, Cells.MAX_RUNS));
    }
  }

  private Value changeable(Expression argument) {
    Optional<Value.Place> place =
        designators.changeable(designators.meaningOf(argument), argument.span());
    place.ifPresent(variable -> findings.flow().lend(variable.entire()));
    return place.map(Value.class::cast).orElse(Predefined.FAULTY);
  }

  private Value standardCall(StandardRoutine routine, Expression.Applied call) {
    if (!hasArguments(routine.wanted().size(), routine, call)) {
      return abandon(call);
    }
    List<Value> arguments = new ArrayList<>();
    for (StandardRoutine.Wanted wanted : routine.wanted()) {
      arguments.add(standardArgument(wanted, call.arguments().get(arguments.size())));
    }
    if (routine == StandardRoutine.IO && arguments.get(1).type().words() < LEAST_IO_WORDS) {
      findings.mismatch(
          "a record of an operation, a result and an argument",
          arguments.get(1).type(),
          call.arguments().get(1).span());
    }
    return new OwnValue.StandardCall(routine, arguments, routine.resultFor(arguments), call.span());
  }

  private Value standardArgument(StandardRoutine.Wanted wanted, Expression argument) {
    Value value =
        switch (wanted) {
          case QUEUE_VARIABLE, PASSIVE_VARIABLE -> changeable(argument);
          default -> values.apply(argument);
        };
    Type found = value.type();
    Span span = argument.span();
    switch (wanted) {
      case INTEGER -> findings.requireType(Predefined.INTEGER, found, span);
      case CHAR -> {
        if (!Predefined.areCompatible(Predefined.CHAR, found)) {
          findings.error(
              ErrorClass.OPERAND_TYPE,
              span,
              "expected CHAR, found " + found.name(),
              Optional.of("a parameter of type UNIV INTEGER gives any other ordinal value"));
        }
      }
      case REAL -> findings.requireType(Predefined.REAL, found, span);
      case QUEUE, QUEUE_VARIABLE -> findings.requireType(Predefined.QUEUE, found, span);
      case ORDINAL -> findings.requireOrdinal(found, span);
      case NUMBER -> {
        if (!Operators.isNumber(found)) {
          findings.mismatch("INTEGER or REAL", found, span);
        }
      }
      case PASSIVE_VARIABLE -> {
        if (found.isActive()) {
          findings.mismatch("a passive variable", found, span);
        }
      }
    }
    return value;
  }
}
