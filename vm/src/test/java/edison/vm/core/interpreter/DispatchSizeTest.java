package edison.vm.core.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import edison.vm.core.register.Dispatch;
import edison.vm.core.register.Op;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DispatchSizeTest {
  /** HotSpot's {@code HugeMethodLimit}. It never compiles a longer method, and does not say so. */
  private static final int MOST_BYTES = 8000;

  @Test
  void theDispatchLoopIsShortEnoughToBeCompiled() throws IOException {
    Map<String, Integer> lengths = codeLengths(Interpreter.class);

    assertThat(lengths).containsKey("dispatch");
    assertThat(lengths.get("dispatch"))
        .as("bytes of code; move a case to RareInstructions")
        .isLessThanOrEqualTo(MOST_BYTES)
        .isEqualTo(Collections.max(lengths.values()));
  }

  @Test
  @SuppressWarnings("EnumOrdinal") // The ordinals are what is checked.
  void eachCaseHasTheNumberOfItsInstruction() throws IllegalAccessException {
    for (Field constant : Dispatch.class.getFields()) {
      int number = constant.getInt(null);
      if (number >= 0) {
        assertThat(Op.values()[number].name()).isEqualTo(constant.getName());
      }
    }
  }

  /** Reads the class file as chapter 4 of the JVM's specification lays it out. */
  private static Map<String, Integer> codeLengths(Class<?> type) throws IOException {
    try (var in = new DataInputStream(type.getResourceAsStream(type.getSimpleName() + ".class"))) {
      in.skipNBytes(8); // magic number and version
      String[] texts = constantPool(in);
      in.skipNBytes(6); // flags, class and superclass
      in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
      members(in, texts); // fields
      return members(in, texts);
    }
  }

  /** The texts among the constants. */
  private static String[] constantPool(DataInputStream in) throws IOException {
    String[] texts = new String[in.readUnsignedShort()];
    for (int index = 1; index < texts.length; index++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[index] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> {
          in.skipNBytes(8);
          index++; // A long or a double takes two entries.
        }
        default -> in.skipNBytes(4);
      }
    }
    return texts;
  }

  /** The length of the code of each field or method that has any. */
  private static Map<String, Integer> members(DataInputStream in, String[] texts)
      throws IOException {
    Map<String, Integer> lengths = new HashMap<>();
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2); // flags
      String name = texts[in.readUnsignedShort()];
      in.skipNBytes(2); // descriptor
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        String kind = texts[in.readUnsignedShort()];
        ByteBuffer attribute = ByteBuffer.wrap(in.readNBytes(in.readInt()));
        if (kind.equals("Code")) {
          lengths.merge(name, attribute.getInt(4), Math::max); // behind max_stack and max_locals
        }
      }
    }
    return lengths;
  }
}
