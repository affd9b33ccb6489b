package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.NearestName;
import edison.compiler.edison.model.Constant;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.model.StandardProcedure;
import edison.compiler.edison.model.Type;
import edison.compiler.edison.syntax.Habits;
import edison.compiler.edison.syntax.Name;
import edison.compiler.edison.syntax.Symbol;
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
    private Binding export;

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
  private final Map<String, Binding> visible = new HashMap<>();
  private final Deque<List<Binding>> blocks = new ArrayDeque<>();

  /** Names that are not reported as undeclared, or not again. */
  private final Set<String> excused;

  /** The names that modules kept to themselves, for the help to someone who uses one outside. */
  private final Map<String, Entity> unexported = new HashMap<>();

  private final List<Name> undeclared = new ArrayList<>();
  private final Map<String, Diagnostic> pending = new HashMap<>();

  Scopes(Reporter reporter, NameIndex.Builder index, Set<String> doubtfulNames) {
    this.reporter = reporter;
    this.index = index;
    this.excused = new HashSet<>(doubtfulNames);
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
        unexported.put(binding.name.key(), binding.entity);
      }
    }
    for (Binding binding : block) {
      if (binding.exported) {
        binding.export = new Binding(binding.name, false, false, blocks.size(), end);
        binding.export.entity = binding.entity;
        bind(binding.export);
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
      if (!pending.isEmpty()) {
        declaredTooLate(binding.name, entity);
      }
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

  /** What a name stands for now, without a message or a note of its use. */
  Optional<Entity> peek(Name name) {
    Binding binding = visible.get(name.key());
    return binding == null ? Optional.empty() : Optional.ofNullable(binding.entity);
  }

  /** What a name stands for; absent if it has a mistake, which has then been reported. */
  Optional<Entity> find(Name name) {
    Binding binding = visible.get(name.key());
    if (binding == null) {
      reportUndeclared(name);
      return Optional.empty();
    }
    if (binding.entity == null) {
      reportIncomplete(name, binding);
      return Optional.empty();
    }
    index.occurs(name.span(), binding.entity);
    boolean declaredTwice = binding.hidden != null && binding.hidden.depth == binding.depth;
    return declaredTwice || binding.entity == Type.UNKNOWN
        ? Optional.empty()
        : Optional.of(binding.entity);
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

  private void reportUndeclared(Name name) {
    if (name.isMissing() || !reporter.isHeard(name.span()) || !excused.add(name.key())) {
      return;
    }
    Diagnostic error =
        Diagnostic.error(Mistake.UNDECLARED_NAME, name.span(), name.quoted() + " is not declared");
    Entity kept = unexported.get(name.key());
    if (kept != null) {
      reporter.report(
          error
              .withNote(kept.place().orElseThrow(), "a module keeps this to itself")
              .withHelp(
                  kept instanceof Field
                      ? "fields are never exported; export a procedure that uses this one"
                      : "a '*' before a declaration exports it, by one level"));
    } else if (undeclared.size() > edison.compiler.diagnostic.Diagnostics.MAX_REPORTED) {
      reporter.report(error);
    } else {
      undeclared.add(name);
      Optional<String> help = Habits.forName(name.key()).or(() -> nearest(name));
      pending.put(name.key(), help.isPresent() ? error.withHelp(help.get()) : error);
    }
  }

  private Optional<String> nearest(Name name) {
    List<String> candidates = new ArrayList<>();
    for (List<Binding> block : blocks) {
      for (Binding binding : block) {
        candidates.add(binding.name.text());
      }
    }
    candidates.addAll(Symbol.words().stream().sorted().toList());
    return NearestName.among(candidates, name.text()).map(near -> "did you mean '" + near + "'?");
  }

  /** A message on an undeclared name waits, since a later declaration is its best explanation. */
  private void declaredTooLate(Name name, Entity entity) {
    Diagnostic error = pending.get(name.key());
    if (error != null
        && entity.kind() != Entity.Kind.PARAMETER
        && entity.kind() != Entity.Kind.FIELD) {
      pending.remove(name.key());
      boolean procedure =
          entity.kind() == Entity.Kind.PROCEDURE || entity.kind() == Entity.Kind.FUNCTION;
      reporter.report(
          error
              .withNote(name.span(), "it is declared only here")
              .withHelp(
                  procedure
                      ? "declare it before its use, or announce it there with 'pre proc'"
                      : "a name must be declared before its use"));
    }
  }

  /** Ends the outermost block. */
  void finish(int end) {
    close(end, false);
    for (Name name : undeclared) {
      Diagnostic error = pending.remove(name.key());
      if (error != null) {
        reporter.report(error);
      }
    }
  }
}
