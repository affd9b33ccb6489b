package edison.compiler.alva;

import static edison.compiler.alva.Mnemonic.Form.BRANCH_TARGET;
import static edison.compiler.alva.Mnemonic.Form.DESTINATION;
import static edison.compiler.alva.Mnemonic.Form.SOURCE_DESTINATION;
import static edison.compiler.alva.Mnemonic.Form.SOURCE_REGISTER;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The name of an instruction.
 *
 * @param code its word without operands
 * @param decName what DEC's assembler calls it, which users of that will write by mistake
 */
record Mnemonic(String spelling, Form form, int code, String decName) {
  /** What stands in an instruction's parentheses. */
  enum Form {
    DESTINATION,
    SOURCE_DESTINATION,
    SOURCE_REGISTER,
    BRANCH_TARGET,
    CALL,
    RETURN,
    REPEAT,
    PUSH,
    POP
  }

  private static final int ON_BYTES = 0100000;
  private static final Map<String, Mnemonic> TABLE = new LinkedHashMap<>();

  static {
    define("swapbytes", DESTINATION, 0000300, "swab");
    defineWithByteForm("clear", DESTINATION, 0005000, "clr");
    defineWithByteForm("not", DESTINATION, 0005100, "com");
    defineWithByteForm("increment", DESTINATION, 0005200, "inc");
    defineWithByteForm("decrement", DESTINATION, 0005300, "dec");
    defineWithByteForm("negate", DESTINATION, 0005400, "neg");
    defineWithByteForm("addcarry", DESTINATION, 0005500, "adc");
    defineWithByteForm("subtractcarry", DESTINATION, 0005600, "sbc");
    defineWithByteForm("test", DESTINATION, 0005700, "tst");
    defineWithByteForm("rotateright", DESTINATION, 0006000, "ror");
    defineWithByteForm("rotateleft", DESTINATION, 0006100, "rol");
    defineWithByteForm("halve", DESTINATION, 0006200, "asr");
    defineWithByteForm("double", DESTINATION, 0006300, "asl");
    define("extendsign", DESTINATION, 0006700, "sxt");

    defineWithByteForm("move", SOURCE_DESTINATION, 0010000, "mov");
    defineWithByteForm("compare", SOURCE_DESTINATION, 0020000, "cmp");
    defineWithByteForm("testbit", SOURCE_DESTINATION, 0030000, "bit");
    defineWithByteForm("andnot", SOURCE_DESTINATION, 0040000, "bic");
    defineWithByteForm("or", SOURCE_DESTINATION, 0050000, "bis");
    define("add", SOURCE_DESTINATION, 0060000, "add");
    define("subtract", SOURCE_DESTINATION, 0160000, "sub");

    define("multiply", SOURCE_REGISTER, 0070000, "mul");
    define("divide", SOURCE_REGISTER, 0071000, "div");
    define("shift", SOURCE_REGISTER, 0072000, "ash");
    define("doubleshift", SOURCE_REGISTER, 0073000, "ashc");

    define("branch", BRANCH_TARGET, 0000400, "br");
    define("ifnotequal", BRANCH_TARGET, 0001000, "bne");
    define("ifequal", BRANCH_TARGET, 0001400, "beq");
    define("ifnotless", BRANCH_TARGET, 0002000, "bge");
    define("ifless", BRANCH_TARGET, 0002400, "blt");
    define("ifgreater", BRANCH_TARGET, 0003000, "bgt");
    define("ifnotgreater", BRANCH_TARGET, 0003400, "ble");
    define("ifhigher", BRANCH_TARGET, 0101000, "bhi");
    define("ifnothigher", BRANCH_TARGET, 0101400, "blos");
    define("ifnotoverflow", BRANCH_TARGET, 0102000, "bvc");
    define("ifoverflow", BRANCH_TARGET, 0102400, "bvs");
    define("ifnotcarry", BRANCH_TARGET, 0103000, "bcc");
    define("ifnotlower", BRANCH_TARGET, 0103000, "bhis");
    define("ifcarry", BRANCH_TARGET, 0103400, "bcs");
    define("iflower", BRANCH_TARGET, 0103400, "blo");

    define("call", Form.CALL, 0004737, "jsr");
    define("return", Form.RETURN, 0000207, "rts");
    define("repeat", Form.REPEAT, 0077000, "sob");
    define("push", Form.PUSH, 0010040, "push");
    define("pop", Form.POP, 0005720, "pop");
  }

  static Optional<Mnemonic> of(String spelling) {
    return Optional.ofNullable(TABLE.get(spelling));
  }

  static Optional<Mnemonic> ofDecName(String name) {
    return TABLE.values().stream().filter(mnemonic -> mnemonic.decName.equals(name)).findFirst();
  }

  static Set<String> spellings() {
    return Collections.unmodifiableSet(TABLE.keySet());
  }

  private static void define(String spelling, Form form, int code, String decName) {
    TABLE.put(spelling, new Mnemonic(spelling, form, code, decName));
  }

  private static void defineWithByteForm(String spelling, Form form, int code, String decName) {
    define(spelling, form, code, decName);
    define(spelling + "_byte", form, code | ON_BYTES, decName + "b");
  }
}
