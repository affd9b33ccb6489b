package edison.compiler.occam.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.occam.syntax.Expression;
import edison.compiler.occam.syntax.Expression.Slice;
import edison.compiler.occam.syntax.Statement;
import edison.compiler.occam.syntax.Unit;
import edison.compiler.source.Span;
import edison.vm.code.WideOpcode;
import edison.vm.symbols.Step;
import java.util.List;

/** The code of assignments, inputs, outputs and waits. SKIP has none. */
final class Primitives {
  /** All of occam's messages are of one type. */
  private static final int TYPE = 0;

  private final CodeBuilder code;
  private final Expressions expressions;

  Primitives(CodeBuilder code, Expressions expressions) {
    this.code = code;
    this.expressions = expressions;
  }

  void generate(Statement statement) {
    code.step(Step.Kind.STATEMENT, statement.span());
    Label start = code.here();
    if (statement instanceof Statement.Assignment assignment) {
      assignment(assignment.target(), assignment.value(), statement.span());
    } else if (statement instanceof Statement.Input input) {
      input(input);
      code.waiting(start, input.span(), List.of(input.channel().span()));
    } else if (statement instanceof Statement.Output output) {
      output.values().forEach(value -> send(output.channel(), value));
      code.waiting(start, output.span(), List.of(output.channel().span()));
    } else if (statement instanceof Statement.Wait wait) {
      expressions.prepare(wait.time());
      expressions.value(wait.time());
      code.emit(WideOpcode.AFTER, wait.span());
      code.waiting(start, wait.span(), List.of(wait.span()));
    }
  }

  private void assignment(Expression target, Expression value, Span where) {
    expressions.prepare(target);
    expressions.prepare(value);
    if (target instanceof Slice to && value instanceof Slice from) {
      expressions.slice(to);
      expressions.slice(from);
      code.emit(WideOpcode.MOVESLICE, where, unitOperand(to));
    } else {
      expressions.place(target);
      expressions.value(value);
      expressions.storeIn(target);
    }
  }

  private void input(Statement.Input input) {
    Expression channel = input.channel();
    if (input.targets().isEmpty()) {
      expressions.prepare(channel);
      code.address(code.frame().temporary());
      receiveWord(channel);
      code.store(1);
    }
    for (Expression target : input.targets()) {
      expressions.prepare(channel);
      expressions.prepare(target);
      if (target instanceof Slice slice) {
        expressions.place(channel);
        expressions.slice(slice);
        code.emit(WideOpcode.RECEIVESLICE, channel.span(), unitOperand(slice));
      } else {
        expressions.place(target);
        receiveWord(channel);
        expressions.storeIn(target);
      }
    }
  }

  private void receiveWord(Expression channel) {
    expressions.place(channel);
    code.emit(WideOpcode.RECEIVE, channel.span(), 1, TYPE);
  }

  private void send(Expression channel, Expression value) {
    expressions.prepare(channel);
    expressions.prepare(value);
    expressions.place(channel);
    if (value instanceof Slice slice) {
      expressions.slice(slice);
      code.emit(WideOpcode.SENDSLICE, channel.span(), unitOperand(slice));
    } else {
      expressions.value(value);
      code.emit(WideOpcode.SEND, channel.span(), 1, TYPE);
    }
  }

  private static int unitOperand(Slice slice) {
    return slice.unit() == Unit.BYTE ? 1 : 0;
  }
}
