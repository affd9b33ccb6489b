package edison.disks.prefix;

import edison.vm.code.Builtin;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.code.Opcode;
import edison.vm.symbols.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts a program inside a procedure that takes every service and passes on those that it asks for.
 * Object code is position independent, so the program's own words stay as they are.
 */
final class Wrapper {
  /** The length of the {@code procedure} and the {@code goto} in front of the program. */
  static final int SHIFT = 14;

  private static final int GOTO_BYTES = 4;
  private static final int ENDCODE_BYTES = 4;
  private static final int LINK_BYTES = 10;
  private static final int HEADING_LINE_OFFSET = ObjectCode.ENTRY + 8;

  private final List<Integer> words = new ArrayList<>(List.of(0));

  private Wrapper() {}

  static ObjectCode around(Binding binding, int parameterBytes) throws InvalidCodeException {
    ObjectCode program = binding.code();
    int end = program.length() - ENDCODE_BYTES;
    if (end <= HEADING_LINE_OFFSET) {
      throw new InvalidCodeException("damaged object file: it ends inside its first instruction");
    }
    Wrapper wrapper = new Wrapper();
    // A function's result lands just below its arguments: in these variables.
    wrapper.emit(
        Opcode.PROCEDURE,
        parameterBytes,
        binding.resultBytes(),
        program.parameterBytes() + LINK_BYTES,
        program.wordAt(HEADING_LINE_OFFSET));
    wrapper.emit(Opcode.GOTO, GOTO_BYTES + end - ObjectCode.ENTRY);
    wrapper.copy(program, ObjectCode.ENTRY, end);
    binding.services().forEach(wrapper::pass);
    wrapper.emit(Opcode.INSTANCE, 0);
    wrapper.emit(Opcode.PROCCALL, ObjectCode.ENTRY + SHIFT - wrapper.length());
    wrapper.emit(Opcode.ENDPROC);
    wrapper.copy(program, end, program.length());
    return wrapper.finish();
  }

  private void pass(Service service) {
    if (service.name().equals(Service.CHOICE.name())) {
      emit(Opcode.CONSTANT, 0);
      emit(Opcode.CONSTANT, Builtin.CHOOSE.address());
    } else if (service.parameter().shape() instanceof Shape.Heading) {
      emit(Opcode.INSTANCE, 0);
      emit(Opcode.PARAMARG, service.displacement());
    } else {
      emit(Opcode.LOCALVAR, service.displacement());
      emit(Opcode.VALUE, 2 * service.parameter().words());
    }
  }

  private void copy(ObjectCode program, int from, int to) {
    for (int offset = from; offset < to; offset += 2) {
      words.add(program.wordAt(offset));
    }
  }

  private void emit(Opcode opcode, int... operands) {
    words.add(opcode.word());
    for (int operand : operands) {
      words.add(operand);
    }
  }

  private int length() {
    return 2 * words.size();
  }

  private ObjectCode finish() throws InvalidCodeException {
    if (length() > ObjectCode.MAX_BYTES) {
      throw new InvalidCodeException(
          "with the standard prefix its code takes %s bytes, and a program may have %s"
              .formatted(length(), ObjectCode.MAX_BYTES));
    }
    words.set(0, length());
    return ObjectCode.of(words.stream().mapToInt(Integer::intValue).toArray());
  }
}
