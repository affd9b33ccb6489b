package edison.compiler.concurrentpascal.check;

import edison.compiler.concurrentpascal.model.Routine;
import edison.compiler.concurrentpascal.model.SystemType;
import edison.compiler.concurrentpascal.model.TypeName;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.pascal.model.Entity;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NearestName;
import edison.compiler.scope.ScopeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system type, a routine or a WITH statement, inside those around it, with Concurrent Pascal's
 * rules on which of their names can be used there.
 */
final class Scope {
  /**
   * A name that has been found.
   *
   * @param through the variable of the WITH statement that introduced it
   */
  record Found(Entity entity, Optional<Meaning.Stored> through) {}

  /** The one message about a name, and the system type that first used it. */
  private record Undeclared(Diagnostic error, SystemType user) {}

  // These two are shared by all the scopes of a text.
  private final ScopeTable<Entity> table;
  private final Map<String, Undeclared> undeclared;

  private final Findings findings;
  private final Optional<Scope> outer;
  private final Routine routine;
  private final int depth;
  private final Optional<Meaning.Stored> opened;
  private Map<String, ? extends Entity> parts = Map.of();

  /** The key of the constant or type whose definition is being read. */
  private String incomplete = "";

  private Scope(
      Findings findings, Optional<Scope> outer, Routine routine, Optional<Meaning.Stored> opened) {
    this.findings = findings;
    this.outer = outer;
    this.undeclared = outer.isPresent() ? outer.get().undeclared : new HashMap<>();
    this.table =
        outer.isPresent()
            ? outer.get().table
            : new ScopeTable<>(findings.index(), StandardNames.ALL);
    this.routine = routine;
    this.depth = table.depth();
    this.opened = opened;
  }

  /** The scope of the standard names, around the initial process. */
  static Scope standard(Findings findings, SystemType main) {
    return new Scope(findings, Optional.empty(), main.initial(), Optional.empty());
  }

  /** Opens the scope of a routine, or of the system type whose initial statement it is. */
  Scope enter(Routine inner) {
    table.open();
    return new Scope(findings, Optional.of(this), inner, Optional.empty());
  }

  /** Ends a scope that was entered, at a position in the text. */
  void close(int end) {
    assert depth == table.depth() : "an inner scope is still open";
    table.close(end);
  }

  /** Ends the scopes of the initial process and of the standard names. */
  void finish() {
    table.closeAll(Integer.MAX_VALUE);
  }

  /** The scope of a WITH statement, given all the parts of its variable. */
  Scope open(Meaning.Stored variable, Map<String, ? extends Entity> allParts) {
    Scope scope = new Scope(findings, Optional.of(this), routine, Optional.of(variable));
    scope.parts = allParts;
    return scope;
  }

  static Identifier identifierOf(Name name) {
    return new Identifier(name.text(), Optional.of(name.span()));
  }

  Findings findings() {
    return findings;
  }

  /** The routine or initial statement whose frame holds the temporary variables here. */
  Routine routine() {
    return routine;
  }

  SystemType owner() {
    return routine.owner();
  }

  boolean isInRoutine() {
    return routine.role() != Routine.Role.INITIAL;
  }

  /** Whether the system type around this place is the anonymous outermost one. */
  boolean isInInitialProcess() {
    return outer.map(scope -> scope.owner() == owner() && scope.isInInitialProcess()).orElse(true);
  }

  /** Hides any outer meaning of a name until it is declared. */
  void beginDefinition(Name name) {
    incomplete = name.key();
  }

  void declare(Name name, Entity entity) {
    if (name.key().equals(incomplete)) {
      incomplete = "";
    }
    Optional<Entity> earlier = table.local(name.key());
    if (earlier.isPresent()) {
      findings.index().occurs(name.span(), entity);
      reportTwice(name, earlier.get());
      return;
    }
    table.declare(name.key(), name.span(), entity, name.span().start());
    explainEarlierUse(name, entity);
    if (!isInRoutine()) {
      owner().addMember(name.key(), entity);
    }
  }

