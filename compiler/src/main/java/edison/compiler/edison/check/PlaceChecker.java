package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.Wording;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.Frame;
import edison.compiler.edison.model.Place;
import edison.compiler.edison.model.Procedure;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Value;
import edison.compiler.edison.model.Variable;
import edison.compiler.edison.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.scope.NearestName;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks variable symbols: a whole variable and its selectors. */
final class PlaceChecker {
  private final Scopes scopes;
  private final Reporter reporter;
  private final ExpressionChecker expressions;
  private final Iterable<Frame> frames;

  PlaceChecker(
      Scopes scopes, Reporter reporter, ExpressionChecker expressions, Iterable<Frame> frames) {
    this.scopes = scopes;
    this.reporter = reporter;
    this.expressions = expressions;
    this.frames = frames;
  }

  /** Whether an expression begins with {@code val} or a variable's name, and has no operator. */
  boolean isVariable(Expression expression) {
    Expression base = base(expression);
    return base instanceof Expression.FunctionVariable
        || (base instanceof Expression.Named named
            && named.arguments().isEmpty()
            && scopes.peek(named.name()).orElse(Type.UNKNOWN) instanceof Variable);
  }

  private static Expression base(Expression expression) {
    return expression instanceof Expression.Selection selection ? selection.base() : expression;
  }

  /** The variable that an expression has to be; absent if it has a mistake. */
  Optional<Place> place(Expression expression) {
    Optional<Variable> whole = whole(base(expression));
    Type type = whole.isPresent() ? whole.get().type() : Type.UNKNOWN;
    List<Place.Selector> path = List.of();
    if (expression instanceof Expression.Selection selection) {
      path = new ArrayList<>(selection.selectors().size());
      for (Expression.Selector selector : selection.selectors()) {
        type = select(type, selector, path);
      }
    }
    return whole.isPresent()
        ? Optional.of(new Place(whole.get(), path, type, expression.span()))
        : Optional.empty();
  }

  private Optional<Variable> whole(Expression base) {
    if (base instanceof Expression.FunctionVariable result) {
      return functionVariable(result);
    }
    if (base instanceof Expression.Named named) {
      Optional<Entity> entity = scopes.find(named.name());
      if (entity.isPresent()) {
        if (entity.get() instanceof Variable variable && named.arguments().isEmpty()) {
          return Optional.of(variable);
        }
        reporter.report(notVariable(named.name(), entity.get()));
      }
      expressions.discard(named.arguments());
    } else if (expressions.value(base).type() != Type.UNKNOWN) {
      reporter.report(
          Diagnostic.error(
                  Mistake.INVALID_SYNTAX, base.span(), "expected a variable, found an expression")
              .withHelp("a var parameter stands for a variable, which the procedure may change"));
    }
    return Optional.empty();
  }

  private Diagnostic notVariable(Name name, Entity entity) {
    if (entity instanceof Variable) {
      return CallChecker.notCallable(name, entity, "a procedure");
    }
    Diagnostic error = Reporter.wrongKindError(name, entity, "a variable");
    if (entity instanceof Field) {
      return error.withHelp("write a record variable and a period before it");
    }
    return entity.kind() == Entity.Kind.FUNCTION && frameOf(entity).isPresent()
        ? error
            .withHelp("its result is the variable 'val " + name.text() + "'")
            .withReplacement("val " + name.text())
        : error;
  }

