package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.edison.model.Argument;
import edison.compiler.edison.model.Call;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Formal;
import edison.compiler.edison.model.Heading;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Procedure;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.model.Variable;
import edison.compiler.edison.syntax.Expression;
import edison.compiler.scan.Name;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Checks calls and their arguments. */
final class CallChecker {
  private static final Set<String> OUTPUT_NAMES =
      Set.of("write", "display", "print", "put", "out", "output");

  private final Scopes scopes;
  private final Reporter reporter;
  private final ExpressionChecker expressions;
  private final PlaceChecker places;

  /** The parameters and arguments whose headings have been compared, and need not be again. */
  private final Set<List<Procedure>> compared = new HashSet<>();

  CallChecker(
      Scopes scopes, Reporter reporter, ExpressionChecker expressions, PlaceChecker places) {
    this.scopes = scopes;
    this.reporter = reporter;
    this.expressions = expressions;
    this.places = places;
  }

  /** A call that stands as a statement; absent if it names no procedure. */
  Optional<Call> statement(Expression.Named named) {
    Optional<Entity> found = scopes.find(named.name());
    if (found.isPresent()) {
      Entity entity = found.get();
      if (entity.kind() == Entity.Kind.PROCEDURE) {
        return Optional.of(call(entity, named));
      }
      reporter.report(notStatement(named, entity));
    }
    expressions.discard(named.arguments());
    return Optional.empty();
  }

  private static Diagnostic notStatement(Expression.Named named, Entity entity) {
    if (entity instanceof Variable && named.arguments().isEmpty()) {
      String particulars = "expected ':=' after the variable " + named.name().quoted();
      return Diagnostic.error(Mistake.INVALID_SYNTAX, named.span(), particulars);
    }
    Diagnostic error = notCallable(named.name(), entity, "a procedure");
    return entity.kind() == Entity.Kind.FUNCTION
        ? error.withHelp("its value must be used; assign it to a variable")
        : error;
  }

  static Diagnostic notCallable(Name name, Entity entity, String wanted) {
    Diagnostic error = Reporter.wrongKindError(name, entity, wanted);
    return entity instanceof Variable variable && variable.type() instanceof Type.ArrayOf
        ? error.withHelp("an index stands in square brackets: " + name.text() + "[...]")
        : error;
  }

  Value function(Entity function, Expression.Named named) {
    Call call = call(function, named);
    return new Value.Result(call.heading().result().orElseThrow(), call);
  }

  private Call call(Entity callee, Expression.Named named) {
    Heading heading =
        callee instanceof Procedure procedure
            ? procedure.heading()
            : ((StandardProcedure) callee).heading();
    List<Argument> arguments = new ArrayList<>(named.arguments().size());
    if (heading.parameters().size() == named.arguments().size()) {
      for (Expression expression : named.arguments()) {
        arguments.add(argument(callee, heading.parameters().get(arguments.size()), expression));
      }
    } else {
      if (isComplete(named) && reporter.isHeard(named.span())) {
        reporter.report(wrongCount(callee, heading, named));
      }
      expressions.discard(named.arguments());
    }
    return new Call(callee, heading, arguments, named.span());
  }

  /** Whether a list is as it was meant, so that its length can be complained of. */
  static boolean isComplete(Expression.Named named) {
    for (Expression argument : named.arguments()) {
      if (argument instanceof Expression.Faulty) {
        return false;
      }
    }
    return true;
  }

  private static Diagnostic wrongCount(Entity callee, Heading heading, Expression.Named named) {
    int wanted = heading.parameters().size();
    int given = named.arguments().size();
    String particulars =
        "%s takes %s, but is given %s"
            .formatted(
                named.name().quoted(),
                wanted == 0 ? "no arguments" : Wording.count(wanted, "argument"),
                given == 0 ? "none" : given);
    Mistake mistake = callee instanceof Procedure ? Mistake.INVALID_CALL : Mistake.INVALID_SYNTAX;
    Diagnostic error =
        Reporter.declaredAt(Diagnostic.error(mistake, named.span(), particulars), callee);
    if (given > wanted && hasString(named.arguments())) {
      return error.withHelp(
          "each character of a string is one argument; to pass it whole, declare an array type"
              + " and write line('...')");
    }
    return callee instanceof Procedure ? error : error.withHelp("it is " + callee.description());
  }

