package edison.vm.code;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The instructions that Edison's sibling languages add. Each is carried by an {@link Opcode#WIDE},
 * which gives its line. The manual's table is made from this one.
 *
 * <p>A picture shows the top of the stack before and after. In it a small letter or a word is one
 * word, {@code R} and {@code S} are reals of two words, and {@code X} and {@code Y} have as many
 * words as the first operand says. An operand that ends in three periods repeats.
 */
public enum WideOpcode {
  HEADER("kind", "->", "opens the outermost procedure, and declares the machine that it needs"),
  DATA("words...", "-> address", "the address of the operands, which must not be changed"),
  CLEAR("words", "address ->", "sets that many words to 0"),
  DUPLICATE("words", "X -> X X", "copies a value"),
  COMPARE("words", "X Y -> order", "-1, 0 or 1, as the first words that differ are ordered"),
  CHECK("lower upper violation text...", "x -> x", "as fail, unless x lies within the bounds"),
  FAIL("violation text...", "x ->", "fails; x takes the place of a # in the text"),

  ABS("", "x -> x", "the absolute value"),
  FLOORMOD("", "x y -> z", "the remainder from 0 to y - 1; y must be positive"),
  XOR("", "x y -> z", "exclusive or, bit by bit"),
  SHIFTLEFT("", "x places -> z", "fills with zeros; fails if places is negative"),
  SHIFTRIGHT("", "x places -> z", "likewise"),

  REALCONST("high low", "-> R", "the two halves of an IEEE double"),
  REALADD("", "R S -> R", "fails unless the result is finite, as do all that follow"),
  REALSUBTRACT("", "R S -> R", "R - S"),
  REALMULTIPLY("", "R S -> R", "R * S"),
  REALDIVIDE("", "R S -> R", "R / S"),
  REALMINUS("", "R -> R", "-R"),
  REALABS("", "R -> R", "the absolute value"),
  SQRT("", "R -> R", "the square root"),
  SIN("", "R -> R", "the sine"),
  COS("", "R -> R", "the cosine"),
  ARCTAN("", "R -> R", "the arc tangent"),
  EXP("", "R -> R", "the power of e"),
  LN("", "R -> R", "the natural logarithm"),
  REALLESS("", "R S -> truth", "R < S"),
  REALGREATER("", "R S -> truth", "R > S"),
  REALEQUAL("", "R S -> truth", "R = S"),
  FLOAT("", "x -> R", "the real with the value of an integer"),
  TRUNC("", "R -> x", "rounds towards zero"),
  ROUND("", "R -> x", "rounds to the nearest integer, halves away from zero"),

  SUBSCRIPT("", "address index size -> address", "selects a word of a vector"),
  BYTEVALUE("", "address index size -> byte", "a byte of a vector; the size counts bytes"),
  BYTEASSIGN("", "address index size x ->", "stores the low 8 bits of x there"),
  SLICE("", "address first count size -> address first count", "fails unless it is in the vector"),
  MOVESLICE("bytes", "address first count address first count ->", "the first := the second"),

  SHARING(
      "", "->", "says that the compiler has not ruled out a race, so a search must look for one"),
  FORK("words", "X context code ->", "starts a procedure as a process, with X as its arguments"),
  JOIN("", "->", "waits until the processes that this one has started have ended"),
  SERIAL("", "-> x", "n in the nth process that its parent started since it last joined; else 0"),
  SUSPEND("", "->", "waits for ever"),
  STOP("", "->", "ends the run"),

  OPEN("", "-> channel", "makes a channel; any other word that starts as 0 will do as one"),
  SEND("words type", "channel X ->", "waits for a receiver of the same type"),
  RECEIVE("words type", "channel -> X", "waits for a sender of the same type"),
  SENDSLICE("bytes", "channel address first count ->", "sends a slice in one communication"),
  RECEIVESLICE("bytes", "channel address first count ->", "receives a slice of the same length"),
  ENABLE("", "channel tag ->", "adds a guard that is ready when a sender waits"),
  ENABLEAFTER("", "time tag ->", "adds a guard that is ready when the clock has passed the time"),
  ENABLESKIP("", "tag ->", "adds a guard that is ready"),
  ALT("priority", "-> tag", "waits for a ready guard, the first if priority is 1; drops them all"),

  NOW("", "-> time", "the simulated milliseconds since the start"),
  AFTER("", "time ->", "waits until the clock has passed the time"),
  SECONDS("", "-> x", "the whole simulated seconds since the start"),
  TICK("", "->", "waits for the next whole second"),

