package edison.compiler.edison.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.edison.model.Entity;
import edison.compiler.edison.model.Field;
import edison.compiler.edison.syntax.Symbol;
import edison.compiler.scan.Name;
import edison.compiler.scope.Binding;
import edison.compiler.scope.NearestName;
import edison.compiler.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports each undeclared name once, with the best explanation that the text offers. */
final class UndeclaredNames {
  /** A misspelt name is compared with this many others at most. */
  private static final int MAX_CANDIDATES = 2000;

  private record Kept(Span place, boolean isField) {}

  private final Reporter reporter;
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Kept> unexported = new HashMap<>();

  /** Messages that wait for the end of the text, since a later declaration may explain them. */
  private final Map<String, Diagnostic> pending = new LinkedHashMap<>();

  UndeclaredNames(Reporter reporter) {
    this.reporter = reporter;
  }

  void keptInModule(Binding<Entity> name) {
    boolean isField = name.entity().orElseThrow() instanceof Field;
    unexported.put(name.key(), new Kept(name.span(), isField));
  }

  void used(Name name, Stream<String> namesInScope) {
    if (!reporter.isHeard(name.span()) || !seen.add(name.key())) {
      return;
    }
    Diagnostic error =
        Diagnostic.error(Mistake.UNDECLARED_NAME, name.span(), name.quoted() + " is not declared");
    Kept kept = unexported.get(name.key());
    if (kept != null) {
      String help =
          kept.isField()
              ? "fields are never exported; export a procedure that uses this one"
              : "a '*' before a declaration exports it, by one level";
      reporter.report(error.withNote(kept.place(), "a module keeps this to itself").withHelp(help));
      return;
    }
    pending.put(name.key(), error.suggesting(nearest(name, namesInScope)));
    if (pending.size() > Diagnostics.MAX_REPORTED) {
      finish();
    }
  }

  private static Optional<String> nearest(Name name, Stream<String> namesInScope) {
    List<String> candidates =
        Stream.concat(namesInScope.limit(MAX_CANDIDATES), Symbol.words().stream().sorted())
            .toList();
    return NearestName.among(candidates, name.text());
  }

  void declared(Binding<Entity> name, Entity entity) {
    if (!pending.containsKey(name.key())) {
      return;
    }
    String help =
        switch (entity.kind()) {
          case PROCEDURE, FUNCTION ->
              "declare it before its use, or announce it there with 'pre proc'";
          case CONSTANT, TYPE -> "a name must be declared before its use";
          // A later variable or field of that name is more likely another procedure's own.
          default -> "";
        };
    if (!help.isEmpty()) {
      Diagnostic error = pending.remove(name.key());
      reporter.report(error.withNote(name.span(), "it is declared only here").withHelp(help));
    }
  }

  /** Reports the names for which no explanation has turned up. */
  void finish() {
    for (Diagnostic error : pending.values()) {
      reporter.report(error);
    }
    pending.clear();
  }
}
