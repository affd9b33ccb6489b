package edison.vm.register;

import java.util.Locale;
import java.util.Optional;

/**
 * The instructions of the register core. The listing and the manual's table are made from this one.
 *
 * <p>In an effect, {@code $a}, {@code $b} and {@code $c} are registers, that is, words of the
 * current frame; {@code $k} is a constant and {@code $n} a number of words; {@code $m} is a place
 * in the store, and {@code $e} the element of the array there that register c selects; {@code $r}
 * is a range, {@code $v} a list of constants {@code $t} another instruction and {@code $w} a wide
 * instruction of the object code.
 */
public enum Op {
  MOVE("$a := $b"),
  SET("$a := $k"),
  ADD("$a := $b + $c"),
  ADD_K("$a := $b + $k"),
  SUBTRACT("$a := $b - $c"),
  SUBTRACT_FROM_K("$a := $k - $b"),
  MULTIPLY("$a := $b * $c"),
  MULTIPLY_K("$a := $b * $k"),
  DIVIDE("$a := $b div $c"),
  DIVIDE_K("$a := $b div $k"),
  MODULO("$a := $b mod $c"),
  MODULO_K("$a := $b mod $k"),
  AND("$a := $b and $c"),
  AND_K("$a := $b and $k"),
  OR("$a := $b or $c"),
  NOT("$a := not $b"),
  LESS("$a := $b < $c"),
  NOT_LESS("$a := $b >= $c"),
  EQUAL("$a := $b = $c"),
  NOT_EQUAL("$a := $b <> $c"),
  WITHIN("$a := $b $r"),
  MEMBER("$a := $b in $m"),
  MEMBER_K("$a := $b in set $v"),

  ADDRESS("$a := addr $m"),
  LOAD("$a := $m"),
  STORE("$m := $a"),
  STORE_K("$m := $k"),
  INDEX("$a := addr $e"),
  LOAD_ELEMENT("$a := $e"),
  STORE_ELEMENT("$e := $a"),
  STORE_ELEMENT_K("$e := $k"),
  COMMON("$a := the frame that the processes share"),

  GO("go to $t"),
  IF_WITHIN("if $b $r go to $t"),
  IF_LESS("if $b < $c go to $t"),
  IF_EQUAL("if $b = $c go to $t"),
  IF_AND("if $b and $c go to $t"),
  IF_AND_K("if $b and $k go to $t"),

  CALL("call $t with its frame at $a, inside $m"),
  CALL_PARAMETER("call the procedure in $m with its frame at $a"),
  ENTER("fail unless there is room for $n words"),
  RETURN("return"),

  WATCH("wake this process when $n words at $m change"),
  WAIT("give up the turn, then go to $t"),

  FILL("registers from $a := $v"),
  FILL_K("$n registers from $a := $k"),
  LOAD_BLOCK("$n registers from $a := words at $m"),
  STORE_BLOCK("words at $m := $n registers from $a"),
  COPY_BLOCK("words at $m := $n words at the address in $b"),
  EQUAL_REGISTERS("$a := $n words at $m = the registers from $b"),
  EQUAL_BLOCKS("$a := $n words at $m = those at the address in $b"),
  CONSTRUCT("set at $a := the members in $n registers from $a"),
  UNION("set at $a := itself + $m"),
  DIFFERENCE("set at $a := itself - $m"),
  INTERSECTION("set at $a := itself * $m"),

  OBTAIN("$a := the word or device register at the address in $b"),
  PLACE("the word or device register at the address in $b := $c"),
  HALT("fail"),
  ENTER_LIBRARY("fail unless this is the only process and there is room for $n words"),
  LOAD_PROGRAM("load the program in $n registers from $a, and enter it"),
  LEAVE_PROGRAM("release the program's code and return"),

  START_PROCESSES("share the store from $a among the processes $v"),
  ENTER_PROCESS("fail unless there is room for $n words"),
  END_PROCESS("end this process; the last one goes to $t"),
  CALL_FROM_PROCESS("as call or call_parameter, with the frame at $a, from a process statement"),

