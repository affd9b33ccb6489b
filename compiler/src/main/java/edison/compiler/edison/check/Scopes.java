package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Constant;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Variable;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.ScopeTable;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Edison's rules of scope: exports from modules, and names within their own declarations. */
final class Scopes {
  private final Reporter reporter;
  private final ScopeTable<Entity> table;
  private final UndeclaredNames undeclared;
  private final Set<Binding<Entity>> exports = new HashSet<>();

  /** The constants and types whose declarations have begun. */
  private final Set<Binding<Entity>> constantsAndTypes = new HashSet<>();

  private final Set<String> doubtfulNames;
  private final Set<Entity> distrusted = new HashSet<>();

  Scopes(Reporter reporter, NameIndex.Builder index, Set<String> doubtfulNames) {
    this.reporter = reporter;
    this.undeclared = new UndeclaredNames(reporter);
    this.doubtfulNames = doubtfulNames;
    List<Entity> standard = new ArrayList<>(StandardProcedure.ALL);
    standard.addAll(List.of(Type.INT, Type.BOOL, Type.CHAR, Constant.FALSE, Constant.TRUE));
    table = new ScopeTable<>(index, standard);
  }

  void open() {
    table.open();
  }

  /** Ends the innermost block at a position, and hands its exports to the next one. */
  void close(int end, boolean module) {
    List<Binding<Entity>> block = table.close(end);
    for (int last = block.size() - 1; last >= 0; last--) {
      if (module && !exports.contains(block.get(last))) {
        undeclared.keptInModule(block.get(last));
      }
    }
    for (Binding<Entity> binding : block) {
      if (!exports.isEmpty() && exports.remove(binding)) {
        checkUnique(table.export(binding, end));
      }
    }
  }

  /** Lets a name take effect. A {@code recursive} one is of a constant or type. */
  Binding<Entity> reserve(Name name, boolean exported, boolean recursive) {
    Binding<Entity> binding =
        table.reserve(name.key(), name.text(), name.span(), name.span().end());
    if (exported) {
      exports.add(binding);
    }
    if (recursive) {
      constantsAndTypes.add(binding);
    }
    checkUnique(binding);
    return binding;
  }

  /** Lets the names of a group of fields or variables take effect. */
  List<Binding<Entity>> reserve(List<Name> names, boolean exported) {
    List<Binding<Entity>> bindings = new ArrayList<>(names.size());
    for (Name name : names) {
      bindings.add(reserve(name, exported, false));
    }
    return bindings;
  }

  /** Completes a declaration. */
  void define(Binding<Entity> binding, Entity entity) {
    table.define(binding, entity);
    undeclared.declared(binding, entity);
  }

  void declare(Name name, boolean exported, Entity entity) {
    define(reserve(name, exported, false), entity);
  }

  private void checkUnique(Binding<Entity> binding) {
    Optional<Binding<Entity>> first = binding.duplicateOf();
    if (first.isPresent()) {
      reporter.report(ambiguous(binding, first.get()));
    }
  }

  private static Diagnostic ambiguous(Binding<Entity> second, Binding<Entity> first) {
    Name name = new Name(second.spelling(), second.key(), second.span());
    if (first.entity().filter(entity -> entity.place().isEmpty()).isPresent()) {
      String particulars = name.quoted() + " is a standard name";
      return Diagnostic.error(Mistake.AMBIGUOUS_NAME, name.span(), particulars)
          .withHelp("it can be declared again only inside the program's procedure");
    }
    String clash =
        second.entity().isEmpty()
            ? " is already declared in this block"
            : " is exported to a block that already has it";
    Diagnostic error =
        Diagnostic.error(Mistake.AMBIGUOUS_NAME, name.span(), name.quoted() + clash)
            .withNote(first.span(), "the first declaration is here");
    if (first.entity().filter(Field.class::isInstance).isPresent()) {
      return error.withHelp("a field is a name of the block around its record; rename one of them");
    }
    return name.text().equals(first.spelling())
        ? error
        : error.withHelp("capital and small letters are the same in names");
  }

  /** Leaves the uses of an entity unchecked if a syntax error has damaged its declaration. */
  void distrustIfDamaged(Entity entity, Span declaration) {
    if (reporter.isDamaged(declaration)) {
      distrusted.add(entity);
    }
  }

  /** Whether a name's declaration may have been lost to a syntax error. */
  boolean isDoubtful(Name name) {
    return doubtfulNames.contains(name.key());
  }

  /** What a name stands for now, without a message or a note of its use. */
  Optional<Entity> peek(Name name) {
    return table.peek(name.key());
  }

  /** What a name stands for; absent if it has a mistake, which has then been reported. */
  Optional<Entity> find(Name name) {
    Optional<Binding<Entity>> binding = table.find(name.key());
    if (binding.isEmpty()) {
      if (!name.isMissing() && !isDoubtful(name)) {
        undeclared.used(name, table.bindings().map(Binding::spelling));
      }
      return Optional.empty();
    }
    Optional<Entity> entity = table.use(binding.get(), name.span());
    if (entity.isEmpty()) {
      reportIncomplete(name, binding.get());
      return entity;
    }
    boolean declaredTwice = binding.get().duplicateOf().isPresent();
    return declaredTwice || isSpoilt(entity.get()) ? Optional.empty() : entity;
  }

  private boolean isSpoilt(Entity entity) {
    return entity == Type.UNKNOWN
        || (entity instanceof Variable variable && variable.type() == Type.UNKNOWN)
        || (!distrusted.isEmpty() && distrusted.contains(entity));
  }

  Type type(Name name) {
    Optional<Entity> entity = find(name);
    if (entity.isPresent()) {
      if (entity.get() instanceof Type type) {
        return type;
      }
      reporter.wrongKind(name, entity.get(), "a type");
    }
    return Type.UNKNOWN;
  }

  private void reportIncomplete(Name name, Binding<Entity> binding) {
    Diagnostic error =
        constantsAndTypes.contains(binding)
            ? Diagnostic.error(
                Mistake.RECURSIVE_NAME,
                name.span(),
                name.quoted() + " is used in its own declaration")
            : Diagnostic.error(
                Mistake.INVALID_TYPE,
                name.span(),
                name.quoted() + " is being declared, and is no type");
    reporter.report(
        binding.hidesAnother()
            ? error.withNote(binding.span(), "from here on, the outer one is hidden")
            : error);
  }

  /** Ends the outermost block. */
  void finish(int end) {
    table.closeAll(end);
    undeclared.finish();
  }
}
