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
  FLOOR_MODULO_K("$a := $b floormod $k"),
  LOAD_PAIR("pair $a := $m"),
  STORE_PAIR("$m := pair $a"),
  FLOAT("pair $a := the integer $b as a real"),
  REAL_ADD("pair $a := $b + $m"),
  REAL_SUBTRACT("pair $a := $b - $m"),
  REAL_MULTIPLY("pair $a := $b * $m"),
  REAL_DIVIDE("pair $a := $b / $m"),
  REAL_LESS("$a := real $b < $m"),
  REAL_GREATER("$a := real $b > $m"),
  WIDE("$w $v on the registers from $a"),
  GROW_STACK("move this frame to a new segment with room for $n words"),
  SHRINK_STACK("return from the first frame of a segment"),
  END_TASK("end this process, whose procedure has returned"),

  ADD_K_IF_WITHIN(ADD_K, IF_WITHIN),
  ADD_K_IF_LESS(ADD_K, IF_LESS),
  ADD_IF_WITHIN(ADD, IF_WITHIN),
  LOAD_IF_WITHIN(LOAD, IF_WITHIN),
  LOAD_ELEMENT_IF_WITHIN(LOAD_ELEMENT, IF_WITHIN),
  LOAD_ELEMENT_IF_LESS(LOAD_ELEMENT, IF_LESS),
  MEMBER_IF_WITHIN(MEMBER, IF_WITHIN);

  private final String effect;
  private final boolean computesWord;
  private final Optional<Op> first;
  private final Optional<Op> rest;

  Op(String effect) {
    this.effect = effect;
    this.computesWord = effect.startsWith("$a := ");
    this.first = Optional.empty();
    this.rest = Optional.empty();
  }

  /** A fused instruction does its own work and that of its successors in one dispatch. */
  Op(Op first, Op rest) {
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

  /** What a fused instruction does after its first part; that may be fused in turn. */
  public Optional<Op> rest() {
    return rest;
  }
}