  GUARD("start to look for side effects below $a"),
  CALL_WATCHED("as call or call_parameter, with the frame at $a, into watched code"),
  RETURN_WATCHED("return from watched code"),
  STORE_WATCHED("as store_block, noting a side effect if $n words at $m change"),
  OBTAIN_WATCHED("as obtain, and wake this process when the word at $b changes"),
  END_WHEN("note that a polling process has moved"),
  EVENT("tell the observer what comes next"),

  FLOOR_MODULO("$a := $b floormod $c"),
  LOAD_PAIR("pair $a := $m"),
  STORE_PAIR("$m := pair $a"),
  FLOAT("pair $a := the integer $b as a real"),
  REAL_ADD("pair $a := $b + $m"),
  REAL_SUBTRACT("pair $a := $b - $m"),
  REAL_MULTIPLY("pair $a := $b * $m"),
  REAL_DIVIDE("pair $a := $b / $m"),
  REAL_MINUS("pair $a := - $m"),
  REAL_ABS("pair $a := abs $m"),
  REAL_SQRT("pair $a := sqrt $m"),
  REAL_LESS("$a := real $b < $m"),
  REAL_GREATER("$a := real $b > $m"),
  WIDE("$w $v on the registers from $a"),
  GROW_STACK("move this frame to a new segment with room for $n words"),
  SHRINK_STACK("return from the first frame of a segment"),
  END_TASK("end this process, whose procedure has returned"),

  // A result goes straight into a test
  LOAD_IF_WITHIN(LOAD, Feed.B, IF_WITHIN),
  LOAD_IF_LESS(LOAD, Feed.B, IF_LESS),
  LOAD_IF_EQUAL(LOAD, Feed.B, IF_EQUAL),
  MODULO_K_IF_WITHIN(MODULO_K, Feed.B, IF_WITHIN),
  MEMBER_IF_WITHIN(MEMBER, Feed.B, IF_WITHIN),
  MEMBER_K_IF_WITHIN(MEMBER_K, Feed.B, IF_WITHIN),
  LOAD_ELEMENT_IF_WITHIN(LOAD_ELEMENT, Feed.B, IF_WITHIN),
  LOAD_ELEMENT_IF_LESS(LOAD_ELEMENT, Feed.B, IF_LESS),
  LOAD_ELEMENT_IF_GREATER(LOAD_ELEMENT, Feed.C, IF_LESS),
  LOAD_ELEMENT_IF_EQUAL(LOAD_ELEMENT, Feed.B, IF_EQUAL),
  LOAD_ELEMENT_IF_AND(LOAD_ELEMENT, Feed.B, IF_AND),

  // A result goes straight into an operator or a store
  ADD_MODULO_K(ADD, Feed.B, MODULO_K),
  ADD_K_MODULO_K(ADD_K, Feed.B, MODULO_K),
  MULTIPLY_ADD(MULTIPLY, Feed.B, ADD),
  MULTIPLY_K_ADD(MULTIPLY_K, Feed.B, ADD),
  MULTIPLY_K_ADD_K(MULTIPLY_K, Feed.B, ADD_K),
  MULTIPLY_K_ADD_MODULO_K(MULTIPLY_K, Feed.B, ADD_MODULO_K),
  LOAD_ADD(LOAD, Feed.B, ADD),
  LOAD_MODULO_K(LOAD, Feed.B, MODULO_K),
  LOAD_STORE(LOAD, Feed.A, STORE),
  ADD_K_STORE(ADD_K, Feed.A, STORE),
  MODULO_K_STORE(MODULO_K, Feed.A, STORE),
  LOAD_ADD_K_STORE(LOAD, Feed.B, ADD_K_STORE),
  MODULO_K_ADD_K_STORE(MODULO_K, Feed.B, ADD_K_STORE),
  LOAD_MODULO_K_ADD_K_STORE(LOAD, Feed.B, MODULO_K_ADD_K_STORE),
  LOAD_ELEMENT_STORE(LOAD_ELEMENT, Feed.A, STORE),
  LOAD_ELEMENT_AND(LOAD_ELEMENT, Feed.B, AND),
  LOAD_ELEMENT_ADD(LOAD_ELEMENT, Feed.B, ADD),

