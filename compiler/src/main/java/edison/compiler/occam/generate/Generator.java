package edison.compiler.occam.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.occam.check.Entity;
import edison.compiler.occam.check.Entity.Cell;
import edison.compiler.occam.check.Meanings;
import edison.compiler.occam.generate.Frame.Slot;
import edison.compiler.occam.syntax.Definition;
import edison.compiler.occam.syntax.Definition.Mode;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.vm.code.Header;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The code of constructs and declarations. A PROC becomes a procedure, and so does each component
 * of a PAR, which reaches the names around it by its static link.
 */
public final class Generator {
  /** Where a procedure starts, and the level of the frame in which it is declared. */
  private record Entry(Label label, int level) {}

  private final Diagnostics diagnostics;
  private final Meanings meanings;
  private final Assembly out;
  private final Expressions expressions;
  private final Conditions conditions;
  private final Replicators replicators;
  private final Primitives primitives;
  private final Map<Entity, Entry> entries = new HashMap<>();

  private Generator(SourceText source, Meanings meanings, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    this.meanings = meanings;
    out = new Assembly(source);
    expressions = new Expressions(out, meanings);
    conditions = new Conditions(out, meanings, expressions);
    replicators = new Replicators(out, meanings, expressions);
    primitives = new Primitives(out, expressions);
  }

  /** Translates a program that has no mistakes; absent if a frame turns out too large. */
  public static Optional<Program> generate(
      Statement program, SourceText source, Meanings meanings, Diagnostics diagnostics) {
    var generator = new Generator(source, meanings, diagnostics);
    Assembly out = generator.out;
    generator.routine("program", List.of(), program, program.span());
    out.code.emit(Opcode.ENDCODE, out.line(endOf(program.span())));
    if (diagnostics.hasErrors()) {
      return Optional.empty();
    }
    return Optional.of(new Program(ObjectCode.of(out.code.finish()), out.tables.finish(List.of())));
  }

  private Label routine(String name, List<Cell> formals, Statement body, Span whole) {
    Frame frame = out.openFrame();
    List<Slot> slots = frame.parameters(formals);
    for (int i = 0; i < formals.size(); i++) {
      out.locate(formals.get(i), slots.get(i));
    }
    Label entry = out.code.here();
    Span head = out.firstLineOf(whole);
    out.tables.step(Step.Kind.ENTRY, head);
    IntConsumer variableBytes =
        out.code.procedure(Frame.WORD * Frame.argumentWords(formals), out.line(head));
    if (frame.level() == 0) {
      out.wide.header(Header.OCCAM, out.line(head));
      if (meanings.mayRace()) {
        out.emit(WideOpcode.SHARING, head);
      }
    }
    process(body);
    out.tables.step(Step.Kind.EXIT, endOf(whole));
    out.code.emit(Opcode.ENDPROC);
    if (frame.variableWords() > WideEmitter.MAX_WORDS) {
      String particulars =
          "the variables of one process may take at most " + WideEmitter.MAX_WORDS + " words";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, head, particulars));
    }
    variableBytes.accept((int) (Frame.WORD * frame.variableWords()));
    out.tables.routine(name, entry, frame.level(), whole, frame.variables());
    out.closeFrame();
    return entry;
  }

  private Entry innerRoutine(String name, List<Cell> formals, Statement body, Span whole) {
    Label behind = new Label();
    out.tables.step(Step.Kind.LINK, whole);
    out.code.emit(Opcode.GOTO, behind);
    Label entry = routine(name, formals, body, whole);
    out.code.place(behind);
    out.tables.step(Step.Kind.LINK, whole);
    return new Entry(entry, out.frame().level());
  }

  private static Span endOf(Span span) {
    return new Span(span.end(), span.end());
  }

  private void process(Statement statement) {
    int mark = out.frame().mark();
    if (statement instanceof Statement.Block block) {
      block.definitions().forEach(this::definition);
      process(block.body());
    } else if (statement instanceof Statement.Sequence sequence) {
      replicators.each(sequence.components(), this::process);
    } else if (statement instanceof Statement.Parallel parallel) {
      parallel(parallel);
    } else if (statement instanceof Statement.Alternative alternative) {
      new Alternation(out, expressions, conditions, replicators, this::process)
          .generate(alternative);
    } else if (statement instanceof Statement.Conditional conditional) {
      Label end = new Label();
      choice(conditional, end);
      out.code.place(end);
    } else if (statement instanceof Statement.Repetition repetition) {
      branch(repetition.condition(), repetition.body(), out.code.here());
    } else if (statement instanceof Statement.Call call) {
      Entry entry = entries.get(meanings.of(call.name()));
      int words = arguments(call);
      out.code.call(out.stepsTo(entry.level()), entry.label(), words);
    } else {
      primitives.generate(statement);
    }
    out.frame().release(mark);
  }

  private void choice(Statement.Choice choice, Label end) {
    if (choice instanceof Statement.Conditional nested) {
      replicators.each(nested.components(), member -> choice(member, end));
    } else if (choice instanceof Statement.Branch branch) {
      branch(branch.condition(), branch.body(), end);
    }
  }

  private void branch(Expression condition, Statement body, Label afterwards) {
    Label otherwise = new Label();
    out.tables.step(Step.Kind.CONDITION, condition.span());
    conditions.jumpIf(condition, false, otherwise);
    process(body);
    out.jump(afterwards, condition.span());
    out.code.place(otherwise);
  }

  private void parallel(Statement.Parallel parallel) {
    List<Cell> index =
        parallel.components().replicator().stream()
            .map(replicator -> (Cell) meanings.of(replicator.index()))
            .toList();
    replicators.each(parallel.components(), component -> start(component, index));
    out.tables.step(Step.Kind.LINK, out.firstLineOf(parallel.span()));
    out.emit(WideOpcode.JOIN, parallel.span());
  }

  /**
   * A component that is a call needs no procedure of its own, and takes the name of its PROC. But
   * the parent then evaluates the arguments, which would hide a race between them and a sibling.
   */
  private void start(Statement component, List<Cell> index) {
    int line = out.line(component.span());
    if (component instanceof Statement.Call call && !mayRaceInArguments(call)) {
      Entry entry = entries.get(meanings.of(call.name()));
      int words = arguments(call);
      out.wide.fork(out.stepsTo(entry.level()), entry.label(), words, line);
    } else {
      List<Slot> counter = index.stream().map(out::slotOf).toList();
      Entry entry = innerRoutine("process." + line, index, component, component.span());
      counter.forEach(out::load);
      out.wide.fork(0, entry.label(), counter.size(), line);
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
    out.tables.step(Step.Kind.STATEMENT, call.span());
    for (int i = 0; i < formals.size(); i++) {
      pushes.add(argument(formals.get(i), call.arguments().get(i)));
    }
    pushes.forEach(Runnable::run);
    return Frame.argumentWords(formals);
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
      out.locate(vector, out.frame().anonymous());
      out.tables.step(Step.Kind.LINK, where);
      out.store(
          out.slotOf(vector), () -> out.emit(WideOpcode.DATA, where, vector.words().toArray()));
    }
  }

  private void storage(Cell cell, Span where) {
    Slot slot = out.frame().local(cell);
    out.locate(cell, slot);
    out.tables.step(Step.Kind.LINK, where);
    if (!cell.vector()) {
      out.store(slot, () -> out.constant(0));
    } else if (cell.size() > 0) {
      out.address(slot);
      out.emit(WideOpcode.CLEAR, where, cell.size());
    }
  }
}
