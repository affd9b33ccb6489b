package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.ArrayType;
import edison.compiler.concurrentpascal.model.Entity;
import edison.compiler.concurrentpascal.model.Label;
import edison.compiler.concurrentpascal.model.Measure;
import edison.compiler.concurrentpascal.model.Ordinal;
import edison.compiler.concurrentpascal.model.RecordType;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.Type;
import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.concurrentpascal.syntax.Expression;
import edison.compiler.concurrentpascal.syntax.Name;
import edison.compiler.concurrentpascal.syntax.TypeForm;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Makes the types that are written in one scope. */
final class Types {
  private static final int LONGEST_NAME_SHOWN = 60;

  private final Scope scope;
  private final Findings findings;
  private final Expressions expressions;
  private final BiFunction<TypeForm.SystemType, Label, Type> systemTypes;
  private int openRecords;

  Types(Scope scope, BiFunction<TypeForm.SystemType, Label, Type> systemTypes) {
    this.scope = scope;
    this.findings = scope.findings();
    this.expressions = new Expressions(scope);
    this.systemTypes = systemTypes;
  }

  Type named(Name name) {
    Optional<Entity> entity = scope.find(name).map(Scope.Found::entity);
    if (entity.isEmpty()) {
      return Type.Basic.UNKNOWN;
    }
    return entity.get() instanceof Entity.TypeName type
        ? type.type()
        : unknown(Breach.INVALID_NAME_USAGE, name.span(), name.spelling() + " is not a type");
  }

  Type anonymous(TypeForm form) {
    return make(form, Optional.empty());
  }

  /** The type of a definition, which takes its name unless it has one already. */
  Type make(TypeForm form, Optional<Name> name) {
    Type type = build(form, name);
    if (type.words() > Measure.MAX_WORDS) {
      return unknown(
          Mistake.LIMIT_EXCEEDED,
          form.span(),
          "a type has more than " + Measure.MAX_WORDS + " words");
    } else if (type.measure().depth() > Measure.MAX_DEPTH) {
      return unknown(
          Mistake.LIMIT_EXCEEDED,
          form.span(),
          "more than " + Measure.MAX_DEPTH + " types lie inside one another");
    }
    return type;
  }

  private Type build(TypeForm form, Optional<Name> definition) {
    Optional<String> name = definition.map(Name::spelling);
    if (form instanceof TypeForm.Named named) {
      return named(named.name());
    } else if (form instanceof TypeForm.Enumeration list) {
      return enumeration(list, name);
    } else if (form instanceof TypeForm.Subrange range) {
      return subrange(range, name);
    } else if (form instanceof TypeForm.SetOf set) {
      return set(set, name);
    } else if (form instanceof TypeForm.ArrayOf array) {
      return array(array, name);
    } else if (form instanceof TypeForm.RecordOf fields) {
      return record(fields, name.orElse("RECORD"));
    }
    TypeForm.SystemType system = (TypeForm.SystemType) form;
    if (openRecords > 0 || scope.isInRoutine()) {
      return unknown(
          Breach.INVALID_NESTING,
          system.word().span(),
          "a system type cannot be defined inside a " + (openRecords > 0 ? "record" : "routine"));
    }
    Label unnamed = new Label(system.word().symbol().name(), Optional.of(system.word().span()));
    return systemTypes.apply(system, definition.map(Scope::labelOf).orElse(unnamed));
  }

  private Type enumeration(TypeForm.Enumeration list, Optional<String> name) {
    List<Name> constants = list.constants();
    if (openRecords > 0) {
      findings.error(
          Breach.INVALID_NESTING, list.span(), "an enumeration cannot be defined inside a record");
    } else if (constants.size() > Ordinal.MAX_SMALL + 1) {
      findings.error(
          Mistake.LIMIT_EXCEEDED,
          constants.get(Ordinal.MAX_SMALL + 1).span(),
          "an enumeration has more than " + (Ordinal.MAX_SMALL + 1) + " values");
    }
    Ordinal type =
        Ordinal.listing(
            name.orElse("(" + constants.get(0).spelling() + ", ...)"),
            constants.stream().map(Name::spelling).toList());
    for (int i = 0; i < constants.size(); i++) {
      Name constant = constants.get(i);
      scope.declare(
          constant, new Entity.Constant(Scope.labelOf(constant), new Value.Whole(i, type)));
    }
    return type;
  }