  /** Only the characters of one string lie directly side by side. */
  private static boolean hasString(List<Expression> arguments) {
    for (int index = 1; index < arguments.size(); index++) {
      if (arguments.get(index - 1).span().end() == arguments.get(index).span().start()) {
        return true;
      }
    }
    return false;
  }

  private Argument argument(Entity callee, Formal formal, Expression expression) {
    if (!(formal instanceof Variable parameter)) {
      return procedureArgument((Procedure) formal, expression);
    }
    Argument argument;
    Type type;
    if (parameter.isReference()) {
      Optional<Place> place = places.place(expression);
      argument = place.isPresent() ? place.get() : Value.UNKNOWN;
      type = place.isPresent() ? place.get().type() : Type.UNKNOWN;
    } else {
      Value value = expressions.value(expression);
      argument = value;
      type = value.type();
    }
    if (!type.fits(parameter.type())) {
      String role = "the argument " + Reporter.quoted(parameter) + " of " + Reporter.quoted(callee);
      if (parameter.isReference()) {
        reporter.variableMismatch(expression.span(), role, parameter.type(), type);
      } else if (parameter.type() == Type.CHAR && type == Type.INT && isOutput(callee)) {
        reporter.report(
            Reporter.mismatchError(expression.span(), role, Type.CHAR, type)
                .withHelp(
                    "to print a number, call writeint(write, n, 1), and add to the program's"
                        + " parameters: proc writeint(proc write(c: char); value, length: int)"));
      } else {
        reporter.mismatch(expression.span(), role, parameter.type(), type);
      }
    }
    return argument;
  }

  /** Such a procedure would take a converted number for a character's code. */
  private static boolean isOutput(Entity callee) {
    return OUTPUT_NAMES.contains(callee.name().toLowerCase(Locale.ROOT));
  }

  private Argument procedureArgument(Procedure formal, Expression expression) {
    if (!(expression instanceof Expression.Named named) || !named.arguments().isEmpty()) {
      if (!(expression instanceof Expression.Faulty)) {
        String particulars =
            "the argument " + Reporter.quoted(formal) + " must be a procedure's name alone";
        reporter.error(Mistake.INVALID_SYNTAX, expression.span(), particulars);
      }
      return Value.UNKNOWN;
    }
    Optional<Entity> found = scopes.find(named.name());
    if (found.isEmpty()) {
      return Value.UNKNOWN;
    } else if (found.get() instanceof Procedure actual) {
      compareHeadings(formal, actual, named.name());
      return new Argument.Passed(actual);
    } else if (found.get() instanceof StandardProcedure) {
      String particulars =
          "the standard procedure " + named.name().quoted() + " cannot be an argument";
      reporter.report(
          Diagnostic.error(Mistake.INVALID_TYPE, named.span(), particulars)
              .withHelp("declare a procedure that calls it, and pass that"));
    } else {
      reporter.wrongKind(named.name(), found.get(), "a procedure");
    }
    return Value.UNKNOWN;
  }

  private void compareHeadings(Procedure formal, Procedure actual, Name name) {
    if (!compared.add(List.of(formal, actual))) {
      return;
    }
    Heading.Match match = formal.heading().match(actual.heading());
    if (match != Heading.Match.SAME && reporter.isHeard(name.span())) {
      String subject = name.quoted() + " and the parameter " + Reporter.quoted(formal);
      Diagnostic message =
          Reporter.headingsDiffer(Mistake.INVALID_TYPE, name.span(), subject, match);
      reporter.report(Reporter.declaredAt(Reporter.declaredAt(message, actual), formal));
    }
  }
}
