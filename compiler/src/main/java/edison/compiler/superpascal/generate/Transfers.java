package edison.compiler.superpascal.generate;

import edison.compiler.emit.CodeBuilder;
import edison.compiler.pascal.model.Type;
import edison.compiler.pascal.model.Value;
import edison.compiler.superpascal.model.Predefined;
import edison.compiler.superpascal.model.Transfer;
import edison.vm.code.WideOpcode;
import java.util.List;

/** Emits the code of the required procedures. */
final class Transfers {
  private static final int INTEGER_WIDTH = 11;
  private static final int REAL_WIDTH = 24;
  private static final int BOOLEAN_WIDTH = 5;

  /** The width that lets a string take as much room as it needs. */
  private static final int ANY_WIDTH = Integer.MIN_VALUE;

  private static final int[] TRUTH_WORDS = "falsetrue\0".chars().toArray();

  private final CodeBuilder code;
  private final Values values;

  Transfers(CodeBuilder code, Values values) {
    this.code = code;
    this.values = values;
  }

  void transfer(Transfer transfer) {
    if (transfer instanceof Transfer.Open open) {
      values.pushAddress(open.channel());
      values.emit(WideOpcode.OPEN);
      code.store(open.channel().type().words());
    } else if (transfer instanceof Transfer.Send send) {
      values.push(send.channel());
      values.push(send.message());
      values.emit(WideOpcode.SEND, send.message().type().words(), send.type());
    } else if (transfer instanceof Transfer.Receive receive) {
      values.pushAddress(receive.target());
      values.push(receive.channel());
      values.emit(WideOpcode.RECEIVE, receive.target().type().words(), receive.type());
      code.store(receive.target().type().words());
    } else if (transfer instanceof Transfer.Read read) {
      read(read.target());
    } else if (transfer instanceof Transfer.Write write) {
      write(write.value(), write.widths());
    } else {
      values.emit(WideOpcode.READLINE);
    }
  }

  private void read(Value.Place target) {
    Type type = target.type();
    values.pushAddress(target);
    if (type == Predefined.CHAR) {
      values.emit(WideOpcode.READCHAR);
    } else {
      values.emit(type == Predefined.REAL ? WideOpcode.READREAL : WideOpcode.READINTEGER);
    }
    code.store(type.words());
  }

  private void write(Value value, List<Value> widths) {
    Type type = value.type();
    if (value instanceof Value.Text text) {
      values.pushCharacters(text.characters(), text.characters().length());
      finish(widths, ANY_WIDTH, WideOpcode.WRITETEXT, text.characters().length());
    } else if (type == Predefined.BOOLEAN) {
      values.emit(WideOpcode.DATA, TRUTH_WORDS);
      values.push(value);
      code.index(0, 1, BOOLEAN_WIDTH, values.statement());
      code.load(BOOLEAN_WIDTH);
      finish(widths, BOOLEAN_WIDTH, WideOpcode.WRITETEXT, BOOLEAN_WIDTH);
    } else {
      values.push(value);
      if (type == Predefined.STRING) {
        finish(widths, ANY_WIDTH, WideOpcode.WRITETEXT, type.words());
      } else if (type == Predefined.REAL) {
        finish(
            widths,
            REAL_WIDTH,
            widths.size() > 1 ? WideOpcode.WRITEFIXED : WideOpcode.WRITEFLOATING);
      } else if (type == Predefined.INTEGER) {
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
      code.constant(usualWidth);
    }
    widths.forEach(values::push);
    values.emit(opcode, operands);
  }
}