  // A result selects an element
  LOAD_LOAD_ELEMENT(LOAD, Feed.C, LOAD_ELEMENT),
  ADD_LOAD_ELEMENT(ADD, Feed.C, LOAD_ELEMENT),
  SUBTRACT_LOAD_ELEMENT(SUBTRACT, Feed.C, LOAD_ELEMENT),
  ADD_STORE_ELEMENT_K(ADD, Feed.C, STORE_ELEMENT_K),
  SUBTRACT_STORE_ELEMENT_K(SUBTRACT, Feed.C, STORE_ELEMENT_K),
  INDEX_LOAD_ELEMENT(INDEX, Feed.POINTER, LOAD_ELEMENT),
  INDEX_STORE_ELEMENT(INDEX, Feed.POINTER, STORE_ELEMENT),
  LOAD_LOAD_ELEMENT_STORE(LOAD, Feed.C, LOAD_ELEMENT_STORE),
  ADD_LOAD_ELEMENT_AND(ADD, Feed.C, LOAD_ELEMENT_AND),
  SUBTRACT_LOAD_ELEMENT_IF_AND(SUBTRACT, Feed.C, LOAD_ELEMENT_IF_AND),

  // The ends of loops
  STEP_IF_WITHIN(ADD_K, Feed.COUNTER_B, IF_WITHIN),
  STEP_IF_LESS(ADD_K, Feed.COUNTER_B, IF_LESS),
  STEP_IF_GREATER(ADD_K, Feed.COUNTER_C, IF_LESS),
  STRIDE_IF_WITHIN(ADD, Feed.COUNTER_B, IF_WITHIN),
  ADD_K_STEP_IF_LESS(ADD_K, STEP_IF_LESS),
  ADD_STEP_IF_WITHIN(ADD, STEP_IF_WITHIN),
  ADD_STEP_IF_GREATER(ADD, STEP_IF_GREATER),
  MULTIPLY_ADD_STEP_IF_WITHIN(MULTIPLY, Feed.B, ADD_STEP_IF_WITHIN),
  ADD_K_LOAD_ELEMENT_IF_WITHIN(ADD_K, LOAD_ELEMENT_IF_WITHIN),
  ADD_K_LOAD_ELEMENT_IF_LESS(ADD_K, LOAD_ELEMENT_IF_LESS),
  ADD_K_LOAD_ELEMENT_IF_GREATER(ADD_K, LOAD_ELEMENT_IF_GREATER),
  STORE_ELEMENT_STEP_IF_WITHIN(STORE_ELEMENT, STEP_IF_WITHIN),
  STORE_ELEMENT_STEP_IF_GREATER(STORE_ELEMENT, STEP_IF_GREATER),
  STORE_ELEMENT_K_STEP_IF_WITHIN(STORE_ELEMENT_K, STEP_IF_WITHIN),
  STORE_ELEMENT_K_STRIDE_IF_WITHIN(STORE_ELEMENT_K, STRIDE_IF_WITHIN),

  // Runs of elements
  INDEX_LOAD_ELEMENT_STORE(INDEX, LOAD_ELEMENT_STORE),
  LOAD_ELEMENT_INDEX_LOAD_ELEMENT_STORE(LOAD_ELEMENT, INDEX_LOAD_ELEMENT_STORE),
  LOAD_ELEMENT_ADD_LOAD_ELEMENT_AND(LOAD_ELEMENT, ADD_LOAD_ELEMENT_AND),
  STORE_ELEMENT_K_ADD_STORE_ELEMENT_K(STORE_ELEMENT_K, ADD_STORE_ELEMENT_K),

