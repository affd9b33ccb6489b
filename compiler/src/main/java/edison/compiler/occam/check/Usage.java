package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.ErrorClass;
import edison.compiler.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The usage rules: parallel processes share no variable that one of them changes, and no end of a
 * channel. Vectors are exempt, since which elements a process uses is not known before it runs;
 * {@link Overlaps} warns where it is.
 */
final class Usage {
  /** What a process does with a cell. */
  enum Access {
    READ("used"),
    CHANGE("changed"),
    INPUT("used for input"),
    OUTPUT("used for output");

    final String participle;

    Access(String participle) {
      this.participle = participle;
    }

    List<Access> rivals() {
      return switch (this) {
        case READ -> List.of(CHANGE);
        case CHANGE -> List.of(CHANGE, READ);
        case INPUT, OUTPUT -> List.of(this);
      };
    }
  }

  private record Use(Cell cell, Access access) {}

  private final Diagnostics diagnostics;

  /** For each component and PROC body that is being checked, where it first makes each use. */
  private final Deque<Map<Use, Span>> open = new ArrayDeque<>();

  private final Map<Entity.Procedure, List<Use>> bodies = new HashMap<>();

  private boolean mayRace;

  Usage(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    open.push(new LinkedHashMap<>());
  }

  void note(Entity entity, Access access, Span place) {
    if (entity instanceof Cell cell && isWatched(cell)) {
      open.element().putIfAbsent(new Use(cell, access), place);
    }
  }

  /** Neither a VALUE nor a vector of channels can take part in a race. */
  private static boolean isWatched(Cell cell) {
    return cell.mode() != (cell.vector() ? Mode.CHAN : Mode.VALUE);
  }

  /** Whether parallel processes may meet in a variable although they keep the rules. */
  boolean mayRace() {
    return mayRace;
  }

  /** Ends the life of a cell: a process that declares one has it to itself. */
  void forget(Entity entity) {
    if (entity instanceof Cell cell) {
      for (Access access : Access.values()) {
        open.element().remove(new Use(cell, access));
      }
    }
  }

  /** Checks the body of a PROC and remembers what it does. */
  void define(Entity.Procedure procedure, Runnable check) {
    bodies.put(procedure, List.copyOf(usesOf(check).keySet()));
  }

  /** Counts a call as what the body does to its free names and to the cells given for formals. */
  void call(Entity.Procedure procedure, Map<Cell, Entity> actuals, Span place) {
    for (Use use : bodies.get(procedure)) {
      note(actuals.getOrDefault(use.cell(), use.cell()), use.access(), place);
    }
  }

  /** Checks the components of a PAR, each against those before it. */
  void parallel(List<Runnable> components, boolean replicated) {
    Map<Use, Span> earlier = new LinkedHashMap<>();
    for (Runnable component : components) {
      Map<Use, Span> uses = usesOf(component);
      uses.forEach((use, place) -> compare(use, place, earlier));
      if (replicated) {
        uses.forEach(this::refuseInEveryCopy);
      }
      uses.forEach(earlier::putIfAbsent);
    }
    earlier.forEach(open.element()::putIfAbsent);
    mayRace |=
        earlier.keySet().stream().anyMatch(use -> use.access() == Access.CHANGE)
            && earlier.keySet().stream().anyMatch(use -> escapesTheRules(use.cell()));
  }

  /** A VAR parameter may be another name for any variable. */
  private static boolean escapesTheRules(Cell cell) {
    return cell.vector() || (cell.mode() == Mode.VAR && cell.origin() == Entity.Origin.FORMAL);
  }

  /** Checks text that is never executed. */
  void ignoring(Runnable check) {
    usesOf(check);
  }

  private Map<Use, Span> usesOf(Runnable check) {
    open.push(new LinkedHashMap<>());
    check.run();
    return open.pop();
  }

  private void compare(Use use, Span place, Map<Use, Span> earlier) {
    Optional<Access> rival =
        use.access().rivals().stream()
            .filter(access -> earlier.containsKey(new Use(use.cell(), access)))
            .findFirst();
    if (rival.isPresent() && !use.cell().vector() && !diagnostics.hasErrorOnLineOf(place.start())) {
      String other = rival.get().participle;
      diagnostics.report(
          conflict(use, place, "here, and " + other + " by a parallel process")
              .withNote(earlier.get(new Use(use.cell(), rival.get())), "it is " + other + " here"));
    }
  }

  private void refuseInEveryCopy(Use use, Span place) {
    if (use.access() != Access.READ && !use.cell().vector()) {
      diagnostics.report(conflict(use, place, "by every process of a replicated PAR"));
    }
  }

  private static Diagnostic conflict(Use use, Span place, String how) {
    String particulars = "'" + use.cell().name() + "' is " + use.access().participle + " " + how;
    return conflict(Diagnostic.Severity.ERROR, use.cell(), place, particulars);
  }

  static Diagnostic conflict(
      Diagnostic.Severity severity, Cell cell, Span place, String particulars) {
    boolean isChannel = cell.mode() == Mode.CHAN;
    String help =
        isChannel
            ? "a channel joins one sender to one receiver; an ALT can merge several"
            : "give each process its own variable, and pass values on a channel";
    ErrorClass mistake = isChannel ? ErrorClass.SHARED_CHANNEL : ErrorClass.SHARED_VARIABLE;
    return new Diagnostic(severity, mistake, place, particulars).withHelp(help);
  }
}