  /** The variables of the program stand behind the types that mistake them for global ones. */
  private void explainEarlierUse(Name name, Entity entity) {
    Undeclared use = undeclared.get(name.key());
    if (use != null && use.user() != owner() && isInInitialProcess() && !isInRoutine()) {
      Diagnostic better =
          use.error().withNote(name.span(), "it is declared only here, for the initial process");
      Hints.onOuter(entity)
          .ifPresent(help -> findings.diagnostics().replace(use.error(), better.withHelp(help)));
    }
  }

  void reportTwice(Name name, Entity earlier) {
    findings
        .diagnostics()
        .report(
            Diagnostic.error(
                    Mistake.AMBIGUOUS_NAME, name.span(), name.text() + " is declared twice")
                .withNote(earlier.place().orElseThrow(), "the first declaration"));
  }

  /** What a name stands for here; empty, with a mistake reported, if it cannot be used. */
  Optional<Found> find(Name name) {
    String key = name.key();
    Optional<Binding<Entity>> binding = table.find(key);
    for (Scope scope = this; scope != null; scope = scope.outer.orElse(null)) {
      if (key.equals(scope.incomplete)) {
        return refuse(
            name, "the definition of " + name.text() + " cannot use that name", Optional.empty());
      }
      Optional<Entity> own = scope.opened.isPresent() ? scope.visiblePart(key) : scope.own(binding);
      if (own.isPresent()) {
        Entity entity = own.get();
        findings.index().occurs(name.span(), entity);
        return scope.owner() == owner() || entity.place().isEmpty() || isShared(entity)
            ? Optional.of(new Found(entity, scope.opened))
            : refuse(
                name,
                name.text()
                    + " belongs to an outer system type, of which only"
                    + " constants and types are known here",
                Hints.onOuter(entity));
      }
    }
    reportUndeclared(name);
    return Optional.empty();
  }

  private Optional<Entity> own(Optional<Binding<Entity>> binding) {
    return binding.isPresent() && binding.get().depth() == depth
        ? binding.get().entity()
        : Optional.empty();
  }

  private Optional<Entity> visiblePart(String key) {
    Entity part = parts.get(key);
    return part != null && isVisibleOutside(part) ? Optional.of(part) : Optional.empty();
  }

  static boolean isVisibleOutside(Entity part) {
    return part instanceof Entity.Field || part.isEntry();
  }

  private static boolean isShared(Entity entity) {
    return entity instanceof Entity.Constant || entity instanceof TypeName;
  }

  private Optional<Found> refuse(Name name, String particulars, Optional<String> help) {
    findings.error(ErrorClass.INVALID_NAME_USAGE, name.span(), particulars, help);
    return Optional.empty();
  }

  private void reportUndeclared(Name name) {
    if (findings.diagnostics().isFull() || undeclared.containsKey(name.key())) {
      return;
    }
    List<Entity> known = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer.orElse(null)) {
      scope.parts.values().stream().filter(Scope::isVisibleOutside).forEach(known::add);
    }
    table.entities().forEach(known::add);
    Diagnostic error =
        unknown(name, " is not declared", known.stream().map(Entity::name).toList())
            .withHelp(Hints.onUndeclared(name, known));
    undeclared.put(name.key(), new Undeclared(error, owner()));
    findings.diagnostics().report(error);
  }

  void reportUnknown(Name name, String complaint, List<String> known) {
    findings.diagnostics().report(unknown(name, complaint, known));
  }

  private static Diagnostic unknown(Name name, String complaint, List<String> known) {
    Diagnostic error = ErrorClass.INVALID_NAME_USAGE.at(name.span(), name.text() + complaint);
    return NearestName.among(known, name.text())
        .map(near -> error.withHelp("did you mean " + near + "?").withReplacement(near))
        .orElse(error);
  }
}
