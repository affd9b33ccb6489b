package edison.compiler.superpascal.generate;

import edison.compiler.emit.DebugTables;
import edison.compiler.emit.Emitter;
import edison.compiler.emit.Label;
import edison.compiler.emit.WideEmitter;
import edison.compiler.source.Span;
import edison.compiler.superpascal.model.Action;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.compiler.superpascal.syntax.Symbol;
import edison.vm.code.Opcode;
import edison.vm.code.Violation;
import edison.vm.symbols.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Emits the tests and jumps of loops and choices, and starts each step of the debug tables. */
final class FlowGenerator {
  /** Up to this many case constants are tried one by one; more are first split in two. */
  private static final int FEW_LABELS = 4;

  private final Emitter code;
  private final WideEmitter wide;
  private final DebugTables tables;
  private final ValueGenerator values;

  FlowGenerator(Emitter code, WideEmitter wide, DebugTables tables, ValueGenerator values) {
    this.code = code;
    this.wide = wide;
    this.tables = tables;
    this.values = values;
  }

  /**
   * Runs a variable through a range. A loop is quickest if it steps before it tests, but that fails
   * when the limit is the last integer; a body that may be copied gets a loop of either kind.
   */
  void count(Action.Range range, boolean mayCopyBody, Runnable body) {
    step(Step.Kind.STATEMENT, range.span());
    if (range.limit() instanceof Value.Place limit) {
      assign(limit, range.last());
    }
    assign(new Value.Entire(range.variable()), range.first());
    boolean isInteger = range.variable().type() == Type.INTEGER;
    Label end = new Label();
    if (range.limit() instanceof Value.Ordinal limit) {
      loop(range, isInteger && limit.number() < Integer.MAX_VALUE, body, end);
    } else {
      Label atLastInteger = new Label();
      if (isInteger && mayCopyBody) {
        Value last =
            new Value.Ordinal(
                range.isRising() ? Integer.MAX_VALUE : Integer.MIN_VALUE, Type.INTEGER);
        unless(range.limit(), range.isRising() ? Opcode.LESS : Opcode.GREATER, last, atLastInteger);
        loop(range, true, body, end);
        tables.step(Step.Kind.CONDITION, range.span());
      }
      code.place(atLastInteger);
      loop(range, false, body, end);
    }
    code.place(end);
  }

  private void loop(Action.Range range, boolean stepsFirst, Runnable body, Label end) {
    Value.Place variable = new Value.Entire(range.variable());
    Label test = code.here();
    unless(variable, range.isRising() ? Opcode.NOTGREATER : Opcode.NOTLESS, range.limit(), end);
    Label again = code.here();
    body.run();
    step(Step.Kind.CONDITION, range.span());
    if (!stepsFirst) {
      unless(variable, range.isRising() ? Opcode.LESS : Opcode.GREATER, range.limit(), end);
    }
    Symbol sign = range.isRising() ? Symbol.PLUS : Symbol.MINUS;
    Value one = new Value.Ordinal(1, Type.INTEGER);
    assign(variable, new Value.Operation(variable, sign, one, Type.INTEGER, range.span()));
    jump(Opcode.ELSE, stepsFirst ? test : again, range.span());
  }

  void choose(Action.Case choice, Consumer<Action> statements) {
    Value.Place selector = new Value.Entire(choice.copy());
    List<Label> arms = Stream.generate(Label::new).limit(choice.arms().size()).toList();
    Label undefined = new Label();
    Label end = new Label();
    step(Step.Kind.CONDITION, choice.head());
    assign(selector, choice.selector());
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
      statements.accept(choice.arms().get(arm));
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

  void assign(Value.Place target, Value value) {
    values.address(target);
    values.value(value);
    values.assign(target.type());
  }

  void unless(Action.Condition condition, Label target) {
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

  void jump(Opcode opcode, Label target, Span where) {
    step(Step.Kind.LINK, where);
    code.emit(opcode, target);
  }

  void step(Step.Kind kind, Span where) {
    tables.step(kind, where);
    values.begin(where);
  }
}
