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
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.model.Variable;
import edison.compiler.superpascal.syntax.Symbol;
import edison.vm.code.Integers;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Emits the code of routines, processes and statements. */
public final class Generator {
  /** Up to this many case constants are tried one by one; more are first split in two. */
  private static final int FEW_LABELS = 4;

  private static final int LONGEST_ASSUMPTION = 60;

  private final SourceText source;
  private final Emitter code = new Emitter();
  private final WideEmitter wide = new WideEmitter(code);
  private final DebugTables tables;
  private final ValueGenerator values;
  private final TransferGenerator transfers;
  private Frame frame;

  private Generator(SourceText source) {
    this.source = source;
    tables = new DebugTables(source, code);
    values = new ValueGenerator(source, code, wide);
    transfers = new TransferGenerator(code, values);
  }

  /** Translates a program that has no mistakes; absent if it turns out too large for the store. */
  public static Optional<Program> generate(
      Body program, SourceText source, Diagnostics diagnostics) {
    Generator generator = new Generator(source);
    generator.body(program);
    generator.step(Step.Kind.LINK, program.end());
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
    Label entry = values.entry(frame);
    int line = values.line(body.heading());
    code.place(entry);
    step(Step.Kind.ENTRY, body.heading());
    code.emit(
        Opcode.PROCEDURE,
        ValueGenerator.bytes(frame.parameterWords()),
        ValueGenerator.bytes(frame.localWords()),
        0,
        line);
    if (outer == null) {
      wide.integers(Integers.CHECKED_32, line);
    }
    clearVariables();
    passOver(body.inner(), body.heading());
    action(body.action());
    step(Step.Kind.EXIT, body.end());
    code.emit(Opcode.ENDPROC);
    tables.routine(
        frame.name(), entry, frame.level(), body.heading().to(body.end()), namedVariables());
    frame = outer;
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
      jump(Opcode.GOTO, behind, where);
      bodies.forEach(this::body);
      code.place(behind);
    }
  }

  private void action(Action action) {
    if (action instanceof Action.Sequence sequence) {
      sequence.actions().forEach(this::action);
    } else if (action instanceof Action.Assignment assignment) {
      step(Step.Kind.STATEMENT, assignment.span());
      assign(assignment.target(), assignment.value());
    } else if (action instanceof Action.Call call) {
      step(Step.Kind.STATEMENT, call.call().at());
      values.call(call.call());
    } else if (action instanceof Action.Transfers statement) {
      transfers(statement);
    } else if (action instanceof Action.If choice) {
      ifStatement(choice);
    } else if (action instanceof Action.While loop) {
      Label start = code.here();
      Label end = new Label();
      unless(loop.condition(), end);
      action(loop.body());
      jump(Opcode.ELSE, start, loop.condition().span());
      code.place(end);
    } else if (action instanceof Action.Repeat loop) {
      Label start = code.here();
      action(loop.body());
      unless(loop.condition(), start);
    } else if (action instanceof Action.For loop) {
      count(loop.range(), () -> action(loop.body()));
    } else if (action instanceof Action.Case choice) {
      caseStatement(choice);
    } else if (action instanceof Action.Parallel parallel) {
      parallelStatement(parallel);
    } else if (action instanceof Action.Forall forall) {
      forallStatement(forall);
    } else if (action instanceof Action.Assume assume) {
      assumeStatement(assume);
    }
  }

  private void assign(Value.Place target, Value value) {
    values.address(target);
    values.value(value);
    values.assign(target.type());
  }

  private void transfers(Action.Transfers statement) {
    Label start = code.here();
    step(Step.Kind.STATEMENT, statement.span());
    for (Action.Transfer transfer : statement.transfers()) {
      values.begin(frame, statement.span());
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
    unless(choice.condition(), otherwise);
    action(choice.then());
    if (choice.otherwise().isPresent()) {
      jump(Opcode.ELSE, end, choice.condition().span());
    }
    code.place(otherwise);
    choice.otherwise().ifPresent(this::action);
    code.place(end);
  }

  /** Runs a variable through a range, without ever taking it past the end of its type. */
  private void count(Action.Range range, Runnable body) {
    Value.Place variable = new Value.Entire(range.variable());
    Symbol sign = range.isRising() ? Symbol.PLUS : Symbol.MINUS;
    Value next =
        new Value.Operation(
            variable, sign, new Value.Ordinal(1, Type.INTEGER), Type.INTEGER, range.span());
    step(Step.Kind.STATEMENT, range.span());
    if (range.limit() instanceof Value.Place limit) {
      assign(limit, range.last());
    }
    assign(variable, range.first());
    Label test = code.here();
    Label end = new Label();
    step(Step.Kind.LINK, range.span());
    unless(variable, range.isRising() ? Opcode.NOTGREATER : Opcode.NOTLESS, range.limit(), end);
    Label again = code.here();
    body.run();
    step(Step.Kind.CONDITION, range.span());
    // Stepping before the test is quicker, and safe when the limit is known to have a neighbour.
    boolean mayStepPast =
        variable.type() == Type.INTEGER
            && range.limit() instanceof Value.Ordinal limit
            && limit.number() < Integer.MAX_VALUE;
    if (!mayStepPast) {
      unless(variable, range.isRising() ? Opcode.LESS : Opcode.GREATER, range.limit(), end);
    }
    assign(variable, next);
    jump(Opcode.ELSE, mayStepPast ? test : again, range.span());
    code.place(end);
  }

  private void caseStatement(Action.Case choice) {
    Value.Place selector = new Value.Entire(choice.copy());
    List<Label> arms = Stream.generate(Label::new).limit(choice.arms().size()).toList();
    Label undefined = new Label();
    Label end = new Label();
    step(Step.Kind.CONDITION, choice.head());
    assign(selector, choice.selector());
    step(Step.Kind.LINK, choice.head());
    select(selector, List.copyOf(choice.labels().entrySet()), arms, undefined);
    code.place(undefined);
    values.value(selector);
    String ordinal = choice.selector().type() == Type.INTEGER ? "#" : "the ordinal number #";
    wide.fail(
        Violation.UNDEFINED_CASE_CONSTANT,
        "no statement is labelled with " + ordinal,
        values.line(choice.head()));
    for (int arm = 0; arm < arms.size(); arm++) {
      code.place(arms.get(arm));
      action(choice.arms().get(arm));
      jump(Opcode.ELSE, end, choice.head());
    }
    code.place(end);
  }

  private void select(
      Value selector, List<Map.Entry<Integer, Integer>> labels, List<Label> arms, Label undefined) {
    if (labels.size() <= FEW_LABELS) {
      for (Map.Entry<Integer, Integer> label : labels) {
        values.value(selector);
        values.constant(label.getKey());
        code.emit(Opcode.NOTEQUAL, ValueGenerator.bytes(1));
        code.emit(Opcode.DO, arms.get(label.getValue()));
      }
      code.emit(Opcode.ELSE, undefined);
      return;
    }
    int middle = labels.size() / 2;
    Label upperHalf = new Label();
    unless(
        selector,
        Opcode.LESS,
        new Value.Ordinal(labels.get(middle).getKey(), Type.INTEGER),
        upperHalf);
    select(selector, labels.subList(0, middle), arms, undefined);
    code.place(upperHalf);
    select(selector, labels.subList(middle, labels.size()), arms, undefined);
  }

  private void parallelStatement(Action.Parallel parallel) {
    passOver(parallel.processes(), parallel.head());
    step(Step.Kind.STATEMENT, parallel.head());
    parallel.processes().forEach(process -> fork(process, parallel.head()));
    join(parallel.isUnchecked(), parallel.head());
  }

  private void forallStatement(Action.Forall forall) {
    Action.Range range = forall.range();
    passOver(List.of(forall.process()), range.span());
    count(
        range,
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
    step(Step.Kind.LINK, head);
    if (isUnchecked) {
      values.emit(WideOpcode.SHARING);
    }
    values.emit(WideOpcode.JOIN);
    tables.waiting(start, head, List.of(head));
  }

  private void assumeStatement(Action.Assume assume) {
    Label holds = new Label();
    Span span = assume.assumption().span();
    step(Step.Kind.STATEMENT, assume.span());
    values.value(assume.assumption().value());
    code.emit(Opcode.NOT);
    code.emit(Opcode.DO, holds);
    String text = source.text(span).replaceAll("\\s+", " ");
    boolean isShown = text.length() <= LONGEST_ASSUMPTION && text.matches("[ -~&&[^#]]*");
    values.constant(0);
    wide.fail(Violation.FALSE_ASSUMPTION, isShown ? text : "", values.line(assume.span()));
    code.place(holds);
  }

  private void unless(Action.Condition condition, Label target) {
    step(Step.Kind.CONDITION, condition.span());
    values.value(condition.value());
    code.emit(Opcode.DO, target);
  }

  private void unless(Value left, Opcode relation, Value right, Label target) {
    values.value(left);
    values.value(right);
    code.emit(relation);
    code.emit(Opcode.DO, target);
  }

  private void jump(Opcode opcode, Label target, Span where) {
    step(Step.Kind.LINK, where);
    code.emit(opcode, target);
  }

  private void step(Step.Kind kind, Span where) {
    tables.step(kind, where);
    values.begin(frame, where);
  }
}
