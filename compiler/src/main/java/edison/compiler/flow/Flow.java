package edison.compiler.flow;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.scope.Declaration;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the uses of variables that are certainly mistakes. A front end tells it what the text does,
 * in the order of execution, and ends each {@code enter} with {@link #leave}. It ignores variables
 * that have not been declared to it. The work is linear in the length of the text.
 */
public final class Flow {
  /** How a variable starts its life. */
  public enum Kind {
    LOCAL,
    RESULT,
    VALUE_PARAMETER,
    /** Another name for a variable that others may know. */
    REFERENCE
  }

  private record Wait(List<History> operands, Span place) {}

  private final Map<Declaration, History> histories = new HashMap<>();
  private final List<History> declared = new ArrayList<>();

  /** For each routine, where its own statements first assign each variable of an outer one. */
  private final Map<Declaration, Map<History, Span>> outerAssignments = new HashMap<>();

  private Region region = new Region(null, null);

  /** The open loops and concurrent statements, the outermost first. */
  private final List<Region> loops = new ArrayList<>();

  private final List<Wait> waits = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** Declares a variable of the routine that was entered last, or of the program. */
  public void declare(Declaration variable, Kind kind) {
    History history = new History(variable, kind, region.routine, loops.size());
    histories.put(variable, history);
    declared.add(history);
  }

  public void enterRoutine(Declaration routine) {
    region = new Region(region, routine);
  }

  /** Begins something that may be passed over, or one process of a concurrent statement. */
  public void enterBranch() {
    region = new Region(region, false);
  }

  /**
   * Begins the right side of an assignment. One that only copies a variable may do so before that
   * has a value, as in {@code previous := current; current := next}.
   */
  public void enterSource(boolean isCopy) {
    if (isCopy) {
      enterBranch();
    } else {
      region.openSources++;
    }
  }

  /** Begins a loop, which is carried out at least as far as its first branch. */
  public void enterLoop() {
    enterUnordered(false);
  }

  /** Begins a concurrent statement, in which each process is a branch. */
  public void enterConcurrent() {
    enterUnordered(true);
  }

  private void enterUnordered(boolean isConcurrent) {
    region = new Region(region, isConcurrent);
    loops.add(region);
  }

  /** Assigns a control variable, and begins the body of its {@code for} statement. */
  public void enterFor(Declaration variable, Span heading) {
    assign(variable, heading);
    enterLoop();
    History history = histories.get(variable);
    if (history != null && history.control.isEmpty()) {
      history.control = Optional.of(heading);
      region.control = history;
    }
  }

  public void leave() {
    if (region.openSources > 0) {
      region.openSources--;
      return;
    }
    if (!loops.isEmpty() && loops.get(loops.size() - 1) == region) {
      loops.remove(loops.size() - 1);
    }
    if (region.control != null) {
      region.control.control = Optional.empty();
    }
    region.close();
    region = region.outer;
  }

  public void read(Declaration variable, Span place) {
    History history = histories.get(variable);
    if (history != null && !history.isFounded()) {
      Region loop = history.outerLoops < loops.size() ? loops.get(history.outerLoops) : Region.PAST;
      history.read(place, region, loop);
    }
  }

  /** Notes an assignment to a variable or a part of it. Its operands have been read. */
  public void assign(Declaration variable, Span place) {
    History history = histories.get(variable);
    if (history == null) {
      return;
    }
    history.assign(region);
    if (region.routine != history.owner) {
      outerAssignments.putIfAbsent(region.routine.name, new HashMap<>());
      outerAssignments.get(region.routine.name).putIfAbsent(history, place);
    }
    if (history.control.isPresent()) {
      warnings.add(changedControl(history, place));
    }
  }

  /** Notes that a variable's address is given away, so that it may be assigned from here on. */
  public void lend(Declaration variable) {
    History history = histories.get(variable);
    if (history != null) {
      history.assign(region);
      history.isShared = true;
    }
  }

  /** Notes a call. Only a language with {@code for} statements has to. */
  public void call(Declaration routine, Span place) {
    Map<History, Span> assigned = outerAssignments.getOrDefault(routine, Map.of());
    for (Region loop : loops) {
      History control = loop.control;
      // A routine that calls itself gets variables of its own.
      if (control != null && assigned.containsKey(control) && !region.liesIn(routine)) {
        warnings.add(
            changedControl(control, place)
                .withNote(assigned.get(control), quoted(routine) + " changes it here"));
      }
    }
  }

  /** Notes a statement that waits for conditions which depend on these variables alone. */
  public void await(List<? extends Declaration> variables, Span place) {
    List<History> operands = new ArrayList<>();
    for (Declaration variable : variables) {
      operands.add(histories.get(variable));
    }
    waits.add(new Wait(operands, place));
  }

  /** Gives the warnings, unless the text has errors: they may have hidden an assignment. */
  public void report(Diagnostics diagnostics) {
    assert region.outer == null : "a region has not been left";
    if (diagnostics.hasErrors()) {
      return;
    }
    for (History history : declared) {
      if (history.kind == Kind.RESULT && !history.isAssigned) {
        warnings.add(missingResult(history.variable));
      } else if (history.earlyRead().isPresent()) {
        warnings.add(unassigned(history, history.earlyRead().get()));
      }
    }
    for (Wait wait : waits) {
      checkWait(wait);
    }
    for (Diagnostic warning : warnings) {
      diagnostics.report(warning);
    }
  }

  private void checkWait(Wait wait) {
    Optional<Declaration> parameter = Optional.empty();
    for (History operand : wait.operands()) {
      if (operand.isShared || operand.kind == Kind.REFERENCE) {
        return;
      } else if (operand.kind == Kind.VALUE_PARAMETER && parameter.isEmpty()) {
        parameter = Optional.of(operand.variable);
      }
    }
    if (parameter.isPresent()) {
      String name = quoted(parameter.get());
      String particulars = name + " is a value parameter, which no other process can change";
      warnings.add(
          Diagnostic.warning(WarningClass.ENDLESS_WAIT, wait.place(), particulars)
              .withNote(parameter.get().place().orElseThrow(), name + " is a copy of its argument")
              .withHelp("write 'var' before it in the heading, to wait on the caller's variable"));
    }
  }

  private static Diagnostic missingResult(Declaration result) {
    String particulars = "the function " + quoted(result) + " never sets its result";
    return Diagnostic.warning(
        WarningClass.MISSING_RESULT, result.place().orElseThrow(), particulars);
  }

  private static Diagnostic unassigned(History history, Span place) {
    String name = (history.kind == Kind.RESULT ? "the result of " : "") + quoted(history.variable);
    return Diagnostic.warning(
            WarningClass.UNASSIGNED_VARIABLE,
            place,
            name + " is read before it has been given a value")
        .withHelp("assign it a first value before this");
  }

  private static Diagnostic changedControl(History history, Span place) {
    String particulars = quoted(history.variable) + " is changed in the loop that it controls";
    return Diagnostic.warning(WarningClass.CHANGED_CONTROL_VARIABLE, place, particulars)
        .withNote(history.control.orElseThrow(), "the loop begins here")
        .withHelp("use another variable, or a while statement");
  }

  private static String quoted(Declaration declaration) {
    return "'" + declaration.name() + "'";
  }
}
