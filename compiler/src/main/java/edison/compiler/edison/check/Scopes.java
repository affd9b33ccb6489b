package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Constant;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.model.Variable;
import edison.compiler.edison.syntax.Name;
import edison.compiler.editing.NameIndex;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names that are known at the checker's place in the text. Finding one takes one look-up. */
final class Scopes {
  /** A name in a block. It has no entity until its declaration is complete. */
  static final class Binding {
    private final Name name;
    private final boolean exported;
    private final boolean recursive;
    private final int depth;
    private final int from;
    private Binding hidden;
    private Entity entity;

    private Binding(Name name, boolean exported, boolean recursive, int depth, int from) {
      this.name = name;
      this.exported = exported;
      this.recursive = recursive;
      this.depth = depth;
      this.from = from;
    }
  }

  private final Reporter reporter;
  private final NameIndex.Builder index;
  private final UndeclaredNames undeclared;
  private final Map<String, Binding> visible = new HashMap<>();
  private final Deque<List<Binding>> blocks = new ArrayDeque<>();

  private final Set<String> doubtfulNames;
  private final Set<Entity> distrusted = new HashSet<>();

  Scopes(Reporter reporter, NameIndex.Builder index, Set<String> doubtfulNames) {
    this.reporter = reporter;
    this.index = index;
    this.undeclared = new UndeclaredNames(reporter);
    this.doubtfulNames = doubtfulNames;
    open();
    List<Entity> standard = new ArrayList<>(StandardProcedure.ALL);
    standard.addAll(List.of(Type.INT, Type.BOOL, Type.CHAR, Constant.FALSE, Constant.TRUE));
    for (Entity entity : standard) {
      Name name = new Name(entity.name(), entity.name(), new Span(0, 0));
      Binding binding = new Binding(name, false, false, blocks.size(), 0);
      binding.entity = entity;
      bind(binding);
    }
  }

  void open() {
    blocks.push(new ArrayList<>());
  }

  /** Ends the innermost block at a position, and hands its exports to the next one. */
  void close(int end, boolean module) {
    List<Binding> block = blocks.pop();
    for (int last = block.size() - 1; last >= 0; last--) {
      Binding binding = block.get(last);
      if (binding.hidden == null) {
        visible.remove(binding.name.key());
      } else {
        visible.put(binding.name.key(), binding.hidden);
      }
      index.known(binding.entity, binding.from, end);
      if (module && !binding.exported) {
        undeclared.keptInModule(binding.name, binding.entity);
      }
    }
    for (Binding binding : block) {
      if (binding.exported) {
        Binding export = new Binding(binding.name, false, false, blocks.size(), end);
        export.entity = binding.entity;
        bind(export);
      }
    }
  }

  /** Lets a name take effect. A {@code recursive} one is of a constant or type. */
  Binding reserve(Name name, boolean exported, boolean recursive) {
    Binding binding = new Binding(name, exported, recursive, blocks.size(), name.span().end());
    if (!name.isMissing()) {
      bind(binding);
    }
    return binding;
  }

  /** Lets the names of a group of fields or variables take effect. */
  List<Binding> reserve(List<Name> names, boolean exported) {
    List<Binding> bindings = new ArrayList<>(names.size());
    for (Name name : names) {
      bindings.add(reserve(name, exported, false));
    }
    return bindings;
  }

  /** Completes a declaration. */
  void define(Binding binding, Entity entity) {
    binding.entity = entity;
    if (!binding.name.isMissing()) {
      index.occurs(binding.name.span(), entity);
      undeclared.declared(binding.name, entity);
    }
  }

  void declare(Name name, boolean exported, Entity entity) {
    define(reserve(name, exported, false), entity);
  }

  private void bind(Binding binding) {
    binding.hidden = visible.put(binding.name.key(), binding);
    blocks.element().add(binding);
    if (binding.hidden != null && binding.hidden.depth == binding.depth) {
      reporter.report(ambiguous(binding, binding.hidden));
    }
  }

  private static Diagnostic ambiguous(Binding second, Binding first) {
    Name name = second.name;
    if (first.entity != null && first.entity.place().isEmpty()) {
      String particulars = name.quoted() + " is a standard name";
      return Diagnostic.error(Mistake.AMBIGUOUS_NAME, name.span(), particulars)
          .withHelp("it can be declared again only inside the program's procedure");
    }
    String clash =
        second.entity == null
            ? " is already declared in this block"
            : " is exported to a block that already has it";
    Diagnostic error =
        Diagnostic.error(Mistake.AMBIGUOUS_NAME, name.span(), name.quoted() + clash)
            .withNote(first.name.span(), "the first declaration is here");
    if (first.entity instanceof Field) {
      return error.withHelp("a field is a name of the block around its record; rename one of them");
    }
    return name.text().equals(first.name.text())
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
    Binding binding = visible.get(name.key());
    return binding == null ? Optional.empty() : Optional.ofNullable(binding.entity);
  }

  /** What a name stands for; absent if it has a mistake, which has then been reported. */
  Optional<Entity> find(Name name) {
    Binding binding = visible.get(name.key());
    if (binding == null) {
      if (!name.isMissing() && !isDoubtful(name)) {
        undeclared.used(name, spellings());
      }
      return Optional.empty();
    }
    if (binding.entity == null) {
      reportIncomplete(name, binding);
      return Optional.empty();
    }
    index.occurs(name.span(), binding.entity);
    boolean declaredTwice = binding.hidden != null && binding.hidden.depth == binding.depth;
    return declaredTwice || isSpoilt(binding.entity)
        ? Optional.empty()
        : Optional.of(binding.entity);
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

  private void reportIncomplete(Name name, Binding binding) {
    Diagnostic error =
        binding.recursive
            ? Diagnostic.error(
                Mistake.RECURSIVE_NAME,
                name.span(),
                name.quoted() + " is used in its own declaration")
            : Diagnostic.error(
                Mistake.INVALID_TYPE,
                name.span(),
                name.quoted() + " is being declared, and is no type");
    reporter.report(
        binding.hidden == null
            ? error
            : error.withNote(binding.name.span(), "from here on, the outer one is hidden"));
  }

  /** Ends the outermost block. */
  void finish(int end) {
    close(end, false);
    undeclared.finish();
  }

  /** The spellings of the names in scope, from the innermost block outward. */
  private Stream<String> spellings() {
    return blocks.stream().flatMap(List::stream).map(binding -> binding.name.text());
  }
}
