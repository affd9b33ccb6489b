package edison.compiler.occam.check;

import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Entity.Origin;
import edison.compiler.occam.syntax.Definition;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.ErrorClass;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Limits;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Statement.Components;
import edison.compiler.occam.syntax.Statement.Configuration;
import edison.compiler.scope.NameIndex;
import edison.compiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Checks constructs and declarations. */
public final class Checker {
  /** Where a process stands, which decides how it may be configured. */
  private enum Level {
    /** The program, or a component of a PLACED PAR. */
    SYSTEM,
    /** All that an allocated processor runs. */
    PROCESSOR,
    INNER
  }

  private final Diagnostics diagnostics;
  private final NameIndex.Builder index;
  private final Meanings meanings = new Meanings();
  private final Scopes scopes;
  private final Usage usage;
  private final ExpressionChecker expressions;
  private final PrimitiveChecker primitives;

  private Checker(Diagnostics diagnostics, NameIndex.Builder index) {
    this.diagnostics = diagnostics;
    this.index = index;
    scopes = new Scopes(diagnostics, meanings, index);
    usage = new Usage(diagnostics);
    expressions = new ExpressionChecker(diagnostics, scopes, meanings, usage);
    primitives = new PrimitiveChecker(diagnostics, scopes, usage, expressions);
  }

  /** Checks a program and enters its names in an index. */
  public static Meanings check(
      Statement program, Diagnostics diagnostics, NameIndex.Builder index) {
    var checker = new Checker(diagnostics, index);
    checker.process(program, Level.SYSTEM);
    checker.scopes.finish();
    checker.meanings.setMayRace(checker.usage.mayRace());
    if (!diagnostics.hasErrors()) {
      FlowFeeder.warn(program, checker.meanings, diagnostics);
      Overlaps.warn(program, checker.meanings, diagnostics);
    }
    return checker.meanings;
  }

  private void process(Statement process) {
    process(process, Level.INNER);
  }

  private void process(Statement process, Level level) {
    if (scopes.isOverfull()) {
      return;
    }
    if (process instanceof Statement.Block block) {
      block(block, level);
    } else if (process instanceof Statement.Sequence sequence) {
      each(sequence.components(), this::process);
    } else if (process instanceof Statement.Parallel parallel) {
      parallel(parallel, level);
    } else if (process instanceof Statement.Alternative alternative) {
      guarded(alternative);
    } else if (process instanceof Statement.Conditional conditional) {
      choice(conditional);
    } else if (process instanceof Statement.Repetition repetition) {
      expressions.value(repetition.condition());
      process(repetition.body());
    } else {
      primitives.check(process);
    }
  }

  private void guarded(Statement.Guarded guarded) {
    if (guarded instanceof Statement.Alternative nested) {
      each(nested.components(), this::guarded);
    } else if (guarded instanceof Statement.Guard guard) {
      guard.condition().ifPresent(expressions::value);
      primitives.check(guard.event());
      process(guard.body());
    }
  }

  private void choice(Statement.Choice choice) {
    if (choice instanceof Statement.Conditional nested) {
      each(nested.components(), this::choice);
    } else if (choice instanceof Statement.Branch branch) {
      expressions.value(branch.condition());
      process(branch.body());
    }
  }

  private void parallel(Statement.Parallel parallel, Level level) {
    Configuration configuration = parallel.configuration();
    if (configuration == Configuration.PLACED && level != Level.SYSTEM) {
      misplaced(parallel.span(), "PLACED PAR");
    } else if (configuration == Configuration.PRI && level == Level.INNER) {
      misplaced(parallel.span(), "PRI PAR");
    }
    Level inner = configuration == Configuration.PLACED ? Level.SYSTEM : Level.INNER;
    Components<Statement> components = parallel.components();
    List<Runnable> checks = new ArrayList<>();
    components.members().forEach(member -> checks.add(() -> process(member, inner)));
    withReplicator(components, () -> usage.parallel(checks, mayHaveCopies(components)));
  }

  private boolean mayHaveCopies(Components<Statement> components) {
    return components
        .replicator()
        .filter(replicator -> meanings.valueOf(replicator.count()).orElse(Integer.MAX_VALUE) > 1)
        .isPresent();
  }

