package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Predefined;
import edison.compiler.concurrentpascal.model.SetType;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.concurrentpascal.syntax.TypeForm;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.MistakeClass;
import edison.compiler.diagnostic.Wording;
import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.syntax.Expression;
import edison.compiler.scan.Name;
import edison.compiler.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Makes the types that are written in one scope. */
final class Types {

  private final Scope scope;
  private final Findings findings;
  private final Expressions expressions;
  private final BiFunction<TypeForm.SystemType, Identifier, Type> systemTypes;
  private int openRecords;

  Types(Scope scope, BiFunction<TypeForm.SystemType, Identifier, Type> systemTypes) {
    this.scope = scope;
    this.findings = scope.findings();
    this.expressions = new Expressions(scope);
    this.systemTypes = systemTypes;
  }

  Type named(Name name) {
    Optional<Entity> entity = scope.find(name).map(Scope.Found::entity);
    if (entity.isEmpty()) {
      return Predefined.UNKNOWN;
    }
    return entity.get() instanceof TypeName type
        ? type.type()
        : unknown(ErrorClass.INVALID_NAME_USAGE, name.span(), name.text() + " is not a type");
  }

  Type anonymous(TypeForm form) {
    return make(form, Optional.empty());
  }

  /** The type of a definition, which takes its name unless it has one already. */
  Type make(TypeForm form, Optional<Name> name) {
    Type type = build(form, name);
    if (type.words() > Predefined.MAX_WORDS) {
      return unknown(
          Mistake.LIMIT_EXCEEDED,
          form.span(),
          "a type has more than " + Predefined.MAX_WORDS + " words");
    } else if (type.depth() > Predefined.MAX_DEPTH) {
      return unknown(
          Mistake.LIMIT_EXCEEDED,
          form.span(),
          "more than " + Predefined.MAX_DEPTH + " types lie inside one another");
    }
    return type;
  }

  private Type build(TypeForm form, Optional<Name> definition) {
    Optional<String> name = definition.map(Name::text);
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
          ErrorClass.INVALID_NESTING,
          system.word().span(),
          "a system type cannot be defined inside a " + (openRecords > 0 ? "record" : "routine"));
    }
    Identifier unnamed =
        new Identifier(system.word().symbol().name(), Optional.of(system.word().span()));
    return systemTypes.apply(system, definition.map(Scope::identifierOf).orElse(unnamed));
  }

  private Type enumeration(TypeForm.Enumeration list, Optional<String> name) {
    List<Name> constants = list.constants();
    if (openRecords > 0) {
      findings.error(
          ErrorClass.INVALID_NESTING,
          list.span(),
          "an enumeration cannot be defined inside a record");
    } else if (constants.size() > Predefined.MAX_SMALL + 1) {
      findings.error(
          Mistake.LIMIT_EXCEEDED,
          constants.get(Predefined.MAX_SMALL + 1).span(),
          "an enumeration has more than " + (Predefined.MAX_SMALL + 1) + " values");
    }
    OrdinalType type =
        OrdinalType.enumeration(
            name.orElse("(" + constants.get(0).text() + ", ...)"),
            constants.stream().map(Name::text).toList());
    for (int i = 0; i < constants.size(); i++) {
      Name constant = constants.get(i);
      scope.declare(
          constant,
          new Entity.Constant("CONST ", Scope.identifierOf(constant), new Value.Ordinal(i, type)));
    }
    return type;
  }

  private Type subrange(TypeForm.Subrange range, Optional<String> name) {
    Value first = expressions.constant(range.lower());
    Value last = expressions.constant(range.upper());
    findings.requireOrdinal(first.type(), range.lower().span());
    findings.requireType(first.type(), last.type(), range.upper().span());
    if (first instanceof Value.Ordinal lower
        && last instanceof Value.Ordinal upper
        && lower.type() instanceof OrdinalType whole
        && whole.isBaseOf(upper.type())) {
      String written = spelling(range.lower()) + ".." + spelling(range.upper());
      return lower.number() <= upper.number()
          ? whole.subrange(name.orElse(written), lower.number(), upper.number())
          : unknown(Mistake.INVALID_RANGE, range.span(), "the first bound is above the second");
    }
    return Predefined.UNKNOWN;
  }

  private static String spelling(Expression constant) {
    if (constant instanceof Expression.Named named) {
      return named.name().text();
    }
    var literal = (Expression.Literal) constant;
    char first = literal.text().charAt(0);
    return switch (literal.form()) {
      case QUOTED ->
          Character.isISOControl(first) ? "'(:" + (int) first + ":)'" : "'" + first + "'";
      default -> literal.text();
    };
  }

  private Type set(TypeForm.SetOf set, Optional<String> name) {
    Type member = anonymous(set.member());
    if (member != Predefined.UNKNOWN
        && !(member instanceof OrdinalType range
            && range.lower() >= 0
            && range.upper() <= Predefined.MAX_SMALL)) {
      return unknown(
          Mistake.INVALID_TYPE,
          set.member().span(),
          "the members of a set are of an enumeration type within 0.." + Predefined.MAX_SMALL);
    }
    return new SetType(name.orElse("SET OF " + brief(member)), member);
  }

  private Type array(TypeForm.ArrayOf array, Optional<String> name) {
    Type index = anonymous(array.index());
    Type element = anonymous(array.element());
    if (index == Predefined.UNKNOWN) {
      return index;
    }
    if (!(index instanceof OrdinalType range)) {
      return unknown(
          Mistake.INVALID_TYPE, array.index().span(), "an index is of an enumeration type");
    }
    Type type =
        new ArrayType(
            name.orElse("ARRAY (." + brief(range) + ".) OF " + brief(element)),
            range,
            range.lower(),
            range.upper(),
            element);
    if (Predefined.isString(type) && range.count() % 2 != 0) {
      return unknown(
          Mistake.INVALID_TYPE,
          array.index().span(),
          "an array of characters has an even length, not " + range.count());
    }
    return type;
  }

  private Type record(TypeForm.RecordOf form, String name) {
    Map<String, Entity.Field> fields = new LinkedHashMap<>();
    long words = 0;
    openRecords++;
    for (TypeForm.Group group : form.fields()) {
      Type type = anonymous(group.type());
      for (Name fieldName : group.names()) {
        Entity.Field field =
            new Entity.Field("", Scope.identifierOf(fieldName), type, Type.saturated(words));
        findings.index().occurs(fieldName.span(), field);
        Entity.Field earlier = fields.putIfAbsent(fieldName.key(), field);
        if (earlier != null) {
          scope.reportTwice(fieldName, earlier);
        }
        words += type.words();
      }
    }
    openRecords--;
    return new RecordType(name, fields, words);
  }

  /** A name for use within another, which must not grow with every level. */
  static String brief(Type type) {
    return Wording.shortened(type.name());
  }

  private Type unknown(MistakeClass mistake, Span span, String particulars) {
    findings.error(mistake, span, particulars);
    return Predefined.UNKNOWN;
  }
}
