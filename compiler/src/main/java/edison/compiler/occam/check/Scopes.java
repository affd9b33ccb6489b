package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.diagnostic.NearestName;
import edison.compiler.editing.NameIndex;
import edison.compiler.occam.syntax.Limits;
import edison.compiler.occam.syntax.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that are known at the place being checked. */
final class Scopes {
  /** A declaration in force, known from an index of the text, and the one that it hides. */
  private record Binding(Entity entity, int from, Optional<Entity> hidden) {}

  private final Diagnostics diagnostics;
  private final Meanings meanings;
  private final NameIndex.Builder index;
  private final Map<String, Entity> visible = new HashMap<>();
  private final Deque<Binding> bindings = new ArrayDeque<>();
  private final Deque<Name> unfinishedProcedures = new ArrayDeque<>();
  private final Set<String> reportedUndeclared = new HashSet<>();
  private int declared;

  Scopes(Diagnostics diagnostics, Meanings meanings, NameIndex.Builder index) {
    this.diagnostics = diagnostics;
    this.meanings = meanings;
    this.index = index;
    for (Entity.Cell channel : List.of(Entity.Cell.KEYBOARD, Entity.Cell.SCREEN)) {
      visible.put(channel.name(), channel);
      index.known(channel, 0, Integer.MAX_VALUE);
    }
  }

  /** Makes a name known from an index of the text on. */
  void declare(Entity entity, int from) {
    Name name = entity.declared();
    if (++declared == Limits.MAX_NAMES + 1) {
      String particulars = "a program may declare at most " + Limits.MAX_NAMES + " names";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, name.span(), particulars));
    }
    bindings.push(new Binding(entity, from, Optional.ofNullable(visible.put(name.key(), entity))));
    meanings.put(name, entity);
    index.occurs(name.span(), entity);
  }

  boolean isOverfull() {
    return declared > Limits.MAX_NAMES;
  }

  /** A mark to which {@link #leave} returns. */
  int enter() {
    return bindings.size();
  }

  /** Forgets the names declared since a mark, whose scope ends at an index of the text. */
  void leave(int mark, int end) {
    while (bindings.size() > mark) {
      Binding binding = bindings.pop();
      visible.compute(
          binding.entity().declared().key(), (key, old) -> binding.hidden().orElse(null));
      index.known(binding.entity(), binding.from(), end);
    }
  }

  /** Checks the body of a PROC, in which its own name is not known. */
  void within(Name procedure, Runnable check) {
    unfinishedProcedures.push(procedure);
    check.run();
    unfinishedProcedures.pop();
  }

  Entity resolve(Name name) {
    Entity entity = visible.get(name.key());
    if (entity == null) {
      if (!diagnostics.isFull() && reportedUndeclared.add(name.key())) {
        diagnostics.report(undeclared(name));
      }
      return new Entity.Unknown(name);
    }
    meanings.put(name, entity);
    index.occurs(name.span(), entity);
    return entity;
  }

  private Diagnostic undeclared(Name name) {
    var error =
        Diagnostic.error(
            Mistake.UNDECLARED_NAME, name.span(), "'" + name.spelling() + "' is not declared here");
    if (unfinishedProcedures.stream().anyMatch(open -> open.key().equals(name.key()))) {
      return error.withHelp("a PROC is not known in its own body: occam has no recursion");
    }
    List<String> candidates = visible.values().stream().map(Entity::name).sorted().toList();
    return error.withHelp(
        helpForForeignWord(name)
            .or(
                () ->
                    NearestName.among(candidates, name.spelling())
                        .map(nearest -> "did you mean '" + nearest + "'?")));
  }

  private static Optional<String> helpForForeignWord(Name name) {
    return switch (name.spelling().toUpperCase(Locale.ROOT)) {
      case "ELSE", "OTHERWISE" -> Optional.of("the last condition of an IF can be TRUE");
      case "STOP" -> Optional.of("this occam has no STOP; an ALT without guards waits for ever");
      case "TIME" ->
          Optional.of("this occam reads the clock as NOW, and waits by WAIT NOW AFTER t");
      default -> Optional.empty();
    };
  }
}
