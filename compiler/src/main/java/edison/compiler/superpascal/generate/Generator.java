package edison.compiler.superpascal.generate;

import edison.compiler.Program;
import edison.compiler.diagnostic.Diagnostic;
import edison.compiler.diagnostic.Diagnostics;
import edison.compiler.diagnostic.Mistake;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.FrameLayout;
import edison.compiler.emit.Label;
import edison.compiler.pascal.generate.Frames;
import edison.compiler.pascal.generate.StatementGenerator;
import edison.compiler.pascal.model.Action;
import edison.compiler.pascal.model.Frame;
import edison.compiler.pascal.model.Operator;
import edison.compiler.pascal.model.Value;
import edison.compiler.pascal.model.Variable;
import edison.compiler.source.SourceText;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Body;
import edison.compiler.superpascal.model.CheckedProgram;
import edison.compiler.superpascal.model.OwnAction;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Transfer;
import edison.vm.code.Header;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The code of SuperPascal's routines, processes and statements. */
public final class Generator extends StatementGenerator<Values> {
  private static final int LONGEST_ASSUMPTION = 60;

  /** Up to this many case constants are tried one by one; more are first split in two. */
  private static final int FEW_LABELS = 4;

  private final SourceText source;
  private final Frames frames;
  private final Set<Variable> readFirst;
  private final Transfers transfers;

  private Generator(SourceText source, CodeBuilder code, Frames frames, Set<Variable> readFirst) {
    super(code, new Values(code, frames));
    this.source = source;
    this.frames = frames;
    this.readFirst = readFirst;
    transfers = new Transfers(code, values);
  }

  /** Translates a program that has no mistakes; absent if it turns out too large for the store. */
  public static Optional<Program> generate(
      CheckedProgram program, SourceText source, Diagnostics diagnostics) {
    CodeBuilder code = CodeBuilder.for32Bits(source);
    Generator generator = new Generator(source, code, new Frames(), program.readFirst());
    generator.body(program.main());
    code.step(Step.Kind.LINK, program.main().end());
    Optional<Span> tooLarge = generator.values.tooLarge();
    if (tooLarge.isPresent()) {
      String particulars = "the operands of a statement may take " + Values.MAX_PENDING + " words";
      diagnostics.report(Diagnostic.error(Mistake.LIMIT_EXCEEDED, tooLarge.get(), particulars));
      return Optional.empty();
    }
    return Optional.of(code.program(program.main().end()));
  }

  private void body(Body body) {
    Frame frame = body.frame();
    FrameLayout layout = new FrameLayout(frame.level(), (int) frame.parameters().words());
    frames.declare(layout, frame.variables());
    code.beginProcedure(layout, frames.entryOf(frame), Step.Kind.ENTRY, body.heading());
    if (frame.level() == 0) {
      code.header(Header.SUPERPASCAL, body.heading());
    }
    clear(frame.result().stream().toList(), body.heading());
    clear(frame.locals().variables(), body.heading());
    passOver(body.inner(), this::body, body.heading());
    emit(body.action());
    code.step(Step.Kind.EXIT, body.end());
    code.endProcedure(frame.name(), body.heading().to(body.end()));
  }

  /** Every variable starts as zero, but that takes time only where it could be noticed. */
  private void clear(List<Variable> inARow, Span heading) {
    for (int index = 0; index < inARow.size(); index++) {
      Variable first = inARow.get(index);
      if (readFirst.contains(first)) {
        int words = first.words();
        while (index + 1 < inARow.size() && readFirst.contains(inARow.get(index + 1))) {
          words += inARow.get(++index).words();
        }
        code.address(frames.slotOf(first));
        code.emit(WideOpcode.CLEAR, heading, words);
      }
    }
  }

  /** Emits procedures, with a jump past them. */
  private void passOver(List<Body> bodies, Consumer<Body> emit, Span where) {
    if (!bodies.isEmpty()) {
      Label behind = code.passOver(where);
      bodies.forEach(emit);
      code.place(behind);
    }
  }

  private void process(Body body) {
    body(body);
    code.process("", frames.entryOf(body.frame()), body.heading().to(body.end()));
  }

  @Override
  protected void ownStatement(Action.Own action) {
    if (action instanceof OwnAction.Call call) {
      values.step(Step.Kind.STATEMENT, call.call().span());
      if (call.isUnchecked()) {
        values.emit(WideOpcode.SHARING);
      }
      values.call(call.call());
    } else if (action instanceof OwnAction.Transfers statement) {
      transfers(statement);
    } else if (action instanceof OwnAction.Parallel parallel) {
      parallelStatement(parallel);
    } else if (action instanceof OwnAction.Forall forall) {
      forallStatement(forall);
    } else {
      assumeStatement((OwnAction.Assume) action);
    }
  }

  @Override
  protected void forStatement(Action.For loop) {
    count(loop.range(), isStraight(loop.body()), () -> emit(loop.body()));
  }

  /** Whether a statement only assigns, calls and tests, so that a second copy of it is cheap. */
  private static boolean isStraight(Action action) {
    if (action instanceof Action.Sequence sequence) {
      return sequence.actions().stream().allMatch(Generator::isStraight);
    }
    if (action instanceof Action.If choice) {
      return isStraight(choice.then()) && isStraight(choice.otherwise().orElse(Action.NOTHING));
    }
    return action instanceof Action.Assignment || action instanceof OwnAction.Call;
  }

