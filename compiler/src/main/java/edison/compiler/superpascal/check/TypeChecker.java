package edison.compiler.superpascal.check;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.pascal.model.ArrayType;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.OrdinalType;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.scan.Name;
import edison.compiler.superpascal.model.ChannelType;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.TypeName;
import edison.compiler.superpascal.syntax.Block;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Limits;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks type definitions. */
final class TypeChecker {
  private final Reporter reporter;
  private final Scopes scopes;
  private final ExpressionChecker expressions;

  TypeChecker(Reporter reporter, Scopes scopes, ExpressionChecker expressions) {
    this.reporter = reporter;
    this.scopes = scopes;
    this.expressions = expressions;
  }

  void define(Block.TypeDefinition definition) {
    Name name = definition.name();
    Type type = newType(name, definition.type());
    if (type.depth() > Limits.NESTING) {
      reporter.limit(name.span(), "types may be nested at most " + Limits.NESTING + " deep");
      type = Predefined.UNKNOWN;
    }
    Entity entity = new TypeName(Identifier.at(name.text(), name.span()), type);
    scopes.define(name, entity);
    scopes.outline(entity, definition.span());
  }

  private Type newType(Name name, Block.NewType type) {
    if (type instanceof Block.Enumeration enumeration) {
      return enumeration(name, enumeration.constants());
    } else if (type instanceof Block.ArrayType array) {
      return array(name, array);
    } else if (type instanceof Block.RecordType record) {
      return record(name, record.fields());
    } else if (type instanceof Block.ChannelType channel) {
      return channel(name, channel.messages());
    }
    return Predefined.UNKNOWN;
  }

  private Type enumeration(Name name, List<Name> constants) {
    Type type = OrdinalType.enumeration(name.text(), constants.stream().map(Name::text).toList());
    int number = 0;
    for (Name constant : constants) {
      Value value = new Value.Ordinal(number++, type);
      scopes.define(
          constant,
          new Entity.Constant("const ", Identifier.at(constant.text(), constant.span()), value));
    }
    return type;
  }

  private Type array(Name name, Block.ArrayType array) {
    Value.Ordinal lower = expressions.ordinalConstant(array.lower());
    Value.Ordinal upper = expressions.ordinalConstant(array.upper());
    Type element = scopes.type(array.element());
    if (lower.type() == Predefined.UNKNOWN || upper.type() != lower.type()) {
      expressions.require(lower.type(), upper, array.upper());
      return Predefined.UNKNOWN;
    }
    if (lower.number() > upper.number()) {
      reporter.report(
          ErrorClass.INDEX_RANGE,
          array.lower().span().to(array.upper().span()),
          "the lower bound is above the upper one");
      return Predefined.UNKNOWN;
    }
    long words = ((long) upper.number() - lower.number() + 1) * element.words();
    return fitsStore(name, words)
        ? new ArrayType(name.text(), lower.type(), lower.number(), upper.number(), element)
        : Predefined.UNKNOWN;
  }

  private Type record(Name name, List<Block.Group> groups) {
    Map<String, Entity.Field> fields = new LinkedHashMap<>();
    long words = 0;
    for (Block.Group group : groups) {
      Type type = scopes.type(group.type());
      for (Name field : group.names()) {
        scopes.defineField(
            field,
            fields,
            new Entity.Field(
                "field ", Identifier.at(field.text(), field.span()), type, (int) words));
        words += type.words();
      }
    }
    return fitsStore(name, words) ? new RecordType(name.text(), fields, words) : Predefined.UNKNOWN;
  }

  private Type channel(Name name, List<Name> names) {
    Set<Type> messages = new LinkedHashSet<>();
    for (Name message : names) {
      Type type = scopes.type(message);
      if (!messages.add(type) && type != Predefined.UNKNOWN) {
        reporter.report(ErrorClass.TYPE, message.span(), message.quoted() + " is listed twice");
      }
    }
    return messages.contains(Predefined.UNKNOWN)
        ? Predefined.UNKNOWN
        : new ChannelType(name.text(), List.copyOf(messages));
  }

  private boolean fitsStore(Name name, long words) {
    if (words > CodeBuilder.MAX_WORDS) {
      reporter.limit(
          name.span(),
          name.quoted()
              + " takes "
              + words
              + " words, and a type may take "
              + CodeBuilder.MAX_WORDS);
    }
    return words <= CodeBuilder.MAX_WORDS;
  }
}
