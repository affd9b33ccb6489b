package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.check.Meaning.Right;
import edison.compiler.concurrentpascal.check.Meaning.Stored;
import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.StandardRoutine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds what names and selectors stand for, and with what right a variable is reached. */
final class Designators {
  private final Scope scope;
  private final Findings findings;
  private final Function<Expression, Value> values;

  Designators(Scope scope, Function<Expression, Value> values) {
    this.scope = scope;
    this.findings = scope.findings();
    this.values = values;
  }

  Meaning meaningOf(Expression phrase) {
    if (phrase instanceof Expression.Named named) {
      return scope
          .find(named.name())
          .map(found -> meaningOf(found, named.span()))
          .orElse(Meaning.LOST);
    } else if (phrase instanceof Expression.Selected selected) {
      return variable(selected.whole()).map(whole -> select(whole, selected)).orElse(Meaning.LOST);
    } else if (phrase instanceof Expression.Indexed indexed) {
      Optional<Stored> array = variable(indexed.array());
      Value index = values.apply(indexed.index());
      return array.map(whole -> element(whole, index, indexed)).orElse(Meaning.LOST);
    }
    return new Meaning.Fixed(values.apply(phrase));
  }

  /** The variable that a phrase must be; empty if a mistake has been reported. */
  Optional<Stored> variable(Expression phrase) {
    return variable(meaningOf(phrase), phrase.span(), ErrorClass.INVALID_NAME_USAGE);
  }

  private Optional<Stored> variable(Meaning meaning, Span span, ErrorClass otherwise) {
    if (meaning instanceof Stored stored) {
      return Optional.of(stored);
    } else if (!meaning.equals(Meaning.LOST)) {
      findings.error(otherwise, span, "a variable is needed here");
    }
    return Optional.empty();
  }

  /** The variable that is about to be changed; empty if a mistake has been reported. */
  Optional<Value.Place> changeable(Meaning meaning, Span span) {
    Optional<Stored> variable = variable(meaning, span, ErrorClass.NOT_ASSIGNABLE);
    Right right = variable.map(Stored::right).orElse(Right.OWN);
    if (right == Right.CONSTANT_PARAMETER) {
      findings.error(ErrorClass.NOT_ASSIGNABLE, span, "a constant parameter cannot be changed");
    } else if (right == Right.FOREIGN_ENTRY) {
      findings.error(
          ErrorClass.NOT_ASSIGNABLE, span, "only its own class can change a variable entry");
    }
    return variable.map(Stored::place);
  }

  /** The fields of a record or the members of a component; empty if a variable has neither. */
  Optional<Map<String, ? extends Entity>> partsOf(Type type, Span span) {
    if (type instanceof RecordType record) {
      return Optional.of(record.fields());
    } else if (type instanceof SystemType system) {
      return Optional.of(system.members());
    }
    findings.mismatch("a record, class or monitor", type, span);
    return Optional.empty();
  }

  private Meaning meaningOf(Scope.Found found, Span span) {
    Entity entity = found.entity();
    if (found.through().isPresent()) {
      return part(found.through().get(), entity, span);
    } else if (entity instanceof Variable variable) {
      return new Stored(new Value.Entire(variable), rightTo(variable));
    } else if (entity instanceof Entity.Constant constant) {
      return new Meaning.Fixed(constant.value());
    } else if (entity instanceof Routine routine) {
      return new Meaning.Callable(routine, Optional.empty());
    } else if (entity instanceof StandardRoutine routine) {
      return new Meaning.Standard(routine);
    }
    return new Meaning.OfType((TypeName) entity);
  }

  private static Right rightTo(Variable variable) {
    return switch (variable.use()) {
      case VALUE_PARAMETER -> Right.CONSTANT_PARAMETER;
      case VARIABLE_PARAMETER -> Right.VARIABLE_PARAMETER;
      default -> Right.OWN;
    };
  }

  private Meaning select(Stored whole, Expression.Selected selected) {
    Type type = whole.place().type();
    Name name = selected.part();
    Optional<Map<String, ? extends Entity>> parts = partsOf(type, selected.whole().span());
    if (parts.isEmpty()) {
      return Meaning.LOST;
    }
    Entity part = parts.get().get(name.key());
    if (part == null) {
      if (!findings.diagnostics().isFull()) {
        scope.reportUnknown(
            name,
            (type instanceof RecordType ? " is not a field of " : " is not an entry of ")
                + type.name(),
            parts.get().values().stream()
                .filter(Scope::isVisibleOutside)
                .map(Entity::name)
                .toList());
      }
      return Meaning.LOST;
    }
    findings.index().occurs(name.span(), part);
    if (!Scope.isVisibleOutside(part)) {
      findings.error(
          ErrorClass.INVALID_NAME_USAGE,
          name.span(),
          name.text() + " is not an entry, so it is known only inside " + type.name());
      return Meaning.LOST;
    }
    return part(whole, part, name.span());
  }

  private static Meaning part(Stored whole, Entity part, Span span) {
    if (part instanceof Entity.Field field) {
      return new Stored(
          new Value.Part(whole.place(), field.offset(), field.type(), span), whole.right());
    } else if (part instanceof Variable entry) {
      return new Stored(
          new Value.Part(whole.place(), entry.offset(), entry.type(), span), Right.FOREIGN_ENTRY);
    }
    return new Meaning.Callable((Routine) part, Optional.of(whole.place()));
  }

  private Meaning element(Stored whole, Value index, Expression.Indexed indexed) {
    if (whole.place().type() instanceof ArrayType array) {
      findings.requireType(
          ((OrdinalType) array.index()).base(), index.type(), indexed.index().span());
      return new Stored(
          new Value.Element(whole.place(), array, index, indexed.index().span()), whole.right());
    }
    findings.mismatch("an array", whole.place().type(), indexed.array().span());
    return Meaning.LOST;
  }
}