  private <T> void each(Components<T> components, Consumer<T> check) {
    withReplicator(components, () -> components.members().forEach(check));
  }

  private void withReplicator(Components<?> components, Runnable check) {
    if (components.replicator().isEmpty()) {
      check.run();
      return;
    }
    Statement.Replicator replicator = components.replicator().get();
    expressions.value(replicator.base());
    expressions.value(replicator.count());
    scopes.open();
    var cell = new Cell(replicator.index(), Mode.VALUE, Origin.REPLICATOR, false, 0);
    scopes.declare(cell, replicator.count().span().end());
    check.run();
    scopes.close(replicator.extent().end());
  }

  private void block(Statement.Block block, Level level) {
    scopes.open();
    Level inner = level;
    List<Entity> locals = new ArrayList<>();
    for (Definition definition : block.definitions()) {
      if (definition instanceof Definition.Allocation allocation) {
        allocation(allocation, inner);
        inner = inner == Level.SYSTEM ? Level.PROCESSOR : inner;
      } else if (definition instanceof Definition.Procedure procedure) {
        procedure(procedure);
      } else if (definition instanceof Definition.Storage storage) {
        locals.add(declare(storage(storage)));
      } else if (definition instanceof Definition.Constant constant) {
        declare(constant(constant));
      } else if (definition instanceof Definition.Unreadable unreadable) {
        declare(new Entity.Unknown(unreadable.name()));
      }
    }
    process(block.body(), inner);
    locals.forEach(usage::forget);
    scopes.close(block.span().end());
  }

  private Entity declare(Entity entity) {
    scopes.declare(entity, entity.declared().span().end());
    return entity;
  }

  private Cell storage(Definition.Storage storage) {
    int size = 0;
    if (storage.size().isPresent()) {
      Span place = storage.size().get().span();
      int count = expressions.constant(storage.size().get()).orElse(0);
      size = storage.unit().words(count);
      if (count < 0) {
        diagnostics.report(
            Diagnostic.error(ErrorClass.INVALID_CONSTANT, place, "a size cannot be " + count));
      } else if (size > Limits.MAX_VECTOR) {
        String particulars = "a vector has at most " + Limits.MAX_VECTOR + " words, not " + size;
        diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, place, particulars));
      }
    }
    return new Cell(
        storage.name(), storage.mode(), Origin.DECLARATION, storage.size().isPresent(), size);
  }

  private Entity constant(Definition.Constant constant) {
    if (constant.value() instanceof Expression.Table table) {
      return new Entity.ConstantVector(constant.name(), expressions.table(table));
    }
    OptionalInt value = expressions.constant(constant.value());
    return value.isPresent()
        ? new Entity.Constant(constant.name(), value.getAsInt())
        : new Entity.Unknown(constant.name());
  }

  private void procedure(Definition.Procedure definition) {
    scopes.open();
    List<Cell> formals = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Definition.Formal formal : definition.formals()) {
      if (!keys.add(formal.name().key())) {
        String particulars = "two parameters are called '" + formal.name().text() + "'";
        diagnostics.report(
            Diagnostic.error(Mistake.AMBIGUOUS_NAME, formal.name().span(), particulars));
      }
      formals.add(new Cell(formal.name(), formal.mode(), Origin.FORMAL, formal.vector(), 0));
    }
    formals.forEach(this::declare);
    var procedure = new Entity.Procedure(definition.name(), List.copyOf(formals));
    usage.define(
        procedure, () -> scopes.within(definition.name(), () -> process(definition.body())));
    scopes.close(definition.extent().end());
    scopes.declare(procedure, definition.extent().end());
    index.outline(procedure, definition.extent());
  }

  private void allocation(Definition.Allocation allocation, Level level) {
    if (level != Level.SYSTEM) {
      misplaced(allocation.span(), "ALLOCATE");
    }
    usage.ignoring(() -> allocation.numbers().forEach(expressions::value));
    usage.ignoring(() -> allocation.channels().forEach(name -> expressions.cell(name, Mode.CHAN)));
  }

  private void misplaced(Span place, String what) {
    String particulars = what + " stands only at the outermost level or directly in a PLACED PAR";
    diagnostics.report(Diagnostic.error(ErrorClass.INVALID_CONFIGURATION, place, particulars));
  }
}