  /**
   * Runs a variable through a range. A loop is quickest if it steps before it tests, but that fails
   * when the limit is the last integer; a body that may be copied gets a loop of either kind.
   */
  private void count(Action.Range range, boolean mayCopyBody, Runnable body) {
    values.step(Step.Kind.STATEMENT, range.span());
    if (range.limit() instanceof Value.Place limit) {
      values.assign(limit, range.last());
    }
    values.assign(range.control(), range.first());
    boolean isInteger = range.control().type() == Predefined.INTEGER;
    Label end = new Label();
    if (range.limit() instanceof Value.Ordinal limit) {
      loop(range, isInteger && limit.number() < Integer.MAX_VALUE, body, end);
    } else {
      Label atLastInteger = new Label();
      if (isInteger && mayCopyBody) {
        Value last = integer(range.isRising() ? Integer.MAX_VALUE : Integer.MIN_VALUE);
        unless(range.limit(), range.isRising() ? Opcode.LESS : Opcode.GREATER, last, atLastInteger);
        loop(range, true, body, end);
        values.step(Step.Kind.CONDITION, range.span());
      }
      code.place(atLastInteger);
      loop(range, false, body, end);
    }
    code.place(end);
  }

  private void loop(Action.Range range, boolean stepsFirst, Runnable body, Label end) {
    Value.Place control = range.control();
    Label test = code.here();
    unless(control, range.isRising() ? Opcode.NOTGREATER : Opcode.NOTLESS, range.limit(), end);
    Label again = code.here();
    body.run();
    values.step(Step.Kind.CONDITION, range.span());
    if (!stepsFirst) {
      unless(control, range.isRising() ? Opcode.LESS : Opcode.GREATER, range.limit(), end);
    }
    Operator sign = range.isRising() ? Operator.PLUS : Operator.MINUS;
    values.assign(
        control, new Value.Binary(control, sign, integer(1), Predefined.INTEGER, range.span()));
    code.link(stepsFirst ? test : again, range.span());
  }

  private static Value integer(int number) {
    return new Value.Ordinal(number, Predefined.INTEGER);
  }

  @Override
  protected void selectArm(Action.Case choice, Label end) {
    Span head = choice.selector().span();
    List<Label> starts = new ArrayList<>();
    Map<Integer, Label> targets = new TreeMap<>();
    for (Action.Arm arm : choice.arms()) {
      Label start = new Label();
      starts.add(start);
      arm.labels().forEach(label -> targets.put(label, start));
    }
    Label undefined = new Label();
    search(choice.copy(), List.copyOf(targets.entrySet()), undefined);
    code.place(undefined);
    values.push(choice.copy());
    String ordinal =
        choice.selector().value().type() == Predefined.INTEGER ? "#" : "the ordinal number #";
    code.fail(Violation.UNDEFINED_CASE_CONSTANT, "no statement is labelled with " + ordinal, head);
    for (int arm = 0; arm < starts.size(); arm++) {
      code.place(starts.get(arm));
      emit(choice.arms().get(arm).body());
      code.link(end, head);
    }
  }

  private void search(Value selector, List<Map.Entry<Integer, Label>> targets, Label undefined) {
    if (targets.size() <= FEW_LABELS) {
      for (Map.Entry<Integer, Label> target : targets) {
        values.push(selector);
        code.constant(target.getKey());
        code.notEqual(1);
        code.jumpUnless(target.getValue());
      }
      code.jump(undefined);
      return;
    }
    int middle = targets.size() / 2;
    Label upperHalf = new Label();
    unless(selector, Opcode.LESS, integer(targets.get(middle).getKey()), upperHalf);
    search(selector, targets.subList(0, middle), undefined);
    code.place(upperHalf);
    search(selector, targets.subList(middle, targets.size()), undefined);
  }

  private void transfers(OwnAction.Transfers statement) {
    Label start = code.here();
    values.step(Step.Kind.STATEMENT, statement.span());
    for (Transfer transfer : statement.transfers()) {
      values.clearStack();
      transfers.transfer(transfer);
    }
    Transfer first = statement.transfers().get(0);
    if (!(first instanceof Transfer.Write || first instanceof Transfer.Open)) {
      code.waiting(start, statement.span(), List.of(statement.span()));
    }
  }

  private void parallelStatement(OwnAction.Parallel parallel) {
    passOver(parallel.processes(), this::process, parallel.head());
    values.step(Step.Kind.STATEMENT, parallel.head());
    parallel.processes().forEach(process -> fork(process.frame(), parallel.head()));
    join(parallel.isUnchecked(), parallel.head());
  }

  private void forallStatement(OwnAction.Forall forall) {
    Action.Range range = forall.range();
    passOver(List.of(forall.process()), this::process, range.span());
    count(
        range,
        false,
        () -> {
          values.push(range.control());
          fork(forall.process().frame(), range.span());
        });
    join(forall.isUnchecked(), range.span());
  }

  private void fork(Frame process, Span where) {
    code.fork(
        process.level() - 1, frames.entryOf(process), (int) process.parameters().words(), where);
  }

  private void join(boolean isUnchecked, Span head) {
    Label start = code.here();
    if (isUnchecked) {
      code.emit(WideOpcode.SHARING, head);
    }
    code.emit(WideOpcode.JOIN, head);
    code.waiting(start, head, List.of(head));
  }

  private void assumeStatement(OwnAction.Assume assume) {
    String text = source.text(assume.assumption().span()).replaceAll("\\s+", " ");
    boolean isShown = text.length() <= LONGEST_ASSUMPTION && text.matches("[ -~&&[^#]]*");
    values.step(Step.Kind.STATEMENT, assume.span());
    values.push(assume.assumption().value());
    code.emit(Opcode.NOT);
    code.ifTrue(
        () -> {
          code.constant(0);
          code.fail(Violation.FALSE_ASSUMPTION, isShown ? text : "", assume.span());
        });
  }
}
