package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Usage.Access;
import edison.compiler.occam.syntax.Definition;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Limits;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Statement.Components;
import edison.compiler.occam.syntax.Unit;
import edison.compiler.source.Span;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Warns where a subscript or an argument hides a breach of the rules from {@link Usage}. It follows
 * calls and the first copies of a replicator with the values that are constant there. A use counts
 * only if it is known which word it reaches, and no condition may keep the process from it.
 */
final class Overlaps {
  /** Calls multiply the work, so the search ends after this many processes and operands. */
  private static final int MAX_STEPS = 50_000;

  private static final int MAX_COPIES = 8;

  /** One life of a declared cell, or one of its elements. */
  private record Location(Cell cell, int life, Unit unit, int index) {
    Location plus(Unit elements, int offset) {
      int first = elements == Unit.BYTE ? Unit.BYTES_IN_WORD * index : index;
      return new Location(cell, life, elements, first + offset);
    }

    String name() {
      String subscript = "[" + (unit == Unit.BYTE ? "BYTE " : "") + index + "]";
      return cell.name() + (cell.vector() ? subscript : "");
    }
  }

  private record Use(Location location, Access access) {}

  private final Meanings meanings;
  private final Diagnostics diagnostics;
  private final IdentityHashMap<Entity, Statement> bodies = new IdentityHashMap<>();

  // A PROC cannot call itself, so each name stands for one thing at a time.
  private final IdentityHashMap<Entity, Optional<Location>> locations = new IdentityHashMap<>();
  private final IdentityHashMap<Entity, OptionalInt> values = new IdentityHashMap<>();
  private final Set<Span> reported = new HashSet<>();

  /** What the present component has done. */
  private Map<Use, Span> uses = new LinkedHashMap<>();

  /** The outermost call that is being followed. */
  private Optional<Span> call = Optional.empty();

  private int steps;
  private int depth;

  private Overlaps(Meanings meanings, Diagnostics diagnostics) {
    this.meanings = meanings;
    this.diagnostics = diagnostics;
    for (Cell channel : List.of(Cell.KEYBOARD, Cell.SCREEN)) {
      declare(channel);
    }
  }

  static void warn(Statement program, Meanings meanings, Diagnostics diagnostics) {
    new Overlaps(meanings, diagnostics).process(program);
  }

  private void process(Statement process) {
    if (++steps > MAX_STEPS || depth > Limits.MAX_NESTING) {
      return;
    }
    depth++;
    if (process instanceof Statement.Block block) {
      block.definitions().forEach(this::definition);
      process(block.body());
    } else if (process instanceof Statement.Sequence sequence) {
      each(sequence.components(), this::process);
    } else if (process instanceof Statement.Parallel parallel) {
      parallel(parallel);
    } else if (process instanceof Statement.Alternative alternative) {
      guarded(alternative);
    } else if (process instanceof Statement.Conditional conditional) {
      usesOf(() -> choice(conditional));
    } else if (process instanceof Statement.Repetition repetition) {
      repetition(repetition);
    } else if (process instanceof Statement.Assignment assignment) {
      use(assignment.target(), Access.CHANGE);
      value(assignment.value());
    } else if (process instanceof Statement.Input input) {
      use(input.channel(), Access.INPUT);
      input.targets().forEach(target -> use(target, Access.CHANGE));
    } else if (process instanceof Statement.Output output) {
      use(output.channel(), Access.OUTPUT);
      output.values().forEach(this::value);
    } else if (process instanceof Statement.Wait wait) {
      value(wait.time());
    } else if (process instanceof Statement.Call called) {
      call(called);
    }
    depth--;
  }

  private void definition(Definition definition) {
    steps++;
    if (definition instanceof Definition.Storage storage) {
      declare((Cell) meanings.of(storage.name()));
    } else if (definition instanceof Definition.Procedure procedure) {
      bodies.put(meanings.of(procedure.name()), procedure.body());
    }
  }

  private void declare(Cell cell) {
    locations.put(cell, Optional.of(new Location(cell, steps, Unit.WORD, 0)));
  }

  private <T> void each(Components<T> components, Consumer<T> visit) {
    if (components.replicator().isEmpty()) {
      for (int i = 0; i < components.members().size() && ++steps <= MAX_STEPS; i++) {
        visit.accept(components.members().get(i));
      }
      return;
    }
    Statement.Replicator replicator = components.replicator().get();
    Entity index = meanings.of(replicator.index());
    OptionalInt base = value(replicator.base());
    OptionalInt count = value(replicator.count());
    if (count.isEmpty()) {
      values.put(index, OptionalInt.empty());
      usesOf(() -> components.members().forEach(visit));
    }
    for (int copy = 0;
        copy < Math.min(count.orElse(0), MAX_COPIES) && ++steps <= MAX_STEPS;
        copy++) {
      values.put(index, base.isPresent() ? OptionalInt.of(base.getAsInt() + copy) : base);
      components.members().forEach(visit);
    }
  }

  private void repetition(Statement.Repetition repetition) {
    if (value(repetition.condition()).orElse(1) != 0) {
      process(repetition.body());
    }
  }

