package edison.compiler.superpascal.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Wording;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Identifier;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.Span;
import edison.compiler.superpascal.check.Context.Use;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Routine;
import edison.compiler.superpascal.syntax.ErrorClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers variable contexts, and checks the rules that keep parallel processes disjoint. */
final class VariableRules {
  private static final String SIC_HELP =
      "if you can prove that they use different parts of it, put [sic] before the statement";

  /**
   * What is known of a routine.
   *
   * @param implicit its implicit parameters, once its block has ended
   * @param reentered the routines around it, or itself, that its calls can lead to
   */
  private record Summary(Context implicit, Set<Routine> callees, Set<Routine> reentered) {}

  final Variable input;
  final Variable output;

  private final Reporter reporter;
  private final Context.Numbering numbering = new Context.Numbering();
  private final Deque<Context> contexts = new ArrayDeque<>(List.of(newContext()));
  private final Deque<Routine> open = new ArrayDeque<>();
  private final Map<Routine, Summary> summaries = new HashMap<>();

  /** The routines that start processes, by themselves or through their calls. */
  private final Set<Routine> forking = new HashSet<>();

  private int unrestricted;

  VariableRules(Reporter reporter) {
    this.reporter = reporter;
    Frame outside = new Frame("", -1, "");
    input =
        outside.add(Identifier.standard("the input file"), Predefined.UNKNOWN, Variable.Use.PLAIN);
    output =
        outside.add(Identifier.standard("the output file"), Predefined.UNKNOWN, Variable.Use.PLAIN);
  }

  Context newContext() {
    return new Context(numbering);
  }

  void target(Variable variable, Span span) {
    contexts.element().targets.add(variable, span);
  }

  void operand(Variable variable, Span span) {
    contexts.element().operands.add(variable, span);
  }

  /** The routine whose statements are being checked; absent in the program's own. */
  Optional<Routine> routine() {
    return Optional.ofNullable(open.peek());
  }

  /** Checks a statement behind {@code [sic]}. */
  Action unrestricted(Supplier<Action> statement) {
    unrestricted++;
    Action action = statement.get();
    unrestricted--;
    return action;
  }

  boolean isUnrestricted() {
    return unrestricted > 0;
  }

  /**
   * Whether a call here may give one variable two names, in a callee whose processes have been
   * checked as if they were two. What an unfinished routine starts is not known yet.
   */
  boolean mayLeadToRace(Routine callee) {
    boolean mayFork =
        forking.contains(callee)
            || open.contains(callee)
            || summaries.get(callee).reentered().stream().anyMatch(open::contains);
    return isUnrestricted()
        && mayFork
        && callee.parameters().stream().anyMatch(Variable::isReference);
  }

  /** Notes a call, whose var arguments are given with their places. */
  void call(Routine callee, Span span, List<Map.Entry<Variable, Span>> references) {
    Summary summary = summaries.get(callee);
    contexts.element().addCall(new Use(span, Optional.of(callee)), summary.implicit());
    if (!open.isEmpty()) {
      Summary caller = summaries.get(open.peek());
      caller.callees().add(callee);
      if (forking.contains(callee)) {
        forking.add(open.peek());
      }
      caller.reentered().addAll(open.contains(callee) ? Set.of(callee) : summary.reentered());
    }
    if (!isUnrestricted()) {
      requireDistinct(callee, references);
    }
  }

  private void requireDistinct(Routine callee, List<Map.Entry<Variable, Span>> references) {
    Map<Variable, Span> passed = new HashMap<>();
    for (Map.Entry<Variable, Span> reference : references) {
      Variable variable = reference.getKey();
      Span earlier = passed.putIfAbsent(variable, reference.getValue());
      Optional<Use> implicit = summaries.get(callee).implicit().useOf(variable);
      if (earlier != null) {
        reporter.report(
            ErrorClass.PROCEDURE_STATEMENT
                .at(reference.getValue(), "two var arguments lie in " + nameOf(variable))
                .withNote(earlier, "this is the other")
                .withHelp(SIC_HELP));
      } else if (implicit.isPresent()) {
        reporter.report(
            ErrorClass.PROCEDURE_STATEMENT
                .at(
                    reference.getValue(),
                    nameOf(variable)
                        + " is both a var argument and an implicit parameter of "
                        + Wording.quoted(callee.name()))
                .withNote(implicit.get().span(), "the procedure uses it here"));
      }
    }
  }

  void enterProcess() {
    routine().ifPresent(forking::add);
    contexts.push(newContext());
  }

