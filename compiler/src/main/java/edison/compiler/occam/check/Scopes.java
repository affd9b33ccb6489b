package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.occam.syntax.Limits;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NameIndex;
import edison.compiler.scope.NearestName;
import edison.compiler.scope.ScopeTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** occam's rules of scope: a later name hides an earlier one, and a PROC does not know itself. */
final class Scopes {
  private final Diagnostics diagnostics;
  private final Meanings meanings;
  private final ScopeTable<Entity> table;
  private final Deque<Name> unfinishedProcedures = new ArrayDeque<>();
  private final Set<String> reportedUndeclared = new HashSet<>();
  private int declared;

  Scopes(Diagnostics diagnostics, Meanings meanings, NameIndex.Builder index) {
    this.diagnostics = diagnostics;
    this.meanings = meanings;
    table = new ScopeTable<>(index, List.of(Entity.Cell.KEYBOARD, Entity.Cell.SCREEN));
  }

  /** Makes a name known from an index of the text on. */
  void declare(Entity entity, int from) {
    Name name = entity.declared();
    if (++declared == Limits.MAX_NAMES + 1) {
      String particulars = "a program may declare at most " + Limits.MAX_NAMES + " names";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, name.span(), particulars));
    }
    table.declare(name.key(), name.span(), entity, from);
    meanings.put(name, entity);
  }

  boolean isOverfull() {
    return declared > Limits.MAX_NAMES;
  }

  void open() {
    table.open();
  }

  /** Ends the innermost scope at an index of the text. */
  void close(int end) {
    table.close(end);
  }

  /** Ends the scope of the standard names. */
  void finish() {
    table.closeAll(Integer.MAX_VALUE);
  }

  /** Checks the body of a PROC, in which its own name is not known. */
  void within(Name procedure, Runnable check) {
    unfinishedProcedures.push(procedure);
    check.run();
    unfinishedProcedures.pop();
  }

  Entity resolve(Name name) {
    Optional<Entity> entity = table.use(name.key(), name.span());
    if (entity.isEmpty()) {
      if (!diagnostics.isFull() && reportedUndeclared.add(name.key())) {
        diagnostics.report(undeclared(name));
      }
      return new Entity.Unknown(name);
    }
    meanings.put(name, entity.get());
    return entity.get();
  }

  private Diagnostic undeclared(Name name) {
    var error =
        Diagnostic.error(
            Mistake.UNDECLARED_NAME, name.span(), "'" + name.text() + "' is not declared here");
    if (unfinishedProcedures.stream().anyMatch(open -> open.key().equals(name.key()))) {
      return error.withHelp("a PROC is not known in its own body: occam has no recursion");
    }
    List<String> candidates =
        table
            .bindings()
            .filter(binding -> !table.isHidden(binding))
            .map(Binding::spelling)
            .sorted()
            .toList();
    return error
        .suggesting(NearestName.among(candidates, name.text()))
        .withHelp(helpForForeignWord(name));
  }

  private static Optional<String> helpForForeignWord(Name name) {
    return switch (name.text().toUpperCase(Locale.ROOT)) {
      case "ELSE", "OTHERWISE" -> Optional.of("the last condition of an IF can be TRUE");
      case "STOP" -> Optional.of("this occam has no STOP; an ALT without guards waits for ever");
      case "TIME" ->
          Optional.of("this occam reads the clock as NOW, and waits by WAIT NOW AFTER t");
      default -> Optional.empty();
    };
  }
}
