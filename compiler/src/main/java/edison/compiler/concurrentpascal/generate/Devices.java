package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.OwnValue;
import edison.compiler.emit.CodeBuilder;
import edison.compiler.emit.Label;
import edison.compiler.emit.Slot;
import edison.compiler.pascal.model.Value;
import edison.compiler.source.Span;
import edison.vm.code.Opcode;
import edison.vm.code.WideOpcode;
import java.util.List;

/**
 * The code of one call of IO. All the devices share standard input and output. Programs declare the
 * types of devices, operations and results themselves, so these go by their ordinal values.
 */
final class Devices {
  private static final int TERMINAL = 0;
  private static final int DISK = 1;
  private static final int PRINTER = 3;
  private static final int CARD_READER = 4;

  private static final int INPUT = 0;
  private static final int OUTPUT = 1;
  private static final int CONTROL = 3;

  private static final int COMPLETE = 0;
  private static final int FAILURE = 3;
  private static final int END_OF_MEDIUM = 5;

  private static final int PRINTER_COLUMNS = 132;
  private static final int CARD_COLUMNS = 80;
  private static final int END_MARK = 25;

  private final CodeBuilder code;
  private final InputCode input;
  private final Values values;
  private final List<Value> arguments;
  private final Span span;
  private final Label done = new Label();

  // Scratch words of the frame
  private final Slot block;
  private final Slot param;
  private final Slot device;
  private final Slot column;
  private final Slot character;

  Devices(CodeBuilder code, RoutineFrame frame, Values values, OwnValue.StandardCall call) {
    this.code = code;
    this.values = values;
    arguments = call.arguments();
    span = call.span();
    block = frame.scratch(0);
    param = frame.scratch(1);
    device = frame.scratch(2);
    column = frame.scratch(3);
    character = frame.scratch(4);
    input = new InputCode(code, character, span);
  }

  void emit() {
    code.store(block, () -> values.pushReference(arguments.get(0)));
    code.store(param, () -> values.pushReference(arguments.get(1)));
    code.store(device, () -> values.push(arguments.get(2)));
    operation(TERMINAL, OUTPUT, this::display);
    operation(TERMINAL, INPUT, this::accept);
    operation(TERMINAL, CONTROL, input::awaitBell);
    operation(PRINTER, OUTPUT, this::printLine);
    operation(CARD_READER, INPUT, this::readCard);
    operation(DISK, CONTROL, () -> code.emit(WideOpcode.STOP, span));
    finish(FAILURE);
    code.place(done);
  }

  private void operation(int unit, int operation, Runnable transfer) {
    if (arguments.get(2) instanceof Value.Ordinal known && known.number() != unit) {
      return;
    }
    code.load(device);
    code.equalTo(unit);
    code.load(param);
    code.load(1);
    code.equalTo(operation);
    code.emit(Opcode.AND);
    code.ifTrue(
        () -> {
          transfer.run();
          finish(COMPLETE);
        });
  }

  private void finish(int result) {
    code.load(param);
    code.field(1);
    code.constant(result);
    code.store(1);
    code.jump(done);
  }

  private void display() {
    code.load(block);
    code.load(1);
    code.emit(WideOpcode.PUT, span);
  }

  private void accept() {
    Label again = code.here();
    input.take();
    ifCharacterIs(InputCode.BELL, () -> code.jump(again));
    ifCharacterIs(
        InputCode.NO_BYTE,
        () -> {
          input.passEndOnce();
          code.load(block);
          code.constant(END_MARK);
          code.store(1);
          finish(END_OF_MEDIUM);
        });
    code.load(block);
    code.load(character);
    code.store(1);
  }

  private void printLine() {
    Label ended = new Label();
    forEachColumn(
        PRINTER_COLUMNS,
        () -> {
          code.store(
              character,
              () -> {
                columnAddress();
                code.load(1);
              });
          code.load(character);
          code.emit(WideOpcode.PUT, span);
          for (int last : List.of((int) '\n', (int) '\f', (int) '\r')) {
            ifCharacterIs(last, () -> code.jump(ended));
          }
        });
    code.constant('\n');
    code.emit(WideOpcode.PUT, span);
    code.place(ended);
  }

  private void readCard() {
    input.take();
    ifCharacterIs(InputCode.NO_BYTE, () -> code.emit(WideOpcode.SUSPEND, span));
    forEachColumn(
        CARD_COLUMNS,
        () -> {
          ifCharacterIs('\r', input::take);
          columnAddress();
          code.constant(' ');
          code.store(1);
          ifWithinLine(
              () -> {
                columnAddress();
                code.load(character);
                code.store(1);
                input.take();
              });
        });
    Label again = code.here();
    ifWithinLine(
        () -> {
          input.take();
          code.jump(again);
        });
  }

  private void forEachColumn(int columns, Runnable body) {
    code.count(column, Math.min(columns, blockWords()), span, body);
  }

  private void columnAddress() {
    code.load(block);
    code.load(column);
    code.index(0, blockWords() - 1, 1, span);
  }

  private int blockWords() {
    return arguments.get(0).type().words();
  }

  private void ifCharacterIs(int wanted, Runnable then) {
    code.load(character);
    code.equalTo(wanted);
    code.ifTrue(then);
  }

  private void ifWithinLine(Runnable then) {
    code.load(character);
    code.equalTo('\n');
    code.load(character);
    code.equalTo(InputCode.NO_BYTE);
    code.emit(Opcode.OR);
    code.emit(Opcode.NOT);
    code.ifTrue(then);
  }
}
