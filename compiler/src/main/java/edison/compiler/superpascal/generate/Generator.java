package edison.compiler.superpascal.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.emit.DebugTables;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Action;
import edison.compiler.superpascal.model.Action.Body;
import edison.compiler.superpascal.model.Frame;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.model.Variable;
import edison.vm.code.Header;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.List;
import java.util.Optional;

/** Emits the code of routines, processes and statements. */
public final class Generator {
  private static final int LONGEST_ASSUMPTION = 60;

  private final SourceText source;
  private final Emitter code = new Emitter();
  private final WideEmitter wide = new WideEmitter(code);
  private final DebugTables tables;
  private final ValueGenerator values;
  private final TransferGenerator transfers;
  private final FlowGenerator flow;
  private Frame frame;

  private Generator(SourceText source) {
    this.source = source;
    tables = new DebugTables(source, code);
    values = new ValueGenerator(source, code, wide);
    flow = new FlowGenerator(code, wide, tables, values);
    transfers = new TransferGenerator(code, values);
  }

  /** Translates a program that has no mistakes; absent if it turns out too large for the store. */
  public static Optional<Program> generate(
      Body program, SourceText source, Diagnostics diagnostics) {
    Generator generator = new Generator(source);
    generator.body(program);
    generator.flow.step(Step.Kind.LINK, program.end());
    generator.code.emit(Opcode.ENDCODE, generator.values.line(program.end()));
    Optional<Span> tooLarge = generator.values.tooLarge();
    if (tooLarge.isPresent()) {
      String particulars =
          "the operands of a statement may take " + 2 * WideEmitter.MAX_WORDS + " words";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, tooLarge.get(), particulars));
      return Optional.empty();
    }
    ObjectCode words = ObjectCode.of(generator.code.finish());
    return Optional.of(new Program(words, generator.tables.finish(List.of())));
  }

  private void body(Body body) {
    Frame outer = frame;
    frame = body.frame();
    values.runIn(frame);
    Label entry = values.entry(frame);
    int line = values.line(body.heading());
    code.place(entry);
    flow.step(Step.Kind.ENTRY, body.heading());
    code.emit(
        Opcode.PROCEDURE,
        ValueGenerator.bytes(frame.parameterWords()),
        ValueGenerator.bytes(frame.localWords()),
        0,
        line);
    if (outer == null) {
      wide.header(Header.SUPERPASCAL, line);
    }
    clearVariables();
    passOver(body.inner(), body.heading());
    action(body.action());
    flow.step(Step.Kind.EXIT, body.end());
    code.emit(Opcode.ENDPROC);
    tables.routine(
        frame.name(), entry, frame.level(), body.heading().to(body.end()), namedVariables());
    frame = outer;
    values.runIn(frame);
  }

  private void clearVariables() {
    List<Variable> variables = frame.variables();
    for (int index = 0; index < variables.size(); index++) {
      Variable first = variables.get(index);
      if (first.needsClearing()) {
        int words = first.words();
        while (first.isLocal()
            && index + 1 < variables.size()
            && variables.get(index + 1).needsClearing()) {
          words += variables.get(++index).words();
        }
        values.address(new Value.Entire(first));
        values.emit(WideOpcode.CLEAR, words);
      }
    }
  }

  private List<edison.vm.symbols.Variable> namedVariables() {
    return frame.variables().stream()
        .filter(variable -> variable.place().isPresent())
        .map(
            variable ->
                new edison.vm.symbols.Variable(
                    variable.name(),
                    variable.role(),
                    ValueGenerator.bytes(variable.displacement()),
                    variable.type().shape()))
        .toList();
  }

  /** Emits procedures, with a jump past them. */
  private void passOver(List<Body> bodies, Span where) {
    if (!bodies.isEmpty()) {
      Label behind = new Label();
      flow.jump(Opcode.GOTO, behind, where);
      bodies.forEach(this::body);
      code.place(behind);
    }
  }

  private void action(Action action) {
    if (action instanceof Action.Sequence sequence) {
      sequence.actions().forEach(this::action);
    } else if (action instanceof Action.Assignment assignment) {
      flow.step(Step.Kind.STATEMENT, assignment.span());
      flow.assign(assignment.target(), assignment.value());
    } else if (action instanceof Action.Call call) {
      flow.step(Step.Kind.STATEMENT, call.call().at());
      if (call.isUnchecked()) {
        values.emit(WideOpcode.SHARING);
      }
      values.call(call.call());
    } else if (action instanceof Action.Transfers statement) {
      transfers(statement);
    } else if (action instanceof Action.If choice) {
      ifStatement(choice);
    } else if (action instanceof Action.While loop) {
      Label start = code.here();
      Label end = new Label();
      flow.unless(loop.condition(), end);
      action(loop.body());
      flow.jump(Opcode.ELSE, start, loop.condition().span());
      code.place(end);
    } else if (action instanceof Action.Repeat loop) {
      Label start = code.here();
      action(loop.body());
      flow.unless(loop.condition(), start);
    } else if (action instanceof Action.For loop) {
      flow.count(loop.range(), isStraight(loop.body()), () -> action(loop.body()));
    } else if (action instanceof Action.Case choice) {
      flow.choose(choice, this::action);
    } else if (action instanceof Action.Parallel parallel) {
      parallelStatement(parallel);
    } else if (action instanceof Action.Forall forall) {
      forallStatement(forall);
    } else if (action instanceof Action.Assume assume) {
      assumeStatement(assume);
    }
  }

  /** Whether a statement only assigns, calls and tests, so that a second copy of it is cheap. */
  private static boolean isStraight(Action action) {
    if (action instanceof Action.Sequence sequence) {
      return sequence.actions().stream().allMatch(Generator::isStraight);
    }
    if (action instanceof Action.If choice) {
      return isStraight(choice.then()) && isStraight(choice.otherwise().orElse(Action.NOTHING));
    }
    return action instanceof Action.Assignment || action instanceof Action.Call;
  }

  private void transfers(Action.Transfers statement) {
    Label start = code.here();
    flow.step(Step.Kind.STATEMENT, statement.span());
    for (Action.Transfer transfer : statement.transfers()) {
      values.begin(statement.span());
      transfers.transfer(transfer, values.line(statement.span()));
    }
    Action.Transfer first = statement.transfers().get(0);
    if (!(first instanceof Action.Write || first instanceof Action.Open)) {
      tables.waiting(start, statement.span(), List.of(statement.span()));
    }
  }

  private void ifStatement(Action.If choice) {
    Label otherwise = new Label();
    Label end = new Label();
    flow.unless(choice.condition(), otherwise);
    action(choice.then());
    if (choice.otherwise().isPresent()) {
      flow.jump(Opcode.ELSE, end, choice.condition().span());
    }
    code.place(otherwise);
    choice.otherwise().ifPresent(this::action);
    code.place(end);
  }

  private void parallelStatement(Action.Parallel parallel) {
    passOver(parallel.processes(), parallel.head());
    flow.step(Step.Kind.STATEMENT, parallel.head());
    parallel.processes().forEach(process -> fork(process, parallel.head()));
    join(parallel.isUnchecked(), parallel.head());
  }

  private void forallStatement(Action.Forall forall) {
    Action.Range range = forall.range();
    passOver(List.of(forall.process()), range.span());
    flow.count(
        range,
        false,
        () -> {
          values.value(new Value.Entire(range.variable()));
          fork(forall.process(), range.span());
        });
    join(forall.isUnchecked(), range.span());
  }

  private void fork(Body process, Span where) {
    wide.fork(
        0, values.entry(process.frame()), process.frame().parameterWords(), values.line(where));
  }

  private void join(boolean isUnchecked, Span head) {
    Label start = code.here();
    if (isUnchecked) {
      values.emit(WideOpcode.SHARING);
    }
    values.emit(WideOpcode.JOIN);
    tables.waiting(start, head, List.of(head));
  }

  private void assumeStatement(Action.Assume assume) {
    Label holds = new Label();
    Span span = assume.assumption().span();
    flow.step(Step.Kind.STATEMENT, assume.span());
    values.value(assume.assumption().value());
    code.emit(Opcode.NOT);
    code.emit(Opcode.DO, holds);
    String text = source.text(span).replaceAll("\\s+", " ");
    boolean isShown = text.length() <= LONGEST_ASSUMPTION && text.matches("[ -~&&[^#]]*");
    values.constant(0);
    wide.fail(Violation.FALSE_ASSUMPTION, isShown ? text : "", values.line(assume.span()));
    code.place(holds);
  }
}
