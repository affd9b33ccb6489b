package edison.compiler.superpascal.check;

import edison.compiler.flow.Flow;
import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Value.Place;
import edison.compiler.pascal.model.Variable;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.OwnValue;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Required;
import edison.compiler.superpascal.model.RequiredRoutine;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.syntax.ErrorClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks expressions, variables, constants and the arguments of declared routines. */
final class ExpressionChecker {
  private final Reporter reporter;
  private final Scopes scopes;
  private final VariableRules rules;
  private final Assigned assigned;
  private final Flow flow;
  private final Operators operators;

  ExpressionChecker(
      Reporter reporter, Scopes scopes, VariableRules rules, Assigned assigned, Flow flow) {
    this.reporter = reporter;
    this.scopes = scopes;
    this.rules = rules;
    this.assigned = assigned;
    this.flow = flow;
    operators = new Operators(reporter);
  }

  Value value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal(literal);
    } else if (expression instanceof Expression.Named named) {
      return named(named.name());
    } else if (expression instanceof Expression.Applied call
        && call.target() instanceof Expression.Named function) {
      return functionCall(
          function.name(), scopes.find(function.name()), call.arguments(), call.span());
    } else if (expression instanceof Expression.Unary unary) {
      return operators.unary(unary, value(unary.operand()));
    } else if (expression instanceof Expression.Binary binary) {
      return operators.binary(binary, value(binary.left()), value(binary.right()));
    } else if (expression instanceof Expression.Enclosed enclosed) {
      return value(enclosed.inner());
    }
    Optional<Place> place = place(expression);
    return place.isPresent() ? used(place.get(), expression.span()) : Predefined.FAULTY;
  }

  private static Value literal(Expression.Literal literal) {
    String text = literal.text();
    return switch (literal.form()) {
      case INTEGER -> new Value.Ordinal(Integer.parseInt(text), Predefined.INTEGER);
      case REAL -> Predefined.real(Double.parseDouble(text));
      case QUOTED ->
          text.length() == 1
              ? new Value.Ordinal(text.charAt(0), Predefined.CHAR)
              : new Value.Text(text, Predefined.STRING);
    };
  }

  /** A value that can be assigned to a variable of a type. */
  Value valueOf(Type type, Expression expression) {
    Value value = value(expression);
    return require(type, type == Predefined.REAL ? Operators.asReal(value) : value, expression);
  }

  Value ordinal(Expression expression) {
    return requireOrdinal(value(expression), expression);
  }

  Value require(Type type, Value value, Expression expression) {
    if (type == value.type() || type == Predefined.UNKNOWN || value.type() == Predefined.UNKNOWN) {
      return value;
    }
    reporter.wrongType(expression.span(), type, value.type());
    return Predefined.FAULTY;
  }

  private Value requireOrdinal(Value value, Expression expression) {
    if (value.type().isOrdinal()) {
      return value;
    }
    reporter.wrongType(expression.span(), "an ordinal type", value.type());
    return Predefined.FAULTY;
  }

  Value constant(Expression expression) {
    if (expression instanceof Expression.Unary unary) {
      return operators.unary(unary, constant(unary.operand()));
    }
    if (!(expression instanceof Expression.Named named)) {
      return value(expression);
    }
    Entity entity = scopes.find(named.name());
    if (entity instanceof Entity.Constant constant) {
      return constant.value();
    }
    reporter.wrongKind(named.name(), entity, "a constant");
    return Predefined.FAULTY;
  }

  Value.Ordinal ordinalConstant(Expression expression) {
    return (Value.Ordinal) requireOrdinal(constant(expression), expression);
  }

  /** A variable that is about to be changed; its former value counts as used unless it is whole. */
  Optional<Place> target(Expression expression) {
    Optional<Place> place = place(expression);
    if (place.isPresent()) {
      rules.target(place.get().entire(), expression.span());
      if (!(place.get() instanceof Value.Entire)) {
        assigned.use(place.get().entire());
      }
    }
    return place;
  }

  private Value used(Place place, Span span) {
    rules.operand(place.entire(), span);
    flow.read(place.entire(), span);
    assigned.use(place.entire());
    return place;
  }

  private Value named(Name name) {
    Entity entity = scopes.find(name);
    if (entity instanceof Entity.Constant constant) {
      return constant.value();
    } else if (entity instanceof Variable variable) {
      return used(new Value.Entire(variable), name.span());
    } else if (entity.kind() != Declaration.Kind.FUNCTION) {
      reporter.wrongKind(name, entity, "a value");
      return Predefined.FAULTY;
    }
    return functionCall(name, entity, List.of(), name.span());
  }

  private Optional<Place> place(Expression expression) {
    if (expression instanceof Expression.Named named) {
      Entity entity = scopes.find(named.name());
      if (entity instanceof Variable variable) {
        return Optional.of(new Value.Entire(variable));
      }
      reporter.wrongKind(named.name(), entity, "a variable");
    } else if (expression instanceof Expression.Indexed indexed) {
      return element(place(indexed.array()), indexed);
    } else if (expression instanceof Expression.Selected selected) {
      return place(selected.whole()).flatMap(record -> part(record, selected));
    } else if (!(expression instanceof Expression.Faulty)
        && value(expression).type() != Predefined.UNKNOWN) {
      reporter.report(
          ErrorClass.SYNTAX, expression.span(), "expected a variable, found an expression");
    }
    return Optional.empty();
  }

  private Optional<Place> element(Optional<Place> array, Expression.Indexed indexed) {
    Value index = value(indexed.index());
    if (array.isPresent() && array.get().type() instanceof ArrayType form) {
      require(form.index(), index, indexed.index());
      return Optional.of(new Value.Element(array.get(), form, index, indexed.index().span()));
    }
    array.ifPresent(found -> refuseSelector(indexed.array(), found.type(), "an array"));
    return Optional.empty();
  }

  private Optional<Place> part(Place record, Expression.Selected selected) {
    if (record.type() instanceof RecordType form) {
      return scopes
          .field(selected.part(), form)
          .map(field -> new Value.Part(record, field.offset(), field.type(), selected.span()));
    }
    refuseSelector(selected.whole(), record.type(), "a record");
    return Optional.empty();
  }

  private void refuseSelector(Expression variable, Type type, String wanted) {
    if (type != Predefined.UNKNOWN) {
      reporter.report(
          ErrorClass.IDENTIFIER_KIND,
          variable.span(),
          "this is of type " + type.name() + ", which is not " + wanted);
    }
  }

  private Value functionCall(Name name, Entity entity, List<Expression> arguments, Span span) {
    if (entity instanceof Routine routine && routine.result().isPresent()) {
      return call(name, routine, arguments, span)
          .<Value>map(call -> call)
          .orElse(Predefined.FAULTY);
    }
    if (entity instanceof RequiredRoutine required && required.routine().isFunction()) {
      return requiredCall(name, required.routine(), arguments, span);
    }
    reporter.wrongKind(name, entity, "a function");
    arguments.forEach(this::value);
    return Predefined.FAULTY;
  }

  Optional<OwnValue.Call> call(Name name, Routine routine, List<Expression> arguments, Span span) {
    List<Variable> parameters = routine.parameters();
    if (!hasCount(name, parameters.size(), arguments)) {
      return Optional.empty();
    }
    List<Value> values = new ArrayList<>();
    List<Map.Entry<Variable, Span>> references = new ArrayList<>();
    for (Expression argument : arguments) {
      Variable parameter = parameters.get(values.size());
      Optional<Place> place = parameter.isReference() ? target(argument) : Optional.empty();
      if (place.isPresent()) {
        assigned.use(place.get().entire());
        references.add(Map.entry(place.get().entire(), argument.span()));
        values.add(require(parameter.type(), place.get(), argument));
      } else {
        values.add(
            parameter.isReference() ? Predefined.FAULTY : valueOf(parameter.type(), argument));
      }
    }
    rules.call(routine, span, references);
    references.forEach(reference -> flow.lend(reference.getKey()));
    flow.call(routine, span);
    Type type = routine.result().map(Variable::type).orElse(Predefined.UNKNOWN);
    return Optional.of(new OwnValue.Call(routine, values, type, span));
  }

  private boolean hasCount(Name routine, int count, List<Expression> arguments) {
    if (arguments.size() != count) {
      reporter.wrongCount(routine, Reporter.arguments(count), arguments.size());
      arguments.forEach(this::value);
    }
    return arguments.size() == count;
  }

  private Value requiredCall(Name name, Required function, List<Expression> arguments, Span span) {
    boolean isOfInput = function == Required.EOF || function == Required.EOLN;
    if (!hasCount(name, isOfInput ? 0 : 1, arguments)) {
      return Predefined.FAULTY;
    }
    if (isOfInput) {
      rules.operand(rules.input, span);
      return new OwnValue.RequiredCall(function, List.of(), Predefined.BOOLEAN, span);
    }
    Value argument = requiredArgument(function, arguments.get(0));
    Type type =
        switch (function) {
          case CHR -> Predefined.CHAR;
          case ODD -> Predefined.BOOLEAN;
          case ORD, ROUND, TRUNC -> Predefined.INTEGER;
          default -> argument.type();
        };
    if (function == Required.ORD && argument instanceof Value.Ordinal constant) {
      return new Value.Ordinal(constant.number(), type);
    }
    return new OwnValue.RequiredCall(function, List.of(argument), type, span);
  }

  private Value requiredArgument(Required function, Expression argument) {
    return switch (function) {
      case CHR, ODD -> valueOf(Predefined.INTEGER, argument);
      case ORD, PRED, SUCC -> ordinal(argument);
      case ABS, SQR -> {
        Value number = value(argument);
        if (!Predefined.isNumeric(number.type())) {
          reporter.wrongType(argument.span(), "integer or real", number.type());
        }
        yield Predefined.isNumeric(number.type()) ? number : Predefined.FAULTY;
      }
      default -> valueOf(Predefined.REAL, argument);
    };
  }
}
