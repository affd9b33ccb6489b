package edison.compiler.occam.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.syntax.Definition;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Tree;
import edison.compiler.scan.Marks;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Header;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Mark;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The code of constructs and declarations. A PROC becomes a procedure, and so does each component
 * of a PAR, which reaches the names around it by its static link.
 */
public final class Generator {
  /** Where a procedure starts, and the level of the frame in which it is declared. */
  private record Entry(Label label, int level) {}

  private final Diagnostics diagnostics;
  private final Marks marks;
  private final Meanings meanings;
  private final CodeBuilder code;
  private final Frames frames;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Replicators replicators;
  private final Primitives primitives;
  private final Map<Entity, Entry> entries = new HashMap<>();

  /** The name of the PROC whose code is being emitted, which the components of its PARs share. */
  private String enclosing = "";

  private Generator(SourceText source, Marks marks, Meanings meanings, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.marks = marks;
    this.meanings = meanings;
    code = CodeBuilder.for32Bits(source);
    frames = new Frames(code);
    expressions = new Expressions(code, frames, meanings);
    conditions = new Conditions(code, meanings, expressions);
    replicators = new Replicators(code, frames, meanings, expressions);
    primitives = new Primitives(code, expressions);
  }

  /** Translates a program that has no mistakes; absent if a frame turns out too large. */
  public static Optional<Program> generate(
      Tree tree, SourceText source, Meanings meanings, Diagnostics diagnostics) {
    Statement program = tree.program();
    var generator = new Generator(source, tree.marks(), meanings, diagnostics);
    generator.routine(0, "program", List.of(), program, program.span());
    return diagnostics.hasErrors()
        ? Optional.empty()
        : Optional.of(generator.code.program(endOf(program.span())));
  }

