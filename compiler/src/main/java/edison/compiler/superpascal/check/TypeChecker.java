package edison.compiler.superpascal.check;

import edison.compiler.emit.WideEmitter;
import edison.compiler.superpascal.model.Entity;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.syntax.Block;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Limits;
import edison.compiler.superpascal.syntax.Name;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      type = Type.UNKNOWN;
    }
    Entity entity = new Entity.TypeName(name.text(), Optional.of(name.span()), type);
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
    return Type.UNKNOWN;
  }

  private Type enumeration(Name name, List<Name> constants) {
    Type type = Type.enumeration(name.text(), constants.stream().map(Name::text).toList());
    int number = 0;
    for (Name constant : constants) {
      Value value = new Value.Ordinal(number++, type);
      scopes.define(
          constant, new Entity.Constant(constant.text(), Optional.of(constant.span()), value));
    }
    return type;
  }

  private Type array(Name name, Block.ArrayType array) {
    Value.Ordinal lower = expressions.ordinalConstant(array.lower());
    Value.Ordinal upper = expressions.ordinalConstant(array.upper());
    Type element = scopes.type(array.element());
    if (lower.type() == Type.UNKNOWN || upper.type() != lower.type()) {
      expressions.require(lower.type(), upper, array.upper());
      return Type.UNKNOWN;
    }
    if (lower.number() > upper.number()) {
      reporter.report(
          ErrorClass.INDEX_RANGE,
          array.lower().span().to(array.upper().span()),
          "the lower bound is above the upper one");
      return Type.UNKNOWN;
    }
    long words = ((long) upper.number() - lower.number() + 1) * element.words();
    return fitsStore(name, words)
        ? Type.array(
            name.text(), new Type.ArrayOf(lower.type(), lower.number(), upper.number(), element))
        : Type.UNKNOWN;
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
            new Entity.Field(field.text(), Optional.of(field.span()), type, (int) words));
        words += type.words();
      }
    }
    return fitsStore(name, words) ? Type.record(name.text(), fields, (int) words) : Type.UNKNOWN;
  }

  private Type channel(Name name, List<Name> names) {
    Set<Type> messages = new LinkedHashSet<>();
    for (Name message : names) {
      Type type = scopes.type(message);
      if (!messages.add(type) && type != Type.UNKNOWN) {
        reporter.report(ErrorClass.TYPE, message.span(), message.quoted() + " is listed twice");
      }
    }
    return messages.contains(Type.UNKNOWN)
        ? Type.UNKNOWN
        : Type.channel(name.text(), List.copyOf(messages));
  }

  private boolean fitsStore(Name name, long words) {
    if (words > WideEmitter.MAX_WORDS) {
      reporter.limit(
          name.span(),
          name.quoted()
              + " takes "
              + words
              + " words, and a type may take "
              + WideEmitter.MAX_WORDS);
    }
    return words <= WideEmitter.MAX_WORDS;
  }
}