  ENTER("", "gate ->", "waits at the door of a monitor; a gate is two words that start as 0"),
  LEAVE("", "gate ->", "lets in the process that has waited longest"),
  DELAY("", "gate queue ->", "leaves the monitor and waits in a queue: a word, 0 if it is empty"),
  CONTINUE("", "gate queue ->", "hands the monitor to the process in the queue, or else leaves"),

  PUT("", "byte ->", "writes the low 8 bits"),
  GET("", "-> byte", "reads a byte, or gives -1 at the end of the input"),
  PEEK("", "-> byte", "likewise, but leaves the byte unread"),
  WRITEINTEGER("", "x width ->", "writes a numeral, with spaces in front"),
  WRITECHAR("", "x width ->", "writes a character, likewise"),
  WRITETEXT(
      "words", "X width ->", "writes up to the first 0, cut to the width unless that is least"),
  WRITEFLOATING("", "R width ->", "writes a real with an exponent"),
  WRITEFIXED("", "R width places ->", "writes a real without one"),
  READINTEGER("", "-> x", "skips blank space and a byte-order mark, and reads a numeral"),
  READREAL("", "-> R", "likewise"),
  READCHAR("", "-> x", "reads a character; a line end is a space"),
  READLINE("", "->", "skips past the next line end"),
  ENDOFLINE("", "-> truth", "whether a line end, or nothing, comes next"),

  STRUCTEQUAL("words layout...", "X Y -> truth", "X = Y, where the layout's reals may be 0 or -0");

  /** The channel from standard input. It gives a byte at a time, and then -1 for ever. */
  public static final int KEYBOARD = 2;

  /** The channel to standard output. */
  public static final int SCREEN = 4;

  public static final int GATE_WORDS = 2;
  public static final int REAL_WORDS = 2;

  private static final List<WideOpcode> IN_ORDER = List.of(values());

  private final String operands;
  private final String picture;
  private final String meaning;

  WideOpcode(String operands, String picture, String meaning) {
    this.operands = operands;
    this.picture = picture;
    this.meaning = meaning;
  }

  public static Optional<WideOpcode> ofNumber(int number) {
    return number >= 0 && number < IN_ORDER.size()
        ? Optional.of(IN_ORDER.get(number))
        : Optional.empty();
  }

  @SuppressWarnings("EnumOrdinal") // The order of the constants is the encoding.
  public int number() {
    return ordinal();
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names of its operands. */
  public String operands() {
    return operands;
  }

  public String picture() {
    return picture;
  }

  public String meaning() {
    return meaning;
  }

  public boolean acceptsOperands(int count) {
    long named = wordsIn(operands, 1);
    return operands.endsWith("...") ? count >= named - 1 : count == named;
  }

  /** Whether its outcome, or another process's, can depend on which of the two comes first. */
  public boolean isMeeting() {
    return switch (this) {
      case SEND, RECEIVE, SENDSLICE, RECEIVESLICE, ALT, STOP -> true;
      case NOW, AFTER, SECONDS, TICK, ENTER, LEAVE, DELAY, CONTINUE -> true;
      case GET, PEEK, READINTEGER, READREAL, READCHAR, READLINE, ENDOFLINE -> true;
      default -> false;
    };
  }

  /** Whether its first operand is a number of words. */
  public boolean hasLength() {
    return operands.startsWith("words") && this != DATA;
  }

  /** The words that it takes from the stack, given its first operand. */
  public long taken(int length) {
    return wordsIn(picture.substring(0, picture.indexOf('-')), length);
  }

  /** The words that it then puts there. */
  public long given(int length) {
    return wordsIn(picture.substring(picture.indexOf('>') + 1), length);
  }

  private static long wordsIn(String values, int length) {
    long words = 0;
    for (int index = 0; index < values.length(); index++) {
      if (index == 0 || values.charAt(index - 1) == ' ') {
        words +=
            switch (values.charAt(index)) {
              case ' ' -> 0;
              case 'R', 'S' -> REAL_WORDS;
              case 'X', 'Y' -> length;
              default -> 1;
            };
      }
    }
    return words;
  }

  /** Whether it concerns nobody but the running process. */
  public boolean isComputation() {
    return switch (this) {
      case SHARING, CLEAR, COMPARE, CHECK, FAIL, ABS, XOR, SHIFTLEFT, SHIFTRIGHT -> true;
      case SIN, COS, ARCTAN, EXP, LN, REALEQUAL, STRUCTEQUAL, TRUNC, ROUND -> true;
      case SUBSCRIPT, BYTEVALUE, BYTEASSIGN, SLICE, MOVESLICE -> true;
      default -> false;
    };
  }
}