  private Label routine(int level, String name, List<Cell> formals, Statement body, Span whole) {
    FrameLayout frame = frames.open(level, formals);
    Label entry = new Label();
    Span head = code.firstLineOf(whole);
    code.beginProcedure(frame, entry, Step.Kind.ENTRY, head);
    if (level == 0) {
      code.header(Header.OCCAM, head);
      if (meanings.mayRace()) {
        code.emit(WideOpcode.SHARING, head);
      }
    }
    String outer = enclosing;
    enclosing = name;
    process(body);
    enclosing = outer;
    code.step(Step.Kind.EXIT, endOf(whole));
    code.endProcedure(name, whole);
    if (frame.variableWords() > CodeBuilder.MAX_WORDS) {
      String particulars =
          "the variables of one process may take at most " + CodeBuilder.MAX_WORDS + " words";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, head, particulars));
    }

    return entry;
  }

  private Entry innerRoutine(String name, List<Cell> formals, Statement body, Span whole) {
    Label behind = code.passOver(whole);
    Label entry = routine(code.frame().level() + 1, name, formals, body, whole);
    code.place(behind);
    code.step(Step.Kind.LINK, whole);
    return new Entry(entry, code.frame().level());
  }

  private static Span endOf(Span span) {
    return new Span(span.end(), span.end());
  }

  private void process(Statement statement) {
    Set<Mark.Kind> own = marks.at(statement.span().start());
    if (own.isEmpty()) {
      unmarkedProcess(statement);
    } else {
      Label start = code.beginMarked(own);
      unmarkedProcess(statement);
      code.endMarked(own, start);
    }
  }

  private void unmarkedProcess(Statement statement) {
    int mark = code.frame().mark();
    if (statement instanceof Statement.Block block) {
      block.definitions().forEach(this::definition);
      process(block.body());
    } else if (statement instanceof Statement.Sequence sequence) {
      replicators.each(sequence.components(), this::process);
    } else if (statement instanceof Statement.Parallel parallel) {
      parallel(parallel);
    } else if (statement instanceof Statement.Alternative alternative) {
      new Alternation(code, expressions, conditions, replicators, this::process)
          .generate(alternative);
    } else if (statement instanceof Statement.Conditional conditional) {
      Label end = new Label();
      choice(conditional, end);
      code.place(end);
    } else if (statement instanceof Statement.Repetition repetition) {
      branch(
          repetition.condition(),
          repetition.body(),
          code.here(),
          meanings.valueOf(repetition.condition()).orElse(0) != 0);
    } else if (statement instanceof Statement.Call call) {
      Entry entry = entries.get(meanings.of(call.name()));
      int words = arguments(call);
      code.call(entry.level(), entry.label(), words);
    } else {
      primitives.generate(statement);
    }
    code.frame().release(mark);
  }

  private void choice(Statement.Choice choice, Label end) {
    if (choice instanceof Statement.Conditional nested) {
      replicators.each(nested.components(), member -> choice(member, end));
    } else if (choice instanceof Statement.Branch branch) {
      branch(branch.condition(), branch.body(), end, false);
    }
  }

  private void branch(Expression condition, Statement body, Label afterwards, boolean isEndless) {
    Label otherwise = new Label();
    code.step(Step.Kind.CONDITION, condition.span());
    conditions.jumpIf(condition, false, otherwise);
    process(body);
    if (isEndless) {
      code.advanceAtNext();
    }
    code.link(afterwards, condition.span());
    code.place(otherwise);
  }

  private void parallel(Statement.Parallel parallel) {
    List<Cell> index =
        parallel.components().replicator().stream()
            .map(replicator -> (Cell) meanings.of(replicator.index()))
            .toList();
    replicators.each(parallel.components(), component -> start(component, index));
    code.step(Step.Kind.LINK, code.firstLineOf(parallel.span()));
    code.emit(WideOpcode.JOIN, parallel.span());
  }

  /**
   * A component that is a call needs no procedure of its own, and takes the name of its PROC. But
   * the parent then evaluates the arguments, which would hide a race between them and a sibling. A
   * marked one needs code that the mark can lie on.
   */
  private void start(Statement component, List<Cell> index) {
    Span where = component.span();
    if (component instanceof Statement.Call call
        && !mayRaceInArguments(call)
        && marks.at(where.start()).isEmpty()) {
      Entry entry = entries.get(meanings.of(call.name()));
      int words = arguments(call);
      code.fork(entry.level(), entry.label(), words, where);
    } else {
      List<Slot> counter = index.stream().map(frames::slotOf).toList();
      Entry entry = innerRoutine(enclosing, index, component, where);
      code.process("", entry.label(), where);
      counter.forEach(code::load);
      code.fork(entry.level(), entry.label(), counter.size(), where);
    }
  }

  private boolean mayRaceInArguments(Statement.Call call) {
    List<Cell> formals = ((Entity.Procedure) meanings.of(call.name())).formals();
    boolean reads = false;
    for (int i = 0; i < formals.size(); i++) {
      Expression actual = call.arguments().get(i);
      boolean isEvaluated = formals.get(i).mode() == Mode.VALUE && !formals.get(i).vector();
      reads |= (isEvaluated ? List.of(actual) : actual.parts()).stream().anyMatch(this::readsStore);
    }
    return reads && meanings.mayRace();
  }

  /** Whether an expression reads a word that some process may be able to change. */
  private boolean readsStore(Expression expression) {
    Expression whole =
        expression instanceof Expression.Subscript element ? element.vector() : expression;
    return (whole instanceof Expression.Named named
            && meanings.of(named.name()) instanceof Cell cell
            && (cell.mode() == Mode.VAR || cell.vector()))
        || expression.parts().stream().anyMatch(this::readsStore);
  }

  /** Pushes the arguments of a call, and returns the number of their words. */
  private int arguments(Statement.Call call) {
    List<Cell> formals = ((Entity.Procedure) meanings.of(call.name())).formals();
    List<Runnable> pushes = new ArrayList<>();
    code.step(Step.Kind.STATEMENT, call.span());
    for (int i = 0; i < formals.size(); i++) {
      pushes.add(argument(formals.get(i), call.arguments().get(i)));
    }
    pushes.forEach(Runnable::run);
    return Frames.argumentWords(formals);
  }

  private Runnable argument(Cell formal, Expression actual) {
    if (formal.vector()) {
      return expressions.vectorArgument(actual);
    }
    expressions.prepare(actual);
    return formal.mode() == Mode.VALUE
        ? () -> expressions.value(actual)
        : () -> expressions.place(actual);
  }

  private void definition(Definition definition) {
    if (definition instanceof Definition.Storage storage) {
      storage((Cell) meanings.of(storage.name()), storage.name().span());
    } else if (definition instanceof Definition.Procedure procedure) {
      var entity = (Entity.Procedure) meanings.of(procedure.name());
      entries.put(
          entity,
          innerRoutine(entity.name(), entity.formals(), procedure.body(), procedure.extent()));
    } else if (definition instanceof Definition.Constant constant
        && meanings.of(constant.name()) instanceof Entity.ConstantVector vector) {
      Span where = constant.name().span();
      Slot address = frames.declare(vector);
      code.step(Step.Kind.LINK, where);
      code.store(address, () -> code.emit(WideOpcode.DATA, where, vector.words().toArray()));
    }
  }

  private void storage(Cell cell, Span where) {
    Slot slot = frames.declare(cell);
    code.step(Step.Kind.LINK, where);
    if (!cell.vector()) {
      code.storeConstant(slot, 0);
    } else if (cell.size() > 0) {
      code.address(slot);
      code.emit(WideOpcode.CLEAR, where, cell.size());
    }
  }
}