  private Optional<Frame> frameOf(Entity entity) {
    for (Frame frame : frames) {
      if (frame.procedure() == entity) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  private Optional<Variable> functionVariable(Expression.FunctionVariable symbol) {
    Name name = symbol.function();
    Optional<Entity> found = scopes.find(name);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Entity entity = found.get();
    Optional<Frame> frame = frameOf(entity);
    if (frame.isPresent() && frame.get().result().isPresent()) {
      return frame.get().result();
    }
    if (frame.isEmpty() && (entity instanceof Procedure || entity instanceof StandardProcedure)) {
      String particulars = "the result of " + name.quoted() + " is known only inside its own body";
      reporter.report(
          Reporter.declaredAt(
              Diagnostic.error(Mistake.INVALID_FUNCTION_VARIABLE, symbol.span(), particulars),
              entity));
    } else {
      Diagnostic error = Reporter.wrongKindError(name, entity, "a function");
      reporter.report(
          frame.isPresent()
              ? error.withHelp("give its heading a result type, as in ': int'")
              : error);
    }
    return Optional.empty();
  }

  private Type select(Type type, Expression.Selector selector, List<Place.Selector> path) {
    if (selector instanceof Expression.Index index) {
      return element(type, index, path);
    } else if (selector instanceof Expression.Field field) {
      return field(type, field, path);
    }
    return retype(type, (Expression.Retyping) selector);
  }

  private Type element(Type type, Expression.Index selector, List<Place.Selector> path) {
    Value index = expressions.value(selector.index());
    if (!(type instanceof Type.ArrayOf array)) {
      return notStructured(type, selector.span(), "an array has elements");
    }
    if (!index.type().fits(array.index())) {
      String role = "an index of " + Reporter.quoted(array);
      reporter.mismatch(selector.index().span(), role, array.index(), index.type());
    }
    path.add(new Place.Element(array, index, selector.span()));
    return array.element();
  }

  private Type field(Type type, Expression.Field selector, List<Place.Selector> path) {
    Name name = selector.name();
    if (!(type instanceof Type.RecordOf record)) {
      return notStructured(type, selector.span(), "a record has fields");
    }
    Optional<Field> own = record.field(name.key());
    if (own.isEmpty()) {
      if (!name.isMissing() && !scopes.isDoubtful(name) && reporter.isHeard(name.span())) {
        reportNoField(record, name);
      }
      return Type.UNKNOWN;
    }
    Field field = own.get();
    Optional<Entity> meaning = scopes.find(name);
    if (meaning.isPresent() && meaning.get() != field) {
      reporter.reportOnce(meaning.get(), hiddenField(name, field, meaning.get()));
    }
    path.add(new Place.Offset(field.offset()));
    return field.type();
  }

  private void reportNoField(Type.RecordOf record, Name name) {
    Mistake mistake =
        scopes.peek(name).isPresent() ? Mistake.INVALID_TYPE : Mistake.UNDECLARED_NAME;
    String particulars = Reporter.quoted(record) + " has no field " + name.quoted();
    Diagnostic error =
        Reporter.declaredAt(Diagnostic.error(mistake, name.span(), particulars), record);
    Optional<String> near =
        NearestName.among(record.fields().stream().map(Field::name).toList(), name.text());
    reporter.report(error.suggesting(near));
  }

  private static Diagnostic hiddenField(Name name, Field field, Entity hiding) {
    String particulars = "the field " + name.quoted() + " is hidden by " + hiding.noun();
    Diagnostic error =
        Diagnostic.error(Mistake.INVALID_TYPE, name.span(), particulars)
            .withNote(field.place().orElseThrow(), "the field is declared here");
    return (hiding.place().isEmpty()
            ? error
            : error.withNote(hiding.place().get(), "this hides it"))
        .withHelp("a field is an ordinary name, even after a period; rename one of the two");
  }

  private Type notStructured(Type type, Span span, String rule) {
    if (type != Type.UNKNOWN) {
      reporter.error(
          Mistake.INVALID_TYPE, span, "only " + rule + ", and this is " + Reporter.quoted(type));
    }
    return Type.UNKNOWN;
  }

  Type retype(Type from, Expression.Retyping retyping) {
    Type to = scopes.type(retyping.type());
    if (from != Type.UNKNOWN && to != Type.UNKNOWN && from.words() != to.words()) {
      String particulars =
          "retyping needs equal lengths, but %s has %s and %s has %s"
              .formatted(
                  Reporter.quoted(from),
                  Wording.count(from.words(), "word"),
                  Reporter.quoted(to),
                  to.words());
      reporter.error(Mistake.INVALID_TYPE, retyping.span(), particulars);
    }
    return to;
  }
}
