package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.NearestName;
import edison.compiler.editing.NameIndex;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Entity;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.syntax.ErrorClass;
import edison.compiler.superpascal.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The identifiers that are known at the checker's place in the text. */
final class Scopes {
  private record Scope(Map<String, Entity> entities, int end) {}

  private final Reporter reporter;
  private final NameIndex.Builder index;
  private final Deque<Scope> open = new ArrayDeque<>();

  Scopes(Reporter reporter, NameIndex.Builder index) {
    this.reporter = reporter;
    this.index = index;
    open(Integer.MAX_VALUE);
    for (Entity entity : RequiredNames.ALL) {
      open.element().entities().put(entity.name(), entity);
      index.known(entity, 0, Integer.MAX_VALUE);
    }
  }

  /** Opens a scope that reaches up to a position in the text. */
  void open(int end) {
    open.push(new Scope(new LinkedHashMap<>(), end));
  }

  void close() {
    open.pop();
  }

  void define(Name name, Entity entity) {
    if (!name.isMissing() && isNew(name, open.element().entities(), entity)) {
      index.known(entity, name.span().start(), open.element().end());
    }
  }

  /** Adds an entity to a block's or a record's, unless that has one of its name already. */
  <E extends Entity> boolean isNew(Name name, Map<String, E> entities, E entity) {
    index.occurs(name.span(), entity);
    E earlier = entities.putIfAbsent(name.key(), entity);
    if (earlier != null && earlier.place().isEmpty()) {
      // That was the stand-in for a use that came too early.
      entities.put(name.key(), entity);
    } else if (earlier != null && !name.isMissing()) {
      reporter.report(
          ErrorClass.AMBIGUOUS_IDENTIFIER
              .at(name.span(), name.quoted() + " is defined twice")
              .withNote(earlier.place().orElseThrow(), "the first definition is here"));
      return false;
    }
    return true;
  }

  void outline(Entity entity, Span extent) {
    if (!entity.name().isEmpty()) {
      index.outline(entity, extent);
    }
  }

  /** An identifier without a definition is reported once, and then stands for a faulty constant. */
  Entity find(Name name) {
    for (Scope scope : open) {
      Entity entity = scope.entities().get(name.key());
      if (entity != null) {
        if (!(entity instanceof Entity.Constant constant && isStandIn(constant))) {
          index.occurs(name.span(), entity);
        }
        return entity;
      }
    }
    if (!name.isMissing() && !reporter.isFull()) {
      List<String> known = new ArrayList<>();
      open.forEach(scope -> scope.entities().values().forEach(entity -> known.add(entity.name())));
      reportUndefined(name, name.quoted() + " is not defined", known);
    }
    Entity standIn = new Entity.Constant("", Optional.empty(), Value.FAULTY);
    open.element().entities().put(name.key(), standIn);
    return standIn;
  }

  private static boolean isStandIn(Entity.Constant constant) {
    return constant.name().isEmpty();
  }

  Optional<Entity.Field> field(Name name, Type type, Type.RecordOf record) {
    Entity.Field field = record.fields().get(name.key());
    if (field != null) {
      index.occurs(name.span(), field);
    } else if (!name.isMissing() && !reporter.isFull()) {
      reportUndefined(
          name, type.name() + " has no field " + name.quoted(), record.fields().keySet());
    }
    return Optional.ofNullable(field);
  }

  Type type(Name name) {
    Entity entity = find(name);
    if (entity instanceof Entity.TypeName named) {
      return named.type();
    }
    reporter.wrongKind(name, entity, "a type");
    return Type.UNKNOWN;
  }

  private void reportUndefined(Name name, String particulars, Iterable<String> known) {
    Diagnostic error = ErrorClass.UNDEFINED_IDENTIFIER.at(name.span(), particulars);
    reporter.report(
        NearestName.among(known, name.text())
            .map(nearest -> error.withHelp("did you mean '" + nearest + "'?"))
            .orElse(error));
  }
}
