package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.RecordType;
import edison.compiler.pascal.model.Type;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.NearestName;
import edison.compiler.scope.ScopeTable;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.TypeName;
import edison.compiler.superpascal.syntax.ErrorClass;
import java.util.Map;
import java.util.Optional;

/** SuperPascal's rules of scope: of two definitions in a block or a record, the first counts. */
final class Scopes {
  /** What an identifier without a definition stands for. */
  private static final Entity STAND_IN =
      new Entity.Constant("const ", Identifier.standard(""), Predefined.FAULTY);

  private final Reporter reporter;
  private final NameIndex.Builder index;
  private final ScopeTable<Entity> table;

  Scopes(Reporter reporter, NameIndex.Builder index) {
    this.reporter = reporter;
    this.index = index;
    table = new ScopeTable<>(index, RequiredNames.ALL);
  }

  void open() {
    table.open();
  }

  /** Ends the innermost scope at a position in the text. */
  void close(int end) {
    table.close(end);
  }

  /** Ends the scopes of the program and of the required identifiers. */
  void finish() {
    table.closeAll(Integer.MAX_VALUE);
  }

  void define(Name name, Entity entity) {
    Optional<Entity> earlier = table.local(name.key());
    if (earlier.isPresent()) {
      index.occurs(name.span(), entity);
      reportTwice(name, earlier.get());
    } else {
      table.declare(name.key(), name.span(), entity, name.span().start());
    }
  }

  /** Adds a field to a record's, unless that has one of its name already. */
  void defineField(Name name, Map<String, Entity.Field> fields, Entity.Field field) {
    index.occurs(name.span(), field);
    Entity earlier = fields.putIfAbsent(name.key(), field);
    if (earlier != null && !name.isMissing()) {
      reportTwice(name, earlier);
    }
  }

  private void reportTwice(Name name, Entity earlier) {
    reporter.report(
        ErrorClass.AMBIGUOUS_IDENTIFIER
            .at(name.span(), name.quoted() + " is defined twice")
            .withNote(earlier.place().orElseThrow(), "the first definition is here"));
  }

  void outline(Entity entity, Span extent) {
    if (!entity.name().isEmpty()) {
      index.outline(entity, extent);
    }
  }

  /** An identifier without a definition is reported once, and then stands for a faulty constant. */
  Entity find(Name name) {
    Optional<Binding<Entity>> binding = table.find(name.key());
    if (binding.isPresent()) {
      return table.use(binding.get(), name.span()).orElse(STAND_IN);
    }
    if (!name.isMissing() && !reporter.isFull()) {
      reportUndefined(
          name, name.quoted() + " is not defined", table.nearest(name.text(), entity -> true));
    }
    table.reserve(name.key(), name.text(), name.span(), name.span().start());
    return STAND_IN;
  }

  Optional<Entity.Field> field(Name name, RecordType record) {
    Entity.Field field = record.fields().get(name.key());
    if (field != null) {
      index.occurs(name.span(), field);
    } else if (!name.isMissing() && !reporter.isFull()) {
      reportUndefined(
          name,
          record.name() + " has no field " + name.quoted(),
          NearestName.among(record.fields().keySet(), name.text()));
    }
    return Optional.ofNullable(field);
  }

  Type type(Name name) {
    Entity entity = find(name);
    if (entity instanceof TypeName named) {
      return named.type();
    }
    reporter.wrongKind(name, entity, "a type");
    return Predefined.UNKNOWN;
  }

  private void reportUndefined(Name name, String particulars, Optional<String> nearest) {
    Diagnostic error = ErrorClass.UNDEFINED_IDENTIFIER.at(name.span(), particulars);
    reporter.report(error.suggesting(nearest));
  }
}