  private void guarded(Statement.Guarded guarded) {
    if (guarded instanceof Statement.Alternative nested) {
      each(nested.components(), this::guarded);
    } else if (guarded instanceof Statement.Guard guard) {
      OptionalInt condition = guard.condition().map(this::value).orElse(OptionalInt.of(1));
      if (condition.orElse(0) != 0) {
        process(guard.event());
      }
      if (condition.orElse(1) != 0) {
        usesOf(() -> process(guard.body()));
      }
    }
  }

  /** Looks for the PARs in the branches, up to one that is certainly taken. */
  private void choice(Statement.Conditional conditional) {
    boolean[] isDecided = {false};
    each(conditional.components(), member -> isDecided[0] = isDecided[0] || decides(member));
  }

  private boolean decides(Statement.Choice choice) {
    if (choice instanceof Statement.Branch branch) {
      OptionalInt condition = value(branch.condition());
      if (condition.orElse(1) != 0) {
        process(branch.body());
      }
      return condition.orElse(0) != 0;
    }
    choice((Statement.Conditional) choice);
    return true;
  }

  private void call(Statement.Call called) {
    var procedure = (Entity.Procedure) meanings.of(called.name());
    for (int i = 0; i < procedure.formals().size(); i++) {
      Cell formal = procedure.formals().get(i);
      Expression actual = called.arguments().get(i);
      if (formal.mode() == Mode.VALUE && !formal.vector()) {
        values.put(formal, value(actual));
      } else {
        locations.put(formal, locate(actual));
      }
    }
    Optional<Span> outer = call;
    call = Optional.of(outer.orElse(called.span()));
    Map<Use, Span> inner = usesOf(() -> process(bodies.get(procedure)));
    inner.keySet().forEach(use -> uses.putIfAbsent(use, called.span()));
    call = outer;
  }

  private void parallel(Statement.Parallel parallel) {
    Map<Use, Span> earlier = new LinkedHashMap<>();
    each(
        parallel.components(),
        component -> {
          Map<Use, Span> own = usesOf(() -> process(component));
          own.forEach((use, place) -> compare(use, place, earlier));
          own.forEach(earlier::putIfAbsent);
          own.forEach(uses::putIfAbsent);
        });
  }

  private void compare(Use use, Span place, Map<Use, Span> earlier) {
    for (Access rival : use.access().rivals()) {
      Span other = earlier.get(new Use(use.location(), rival));
      if (other != null && reported.add(place)) {
        Location location = use.location();
        Diagnostic warning =
            Usage.conflict(
                Diagnostic.Severity.WARNING,
                location.cell(),
                place,
                "'%s' is %s here, and %s by a parallel process"
                    .formatted(location.name(), use.access().participle, rival.participle));
        if (!other.equals(place)) {
          warning = warning.withNote(other, "it is " + rival.participle + " here");
        }
        diagnostics.report(
            call.isPresent() ? warning.withNote(call.get(), "in this call") : warning);
      }
    }
  }

  private Map<Use, Span> usesOf(Runnable visit) {
    Map<Use, Span> outer = uses;
    Map<Use, Span> inner = new LinkedHashMap<>();
    uses = inner;
    visit.run();
    uses = outer;
    return inner;
  }

  private void use(Expression expression, Access access) {
    locate(expression).ifPresent(at -> uses.putIfAbsent(new Use(at, access), expression.span()));
  }

  /** Where a variable or channel lies, or where a vector or slice begins. */
  private Optional<Location> locate(Expression expression) {
    steps++;
    Optional<Location> whole =
        meanings
            .namedIn(expression)
            .flatMap(name -> locations.getOrDefault(name, Optional.empty()));
    if (expression instanceof Expression.Subscript subscript) {
      return element(whole, subscript.unit(), subscript.index());
    } else if (expression instanceof Expression.Slice slice) {
      return element(whole, slice.unit(), slice.base());
    }
    return whole;
  }

  private Optional<Location> element(Optional<Location> vector, Unit unit, Expression subscript) {
    OptionalInt index = value(subscript);
    return index.isEmpty() ? Optional.empty() : vector.map(at -> at.plus(unit, index.getAsInt()));
  }

  /** Notes what an expression reads, and gives its value if that is constant here. */
  private OptionalInt value(Expression expression) {
    OptionalInt constant = meanings.valueOf(expression);
    if (constant.isPresent() || ++steps > MAX_STEPS) {
      return constant;
    } else if (expression instanceof Expression.Parenthesized parenthesized) {
      return value(parenthesized.inner());
    } else if (expression instanceof Expression.Negation negation) {
      return value(negation.operand()).stream().map(operand -> -operand).findFirst();
    } else if (expression instanceof Expression.Inversion inversion) {
      return value(inversion.operand()).stream().map(operand -> ~operand).findFirst();
    } else if (expression instanceof Expression.Operation operation) {
      return operation.operator().isLazy()
          ? lazily(operation)
          : Arithmetic.fold(operation, this::value);
    }
    use(expression, Access.READ);
    return expression instanceof Expression.Named named
        ? values.getOrDefault(meanings.of(named.name()), OptionalInt.empty())
        : OptionalInt.empty();
  }

  private OptionalInt lazily(Expression.Operation operation) {
    OptionalInt result = OptionalInt.empty();
    for (Expression operand : operation.operands()) {
      result = value(operand);
      if (result.isEmpty() || Arithmetic.decides(operation.operator(), result.getAsInt())) {
        break;
      }
    }
    return result;
  }
}
