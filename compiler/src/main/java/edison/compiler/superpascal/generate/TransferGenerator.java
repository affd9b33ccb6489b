package edison.compiler.superpascal.generate;

import edison.compiler.emit.Emitter;
import edison.compiler.superpascal.model.Action;
import edison.compiler.superpascal.model.Type;
import edison.compiler.superpascal.model.Value;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import java.util.List;

/** Emits the code of the required procedures. */
final class TransferGenerator {
  private static final int INTEGER_WIDTH = 11;
  private static final int REAL_WIDTH = 24;
  private static final int BOOLEAN_WIDTH = 5;

  /** The width that lets a string take as much room as it needs. */
  private static final int ANY_WIDTH = Integer.MIN_VALUE;

  private static final int[] TRUTH_WORDS = "falsetrue\0".chars().toArray();

  private final Emitter code;
  private final ValueGenerator values;

  TransferGenerator(Emitter code, ValueGenerator values) {
    this.code = code;
    this.values = values;
  }

  void transfer(Action.Transfer transfer, int line) {
    if (transfer instanceof Action.Open open) {
      values.address(open.channel());
      values.emit(WideOpcode.OPEN);
      values.assign(open.channel().type());
    } else if (transfer instanceof Action.Send send) {
      values.value(send.channel());
      values.value(send.message());
      values.emit(WideOpcode.SEND, send.message().type().words(), send.type());
    } else if (transfer instanceof Action.Receive receive) {
      values.address(receive.target());
      values.value(receive.channel());
      values.emit(WideOpcode.RECEIVE, receive.target().type().words(), receive.type());
      values.assign(receive.target().type());
    } else if (transfer instanceof Action.Read read) {
      read(read.target());
    } else if (transfer instanceof Action.Write write) {
      write(write.value(), write.widths(), line);
    } else {
      values.emit(WideOpcode.READLINE);
    }
  }

  private void read(Value.Place target) {
    Type type = target.type();
    values.address(target);
    if (type == Type.CHAR) {
      values.emit(WideOpcode.READCHAR);
    } else {
      values.emit(type == Type.REAL ? WideOpcode.READREAL : WideOpcode.READINTEGER);
    }
    values.assign(type);
  }

  private void write(Value value, List<Value> widths, int line) {
    Type type = value.type();
    if (value instanceof Value.Text text) {
      values.text(text.characters(), text.characters().length());
      finish(widths, ANY_WIDTH, WideOpcode.WRITETEXT, text.characters().length());
    } else if (type == Type.BOOLEAN) {
      values.emit(WideOpcode.DATA, TRUTH_WORDS);
      values.value(value);
      code.emit(Opcode.INDEX, 0, 1, ValueGenerator.bytes(BOOLEAN_WIDTH), line);
      code.emit(Opcode.VALUE, ValueGenerator.bytes(BOOLEAN_WIDTH));
      finish(widths, BOOLEAN_WIDTH, WideOpcode.WRITETEXT, BOOLEAN_WIDTH);
    } else {
      values.value(value);
      if (type == Type.STRING) {
        finish(widths, ANY_WIDTH, WideOpcode.WRITETEXT, type.words());
      } else if (type == Type.REAL) {
        finish(
            widths,
            REAL_WIDTH,
            widths.size() > 1 ? WideOpcode.WRITEFIXED : WideOpcode.WRITEFLOATING);
      } else if (type == Type.INTEGER) {
        finish(widths, INTEGER_WIDTH, WideOpcode.WRITEINTEGER);
      } else if (widths.isEmpty()) {
        values.emit(WideOpcode.PUT);
      } else {
        finish(widths, 1, WideOpcode.WRITECHAR);
      }
    }
  }

  private void finish(List<Value> widths, int usualWidth, WideOpcode opcode, int... operands) {
    if (widths.isEmpty()) {
      values.constant(usualWidth);
    }
    widths.forEach(values::value);
    values.emit(opcode, operands);
  }
}