  private Type subrange(TypeForm.Subrange range, Optional<String> name) {
    Value first = expressions.constant(range.lower());
    Value last = expressions.constant(range.upper());
    findings.requireOrdinal(first.type(), range.lower().span());
    findings.requireType(first.type(), last.type(), range.upper().span());
    if (first instanceof Value.Whole lower
        && last instanceof Value.Whole upper
        && lower.type() instanceof Ordinal whole
        && whole.isBaseOf(upper.type())) {
      String written = spelling(range.lower()) + ".." + spelling(range.upper());
      return lower.value() <= upper.value()
          ? new Ordinal(name.orElse(written), whole, lower.value(), upper.value())
          : unknown(Mistake.INVALID_RANGE, range.span(), "the first bound is above the second");
    }
    return Type.Basic.UNKNOWN;
  }

  private static String spelling(Expression constant) {
    if (constant instanceof Expression.Named named) {
      return named.name().spelling();
    }
    var token = ((Expression.Literal) constant).token();
    char first = token.text().charAt(0);
    return switch (token.symbol()) {
      case QUOTED ->
          Character.isISOControl(first) ? "'(:" + (int) first + ":)'" : "'" + first + "'";
      default -> token.text();
    };
  }

  private Type set(TypeForm.SetOf set, Optional<String> name) {
    Type member = anonymous(set.member());
    if (member != Type.Basic.UNKNOWN
        && !(member instanceof Ordinal range
            && range.lower() >= 0
            && range.upper() <= Ordinal.MAX_SMALL)) {
      return unknown(
          Mistake.INVALID_TYPE,
          set.member().span(),
          "the members of a set are of an enumeration type within 0.." + Ordinal.MAX_SMALL);
    }
    return new SetType(name.orElse("SET OF " + brief(member)), member);
  }

  private Type array(TypeForm.ArrayOf array, Optional<String> name) {
    Type index = anonymous(array.index());
    Type element = anonymous(array.element());
    if (index == Type.Basic.UNKNOWN) {
      return index;
    }
    if (!(index instanceof Ordinal range)) {
      return unknown(
          Mistake.INVALID_TYPE, array.index().span(), "an index is of an enumeration type");
    }
    Type type =
        new ArrayType(
            name.orElse("ARRAY (." + brief(range) + ".) OF " + brief(element)), range, element);
    if (type.isString() && range.count() % 2 != 0) {
      return unknown(
          Mistake.INVALID_TYPE,
          array.index().span(),
          "an array of characters has an even length, not " + range.count());
    }
    return type;
  }

  private Type record(TypeForm.RecordOf form, String name) {
    Map<String, Entity.Field> fields = new LinkedHashMap<>();
    Measure sum = Measure.NOTHING;
    openRecords++;
    for (TypeForm.Group group : form.fields()) {
      Type type = anonymous(group.type());
      for (Name fieldName : group.names()) {
        Entity.Field field = new Entity.Field(Scope.labelOf(fieldName), type, sum.words());
        findings.index().occurs(fieldName.span(), field);
        Entity.Field earlier = fields.putIfAbsent(fieldName.key(), field);
        if (earlier != null) {
          scope.reportTwice(fieldName, earlier);
        }
        sum = sum.plus(type.measure());
      }
    }
    openRecords--;
    return new RecordType(name, fields, sum);
  }

  /** A name for use within another, which must not grow with every level. */
  static String brief(Type type) {
    String name = type.name();
    return name.length() <= LONGEST_NAME_SHOWN
        ? name
        : name.substring(0, LONGEST_NAME_SHOWN) + "...";
  }

  private Type unknown(MistakeClass mistake, Span span, String particulars) {
    findings.error(mistake, span, particulars);
    return Type.Basic.UNKNOWN;
  }
}
