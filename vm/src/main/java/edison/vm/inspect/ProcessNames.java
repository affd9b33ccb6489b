package edison.vm.inspect;

import edison.vm.CodePosition;
import edison.vm.core.process.Activation;
import edison.vm.symbols.ProcessBlock;
import edison.vm.symbols.Routine;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Step;
import edison.vm.symbols.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names a process by what it runs, as {@code philosopher(1, 2)} or {@code first: producer}. Runs,
 * searches and the debugger all ask here.
 *
 * <p>A label is what a machine calls a process: its process constant in Edison, and else its place
 * among those that were started with it, behind that of its parent. The program's is empty.
 */
public final class ProcessNames {
  /** A longer call loses its arguments. */
  private static final int LONGEST = 44;

  private static final Pattern CALL = Pattern.compile("([A-Za-z][\\w.]*+) ?(\\(.*\\))?");

  /** A sum that is a whole argument or subscript. */
  private static final Pattern SUM =
      Pattern.compile("(?<=[(\\[,]|, )(-?\\d{1,9}) ?([-+]) ?(\\d{1,9})(?=[)\\],])");

  private ProcessNames() {}

  /** The name of a process of which nothing but its label is known. */
  public static String byLabel(String label) {
    return label.isEmpty() ? "program" : "process " + label;
  }

  /** Tells a process from others that run the same. */
  public static String qualified(String name, String label) {
    return name.startsWith(byLabel(label)) || name.startsWith(label + ": ")
        ? name
        : label + ": " + name;
  }

  /** Whether a process's name, or a call, is that of a routine. */
  public static boolean isNamedAfter(String name, String routine) {
    return name.matches("(?i)(?:[^(]*(?:: |\\.))?" + Pattern.quote(routine) + "(?:\\(.*)?");
  }

  /** The calls are those of the process itself, innermost first. */
  static String of(String label, Scope scope, List<Activation> calls, SourceMap source) {
    if (label.isEmpty() || calls.isEmpty()) {
      return byLabel(label);
    }
    // A procedure that a process calls may be called by others too, and start the same again.
    long ancestors = label.chars().filter(character -> character == '.').count();
    boolean mayRecur =
        scope.ownCalls(calls.size() + (int) ancestors).stream()
            .skip(calls.size())
            .anyMatch(call -> source.processAt(call.position()).isEmpty());
    String name = byCalls(label, scope, calls, source);
    return mayRecur ? qualified(name, label) : name;
  }

  private static String byCalls(
      String label, Scope scope, List<Activation> calls, SourceMap source) {
    for (Activation call : calls) {
      Optional<ProcessBlock> block = source.processAt(call.position());
      if (block.isPresent()) {
        Optional<String> runs = soleCallOf(block.get(), source);
        if (!block.get().name().isEmpty()) {
          // The processes of Edison share their frame, so its values are not theirs to keep.
          String name = shortened(runs.orElse(byLabel(label)));
          return hasTwin(block.get(), source) ? qualified(name, label) : name;
        }
        return runs.map(text -> shortened(withValues(text, scope, call)))
            .orElseGet(() -> byLabel(label) + indexOf(scope, call));
      }
    }
    Activation outermost = calls.get(calls.size() - 1);
    return source
        .routineAt(outermost.position())
        .map(routine -> ofRoutine(routine, scope, outermost))
        .orElse(byLabel(label));
  }

  /** Whether another process statement of Edison makes the same call under another constant. */
  private static boolean hasTwin(ProcessBlock block, SourceMap source) {
    Optional<String> name = soleCallOf(block, source).map(ProcessNames::shortened);
    return source.symbols().processes().stream()
        .anyMatch(
            other ->
                !other.name().equals(block.name())
                    && soleCallOf(other, source).map(ProcessNames::shortened).equals(name));
  }

  private static String ofRoutine(Routine routine, Scope scope, Activation call) {
    Optional<Place> component = scope.componentOf(call);
    if (component.isPresent()) {
      String type = component.get().shape().name();
      return component.get().name() + (CALL.matcher(type).matches() ? ": " + type : "");
    }
    List<String> arguments = new ArrayList<>();
    for (Variable variable : routine.variables()) {
      Place place = scope.placeOf(variable, call);
      if (variable.role() == Variable.Role.REFERENCE || place.isReference()) {
        arguments.add(scope.asDeclared(place).name());
      } else if (variable.role() == Variable.Role.PARAMETER) {
        arguments.add(scope.valueOf(place).text());
      }
    }
    return shortened(
        routine.name() + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")"));
  }

  /** Whether the call at a position is the one that its process is named after. */
  public static boolean isWholeProcess(CodePosition call, SourceMap source) {
    return source.processAt(call).flatMap(block -> soleCallOf(block, source)).isPresent();
  }

  /** The call that is all that a process statement does, once or in an endless loop. */
  private static Optional<String> soleCallOf(ProcessBlock block, SourceMap source) {
    List<Step> steps =
        source.symbols().stepsBetween(block.start(), block.end()).stream()
            .filter(
                step ->
                    switch (step.kind()) {
                      case STATEMENT, GUARD -> true;
                      case CONDITION -> !source.textOf(step.where()).equalsIgnoreCase("true");
                      case ENTRY, EXIT, LINK -> false;
                    })
            .limit(2)
            .toList();
    return steps.size() == 1
        ? asCall(source.textOf(steps.get(0).where()), source)
        : Optional.empty();
  }

  /** The statement at a position, if it calls one of the program's routines. */
  public static Optional<String> callAt(CodePosition position, SourceMap source) {
    return source
        .stepAt(position)
        .filter(step -> step.kind() == Step.Kind.STATEMENT)
        .flatMap(step -> asCall(source.textOf(step.where()), source))
        .map(ProcessNames::shortened);
  }

  private static Optional<String> asCall(String statement, SourceMap source) {
    Matcher call = CALL.matcher(statement);
    if (!call.matches()) {
      return Optional.empty();
    }
    String name = call.group(1);
    String entry = name.substring(name.lastIndexOf('.') + 1);
    return source.symbols().routines().stream()
            .anyMatch(
                some -> name.equalsIgnoreCase(some.name()) || entry.equalsIgnoreCase(some.name()))
        ? Optional.of(name + (call.group(2) == null ? "" : call.group(2)))
        : Optional.empty();
  }

  /** Puts in the values of the indices that tell the processes of one statement apart. */
  private static String withValues(String call, Scope scope, Activation process) {
    String text = call;
    for (Map.Entry<String, String> index : scope.indicesAround(process).entrySet()) {
      text =
          text.replaceAll(
              "(?i)(?<![\\w.'])" + Pattern.quote(index.getKey()) + "(?![\\w.'])",
              Matcher.quoteReplacement(index.getValue()));
    }
    return SUM.matcher(text)
        .replaceAll(
            sum ->
                Integer.toString(
                    Integer.parseInt(sum.group(1))
                        + Integer.parseInt(sum.group(2) + sum.group(3))));
  }

  private static String indexOf(Scope scope, Activation process) {
    return scope.variablesOf(process).stream()
        .filter(variable -> variable.role() == Variable.Role.PARAMETER)
        .map(index -> " (" + scope.valueOf(scope.placeOf(index, process)).equation() + ")")
        .findFirst()
        .orElse("");
  }

  private static String shortened(String call) {
    return call.length() <= LONGEST || !call.contains("(")
        ? call
        : call.substring(0, call.indexOf('(')) + "(...)";
  }
}