  /** Ends a process of a parallel statement, and adds its context to that of the earlier ones. */
  void leaveProcess(Context earlier) {
    Context process = contexts.pop();
    if (!isUnrestricted()) {
      Stream.of(
              process.targets.sharedWith(earlier.targets),
              process.targets.sharedWith(earlier.operands),
              process.operands.sharedWith(earlier.targets))
          .flatMap(variables -> variables)
          .distinct()
          .limit(Diagnostics.MAX_REPORTED + 1)
          .takeWhile(variable -> !reporter.isFull())
          .forEach(
              variable ->
                  clash(
                      variable,
                      process.useOf(variable).orElseThrow(),
                      earlier.useOf(variable).orElseThrow()));
    }
    earlier.addAll(process);
    contexts.element().addAll(process);
  }

  private void clash(Variable variable, Use use, Use other) {
    Diagnostic error =
        ErrorClass.PARALLEL_STATEMENT
            .at(
                use.span(),
                "two processes use "
                    + nameOf(variable)
                    + ", and at least one changes it"
                    + through(use))
            .withNote(other.span(), "the other uses it here" + through(other));
    reporter.report(error.withHelp(helpFor(variable)));
  }

  void leaveElement(Frame frame) {
    Context element = contexts.pop();
    if (!isUnrestricted()) {
      element
          .targets
          .variables()
          .limit(Diagnostics.MAX_REPORTED + 1)
          .takeWhile(variable -> !reporter.isFull())
          .forEach(variable -> refuseInElement(variable, element.targets.first(variable)));
    }
    element.drop(frame);
    contexts.element().addAll(element);
  }

  private void refuseInElement(Variable variable, Use use) {
    reporter.report(
        ErrorClass.FORALL_STATEMENT
            .at(use.span(), "every element process would change " + nameOf(variable) + through(use))
            .withHelp(helpFor(variable)));
  }

  private String helpFor(Variable variable) {
    if (variable.equals(input) || variable.equals(output)) {
      return "let one process have the file, and connect the others to it by channels";
    }
    return variable.type().depth() > 0
        ? SIC_HELP
        : "give each process a variable of its own, or use a channel";
  }

  void enterRoutine(Routine routine) {
    open.push(routine);
    summaries.put(routine, new Summary(newContext(), new LinkedHashSet<>(), new HashSet<>()));
    contexts.push(newContext());
  }

  void leaveRoutine() {
    Routine routine = open.pop();
    Summary summary = summaries.get(routine);
    summary.implicit().addAll(contexts.pop());
    summary.implicit().drop(routine.frame());
    if (routine.result().isPresent()) {
      // A procedure statement in a function has been reported as such.
      summary
          .implicit()
          .targets
          .named()
          .forEach(
              (variable, span) -> {
                if (variable.place().isPresent()) {
                  reporter.report(
                      ErrorClass.FUNCTION_PARAMETER,
                      span,
                      "a function cannot change "
                          + nameOf(variable)
                          + ", which is declared outside it");
                }
              });
    }
    checkRecursion(routine);
  }

  /** A cycle of calls lies within its outermost routine, so it is complete when that ends. */
  private void checkRecursion(Routine outermost) {
    Set<Routine> seen = new HashSet<>();
    Deque<Routine> reached = new ArrayDeque<>(List.of(outermost));
    while (!reached.isEmpty()) {
      Routine routine = reached.pop();
      Summary summary = summaries.get(routine);
      if (!open.contains(routine) && summary.reentered().contains(outermost) && seen.add(routine)) {
        reached.addAll(summary.callees());
        summary.implicit().anyVariable().ifPresent(variable -> refuseRecursion(routine, variable));
      }
    }
  }

  private void refuseRecursion(Routine routine, Variable variable) {
    Use use = summaries.get(routine).implicit().useOf(variable).orElseThrow();
    reporter.report(
        ErrorClass.RECURSION
            .at(
                use.span(),
                Wording.quoted(routine.name())
                    + " is recursive, so it cannot use "
                    + nameOf(variable)
                    + through(use))
            .withHelp(
                variable.place().isPresent()
                    ? "pass it as a parameter"
                    : "leave reading and writing to a routine that is not recursive"));
  }

  private static String nameOf(Variable variable) {
    return variable.place().isPresent() ? Wording.quoted(variable.name()) : variable.name();
  }

  private static String through(Use use) {
    return use.callee()
        .map(callee -> " (through " + Wording.quoted(callee.name()) + ")")
        .orElse("");
  }
}