  // Reals
  INDEX_INDEX(INDEX, INDEX),
  INDEX_LOAD_PAIR(INDEX, LOAD_PAIR),
  LOAD_PAIR_REAL_ADD(LOAD_PAIR, Feed.PAIR, REAL_ADD),
  LOAD_PAIR_REAL_SUBTRACT(LOAD_PAIR, Feed.PAIR, REAL_SUBTRACT),
  LOAD_PAIR_REAL_MULTIPLY(LOAD_PAIR, Feed.PAIR, REAL_MULTIPLY),
  LOAD_PAIR_REAL_DIVIDE(LOAD_PAIR, Feed.PAIR, REAL_DIVIDE),
  REAL_ADD_ADD(REAL_ADD, Feed.PAIR, REAL_ADD),
  REAL_ADD_STORE(REAL_ADD, STORE_PAIR),
  REAL_MULTIPLY_ADD(REAL_MULTIPLY, Feed.PAIR, REAL_ADD),
  REAL_MULTIPLY_SUBTRACT(REAL_MULTIPLY, Feed.PAIR, REAL_SUBTRACT),
  REAL_MULTIPLY_MULTIPLY(REAL_MULTIPLY, Feed.PAIR, REAL_MULTIPLY),
  REAL_MULTIPLY_ADD_ADD(REAL_MULTIPLY, Feed.PAIR, REAL_ADD_ADD),
  REAL_MULTIPLY_ADD_STORE(REAL_MULTIPLY, Feed.PAIR, REAL_ADD_STORE),
  REAL_LESS_IF_WITHIN(REAL_LESS, IF_WITHIN),
  REAL_GREATER_IF_WITHIN(REAL_GREATER, IF_WITHIN),

  // Guards
  WATCH_LOAD_IF_WITHIN(WATCH, LOAD_IF_WITHIN),
  INDEX_WATCH_LOAD_IF_WITHIN(INDEX, WATCH_LOAD_IF_WITHIN),

  // Calls and returns
  MOVE_MOVE(MOVE, MOVE),
  MOVE_CALL(MOVE, CALL),
  ADD_K_CALL(ADD_K, CALL),
  ADDRESS_CALL(ADDRESS, CALL),
  ADDRESS_CALL_PARAMETER(ADDRESS, CALL_PARAMETER),
  MOVE_RETURN(MOVE, RETURN),
  ADD_RETURN(ADD, RETURN),
  STORE_RETURN(STORE, RETURN),
  STORE_K_RETURN(STORE_K, RETURN);

  private final String effect;
  private final boolean computesWord;
  private final Optional<Op> first;
  private final Feed feed;
  private final Optional<Op> rest;

  Op(String effect) {
    this.effect = effect;
    this.computesWord = effect.startsWith("$a := ");
    this.first = Optional.empty();
    this.feed = Feed.NOTHING;
    this.rest = Optional.empty();
  }

  /** A fused instruction does its own work and that of its successors in one dispatch. */
  Op(Op first, Op rest) {
    this(first, Feed.NOTHING, rest);
  }

  Op(Op first, Feed feed, Op rest) {
    this.feed = feed;
    this.effect = first.effect;
    this.computesWord = first.computesWord;
    this.first = Optional.of(first);
    this.rest = Optional.of(rest);
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String effect() {
    return effect;
  }

  /** Whether its only result is one word in register a, so that any register will do for that. */
  public boolean computesWord() {
    return computesWord;
  }

  /** Likewise for a result of two words, such as a real. */
  public boolean computesPair() {
    return effect.startsWith("pair $a := ");
  }

  /** What this instruction does itself: the first part of a fused one, or all of a plain one. */
  public Op plain() {
    return first.orElse(this);
  }

  /** How the second part of a fused instruction takes the result of the first. */
  public Feed feed() {
    return feed;
  }

  /** What a fused instruction does after its first part; that may be fused in turn. */
  public Optional<Op> rest() {
    return rest;
  }
}
