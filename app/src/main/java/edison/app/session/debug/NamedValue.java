package edison.app.session.debug;

import edison.compiler.editing.Analysis;
import edison.compiler.scope.Declaration;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.debug.DebugView;
import edison.vm.debug.ProcessView;
import edison.vm.inspect.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A variable that a name in the text stands for.
 *
 * @param owner the process that has it, unless several do
 */
public record NamedValue(Value value, Optional<ProcessView> owner) {
  /** The variables of the name at an index: a local one is there once for each process. */
  public static List<NamedValue> at(int index, Analysis analysis, DebugView view) {
    Optional<Declaration> declaration = analysis.declarationAt(index);
    if (declaration.isEmpty()) {
      return List.of();
    }
    Map<Integer, Boolean> knownOnLine = new HashMap<>();
    Map<Integer, NamedValue> byPosition = new LinkedHashMap<>();
    for (ProcessView process : view.processes()) {
      process.calls().stream()
          .filter(
              call ->
                  knownOnLine.computeIfAbsent(
                      call.line(), line -> isKnown(declaration.get(), line, analysis)))
          .flatMap(call -> call.variables().stream())
          .filter(value -> value.name().equals(declaration.get().name()))
          .findFirst()
          .ifPresent(
              value ->
                  byPosition.merge(
                      value.position(),
                      new NamedValue(value, Optional.of(process)),
                      (first, second) -> new NamedValue(value, Optional.empty())));
    }
    return List.copyOf(byPosition.values());
  }

  /** Another variable may have the same name, in another procedure or in an inner one. */
  private static boolean isKnown(Declaration declaration, int line, Analysis analysis) {
    SourceText source = analysis.source();
    if (line < 1 || line > source.lineCount()) {
      return false;
    }
    Span whole = source.lineSpan(line);
    return analysis.compilation().names().visibleAt(whole.end()).contains(declaration);
  }

  /** Such as {@code n = 2 in process 1}. */
  public String text() {
    return value.name()
        + " = "
        + value.text()
        + owner.map(process -> " in " + process.name()).orElse("");
  }
}
