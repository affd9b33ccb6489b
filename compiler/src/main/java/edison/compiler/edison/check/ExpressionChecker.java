package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Constant;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.Frame;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.model.Variable;
import edison.compiler.edison.syntax.Expression;
import edison.compiler.edison.syntax.Symbol;
import edison.compiler.scan.Name;
import edison.vm.code.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives expressions their types. */
final class ExpressionChecker {
  private final Scopes scopes;
  private final Reporter reporter;
  private final Operators operators;
  private final PlaceChecker places;
  private final CallChecker calls;
  private final ConstructorChecker constructors;

  /** Takes the frames of the complete procedures around the checker's place, as they change. */
  ExpressionChecker(Scopes scopes, Reporter reporter, Iterable<Frame> frames) {
    this.scopes = scopes;
    this.reporter = reporter;
    this.operators = new Operators(reporter);
    this.places = new PlaceChecker(scopes, reporter, this, frames);
    this.calls = new CallChecker(scopes, reporter, this, places);
    this.constructors = new ConstructorChecker(reporter, this);
  }

  PlaceChecker places() {
    return places;
  }

  CallChecker calls() {
    return calls;
  }

  Value value(Expression expression) {
    if (expression instanceof Expression.Named named) {
      return named(named);
    } else if (expression instanceof Expression.Numeral numeral) {
      return new Value.Literal(Type.INT, numeral.value());
    } else if (expression instanceof Expression.Graphic graphic) {
      return new Value.Literal(Type.CHAR, graphic.value());
    } else if (expression instanceof Expression.Chain chain) {
      return chain(chain);
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      return value(parenthesized.inner());
    } else if (expression instanceof Expression.Prefixed prefixed) {
      return prefixed(prefixed);
    } else if (places.isVariable(expression)) {
      Optional<Place> place = places.place(expression);
      return place.isPresent() ? new Value.Content(place.get().type(), place.get()) : Value.UNKNOWN;
    } else if (expression instanceof Expression.Selection selection) {
      return retypedFactor(selection);
    }
    return Value.UNKNOWN;
  }

  /** Checks expressions that have no use, for their own mistakes and for the editor. */
  void discard(List<Expression> expressions) {
    for (Expression expression : expressions) {
      if (expression instanceof Expression.Named named && named.arguments().isEmpty()) {
        scopes.find(named.name());
      } else {
        value(expression);
      }
    }
  }

  /** A numeral, a character, the name of a constant or {@code char(n)}. */
  Value.Literal constant(Expression expression) {
    if (!(expression instanceof Expression.Named named)) {
      return value(expression) instanceof Value.Literal literal ? literal : unknownConstant();
    }
    Optional<Entity> entity = scopes.find(named.name());
    if (entity.isEmpty()) {
      return unknownConstant();
    }
    if (entity.get() instanceof Constant constant && named.arguments().isEmpty()) {
      return new Value.Literal(constant.type(), constant.value());
    }
    if (entity.get() == Type.CHAR
        && named.arguments().size() == 1
        && named.arguments().get(0) instanceof Expression.Numeral numeral) {
      return new Value.Literal(Type.CHAR, numeral.value());
    }
    if (!CallChecker.isComplete(named)) {
      return unknownConstant();
    }
    if (entity.get() == Type.CHAR || entity.get() instanceof Constant) {
      String particulars = "the only constant with parentheses is char(n), where n is a numeral";
      reporter.error(Mistake.INVALID_SYNTAX, named.span(), particulars);
    } else {
      reporter.wrongKind(named.name(), entity.get(), "a constant");
    }
    return unknownConstant();
  }

  private static Value.Literal unknownConstant() {
    return new Value.Literal(Type.UNKNOWN, 0);
  }

  private Value named(Expression.Named named) {
    Entity entity = scopes.find(named.name()).orElse(Type.UNKNOWN);
    boolean bare = named.arguments().isEmpty();
    if (bare && entity instanceof Variable variable) {
      return new Value.Content(
          variable.type(), new Place(variable, List.of(), variable.type(), named.span()));
    } else if (bare && entity instanceof Constant constant) {
      return new Value.Literal(constant.type(), constant.value());
    } else if (entity instanceof Type type) {
      return constructors.construct(type, named);
    } else if (entity.kind() == Entity.Kind.FUNCTION) {
      return calls.function(entity, named);
    }
    reporter.report(noValue(named.name(), entity));
    discard(named.arguments());
    return Value.UNKNOWN;
  }

  private static Diagnostic noValue(Name name, Entity entity) {
    if (entity instanceof Field) {
      return Reporter.wrongKindError(name, entity, "a value")
          .withHelp("write a record variable and a period before it");
    } else if (entity.kind() == Entity.Kind.PROCEDURE) {
      return Reporter.wrongKindError(name, entity, "a function: it gives no value");
    }
    return CallChecker.notCallable(name, entity, "a function");
  }

  private Value chain(Expression.Chain chain) {
    Value first = value(chain.first());
    Type type = first.type();
    List<Value.Operation> operations = new ArrayList<>(chain.links().size());
    for (Expression.Link link : chain.links()) {
      Value operand = value(link.operand());
      Opcode opcode = Operators.opcode(link.operator(), type);
      operations.add(new Value.Operation(opcode, operand, link.place()));
      type = operators.result(type, link, operand.type());
    }
    return new Value.Chain(type, first, operations);
  }

  private Value prefixed(Expression.Prefixed prefixed) {
    Symbol operator = prefixed.operator();
    Type wanted = operator == Symbol.NOT ? Type.BOOL : Type.INT;
    Value operand = value(prefixed.operand());
    if (!operand.type().fits(wanted)) {
      String particulars =
          operator.quoted()
              + " takes "
              + Reporter.quoted(wanted)
              + ", not "
              + Reporter.quoted(operand.type());
      Diagnostic error = Diagnostic.error(Mistake.INVALID_TYPE, prefixed.span(), particulars);
      reporter.report(
          operator == Symbol.NOT
              ? error.withHelp("'not' binds tighter than a relation: write not (a = b)")
              : error);
      return Value.UNKNOWN;
    }
    if (operator == Symbol.PLUS) {
      return operand;
    }
    Opcode opcode = operator == Symbol.NOT ? Opcode.NOT : Opcode.MINUS;
    return new Value.Unary(operand.type(), opcode, operand, prefixed.span());
  }

  private Value retypedFactor(Expression.Selection selection) {
    Value value = value(selection.base());
    Type type = value.type();
    for (Expression.Selector selector : selection.selectors()) {
      if (selector instanceof Expression.Retyping retyping) {
        type = places.retype(type, retyping);
        continue;
      }
      if (type != Type.UNKNOWN) {
        reporter.report(
            Diagnostic.error(
                    Mistake.INVALID_SYNTAX,
                    selector.span(),
                    "only a variable has fields or elements")
                .withHelp("assign the value to a variable first"));
      }
      if (selector instanceof Expression.Index index) {
        value(index.index());
      }
      type = Type.UNKNOWN;
    }
    return new Value.Retyped(type, value);
  }
}
