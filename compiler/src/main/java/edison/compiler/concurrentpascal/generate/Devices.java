package edison.compiler.concurrentpascal.generate;

import edison.compiler.concurrentpascal.model.Value;
import edison.compiler.emit.Label;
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

  private final Code code;
  private final InputCode input;
  private final Values values;
  private final List<Value> arguments;
  private final Span span;
  private final Label done = new Label();

  // Scratch words of the frame
  private final int block;
  private final int param;
  private final int device;
  private final int column;
  private final int character;

  Devices(Code code, Frame frame, Values values, Value.StandardCall call) {
    this.code = code;
    this.values = values;
    arguments = call.arguments();
    span = call.span();
    block = frame.scratch(0);
    param = frame.scratch(1);
    device = frame.scratch(2);
    column = frame.scratch(3);
    character = frame.scratch(4);
    input = new InputCode(code, frame.stepsOut(), character, span);
  }

  void emit() {
    code.setLocal(block, () -> values.pushAddress(arguments.get(0)));
    code.setLocal(param, () -> values.pushAddress(arguments.get(1)));
    code.setLocal(device, () -> values.push(arguments.get(2)));
    operation(TERMINAL, OUTPUT, this::display);
    operation(TERMINAL, INPUT, this::accept);
    operation(TERMINAL, CONTROL, input::awaitBell);
    operation(PRINTER, OUTPUT, this::printLine);
    operation(CARD_READER, INPUT, this::readCard);
    operation(DISK, CONTROL, () -> code.emit(WideOpcode.STOP, span));
    finish(FAILURE);
    code.plain.place(done);
  }

  private void operation(int unit, int operation, Runnable transfer) {
    if (arguments.get(2) instanceof Value.Whole known && known.value() != unit) {
      return;
    }
    code.localValue(device);
    code.equalTo(unit);
    code.localValue(param);
    code.load(1);
    code.equalTo(operation);
    code.plain.emit(Opcode.AND);
    code.ifTrue(
        () -> {
          transfer.run();
          finish(COMPLETE);
        });
  }

  private void finish(int result) {
    code.localValue(param);
    code.field(1);
    code.constant(result);
    code.store(1);
    code.plain.emit(Opcode.ELSE, done);
  }

  private void display() {
    code.localValue(block);
    code.load(1);
    code.emit(WideOpcode.PUT, span);
  }

  private void accept() {
    Label again = code.plain.here();
    input.take();
    ifCharacterIs(InputCode.BELL, () -> code.plain.emit(Opcode.ELSE, again));
    ifCharacterIs(
        InputCode.NO_BYTE,
        () -> {
          input.passEndOnce();
          code.localValue(block);
          code.constant(END_MARK);
          code.store(1);
          finish(END_OF_MEDIUM);
        });
    code.localValue(block);
    code.localValue(character);
    code.store(1);
  }

  private void printLine() {
    Label ended = new Label();
    forEachColumn(
        PRINTER_COLUMNS,
        () -> {
          code.setLocal(
              character,
              () -> {
                columnAddress();
                code.load(1);
              });
          code.localValue(character);
          code.emit(WideOpcode.PUT, span);
          for (int last : List.of((int) '\n', (int) '\f', (int) '\r')) {
            ifCharacterIs(last, () -> code.plain.emit(Opcode.ELSE, ended));
          }
        });
    code.constant('\n');
    code.emit(WideOpcode.PUT, span);
    code.plain.place(ended);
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
                code.localValue(character);
                code.store(1);
                input.take();
              });
        });
    Label again = code.plain.here();
    ifWithinLine(
        () -> {
          input.take();
          code.plain.emit(Opcode.ELSE, again);
        });
  }

  private void forEachColumn(int columns, Runnable body) {
    code.setLocal(column, () -> code.constant(0));
    Label again = code.plain.here();
    body.run();
    code.increment(column, span);
    code.localValue(column);
    code.equalTo(Math.min(columns, blockWords()));
    code.plain.emit(Opcode.DO, again);
  }

  private void columnAddress() {
    code.localValue(block);
    code.localValue(column);
    code.index(0, blockWords() - 1, 1, span);
  }

  private int blockWords() {
    return arguments.get(0).type().words();
  }

  private void ifCharacterIs(int wanted, Runnable then) {
    code.localValue(character);
    code.equalTo(wanted);
    code.ifTrue(then);
  }

  private void ifWithinLine(Runnable then) {
    code.localValue(character);
    code.equalTo('\n');
    code.localValue(character);
    code.equalTo(InputCode.NO_BYTE);
    code.plain.emit(Opcode.OR);
    code.plain.emit(Opcode.NOT);
    code.ifTrue(then);
  }
}
