package edison.vm.core.register;

import static edison.vm.core.register.Trait.HAS_PLACE;
import static edison.vm.core.register.Trait.LAST;
import static edison.vm.core.register.Trait.PAIR;
import static edison.vm.core.register.Trait.READS_A;
import static edison.vm.core.register.Trait.READS_B;
import static edison.vm.core.register.Trait.READS_C;
import static edison.vm.core.register.Trait.READS_STACK;
import static edison.vm.core.register.Trait.REAL;
import static edison.vm.core.register.Trait.REAL_B;
import static edison.vm.core.register.Trait.STORES;
import static edison.vm.core.register.Trait.SYMMETRIC;
import static edison.vm.core.register.Trait.TEST;
import static edison.vm.core.register.Trait.WORD;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The instructions of the register core. The listing and the manual's table are made from this one.
 *
 * <p>In an effect, {@code $a}, {@code $b} and {@code $c} are registers, that is, words of the
 * current frame; {@code $k} is a constant and {@code $n} a number of words; {@code $m} is a place
 * in the store, and {@code $e} the element of the array there that register c selects; {@code $r}
 * is a range, {@code $v} a list of constants {@code $t} another instruction, {@code $l} a list of
 * them, and {@code $w} a wide instruction of the object code. {@code $x}, {@code $y} and {@code $z}
 * are {@link RealOperand}s, and {@code $p} is the product of two.
 */
public enum Op {
  MOVE("$a := $b", WORD, READS_B),
  SET("$a := $k", WORD),
  ADD("$a := $b + $c", WORD, READS_B, READS_C, SYMMETRIC),
  ADD_K("$a := $b + $k", WORD, READS_B),
  SUBTRACT("$a := $b - $c", WORD, READS_B, READS_C),
  SUBTRACT_FROM_K("$a := $k - $b", WORD, READS_B),
  MULTIPLY("$a := $b * $c", WORD, READS_B, READS_C),
  MULTIPLY_K("$a := $b * $k", WORD, READS_B),
  DIVIDE("$a := $b div $c", WORD, READS_B, READS_C),
  DIVIDE_K("$a := $b div $k", WORD, READS_B),
  MODULO("$a := $b mod $c", WORD, READS_B, READS_C),
  MODULO_K("$a := $b mod $k", WORD, READS_B),
  AND("$a := $b and $c", WORD, READS_B, READS_C, SYMMETRIC),
  AND_K("$a := $b and $k", WORD, READS_B),
  OR("$a := $b or $c", WORD, READS_B, READS_C),
  NOT("$a := not $b", WORD, READS_B),
  LESS("$a := $b < $c", WORD, READS_B, READS_C),
  NOT_LESS("$a := $b >= $c", WORD, READS_B, READS_C),
  EQUAL("$a := $b = $c", WORD, READS_B, READS_C),
  NOT_EQUAL("$a := $b <> $c", WORD, READS_B, READS_C),
  WITHIN("$a := $b $r", WORD, READS_B),
  MEMBER("$a := $b in $m", WORD, READS_B, HAS_PLACE, READS_STACK),
  MEMBER_K("$a := $b in set $v", WORD, READS_B),

  ADDRESS("$a := addr $m", WORD, HAS_PLACE),
  LOAD("$a := $m", WORD, HAS_PLACE),
  STORE("$m := $a", STORES, READS_A, HAS_PLACE),
  STORE_K("$m := $k", STORES, HAS_PLACE),
  INDEX("$a := addr $e", WORD, READS_C, HAS_PLACE),
  LOAD_ELEMENT("$a := $e", WORD, READS_C, HAS_PLACE),
  STORE_ELEMENT("$e := $a", STORES, READS_A, READS_C, HAS_PLACE),
  STORE_ELEMENT_K("$e := $k", STORES, READS_C, HAS_PLACE),
  COMMON("$a := the frame that the processes share", WORD),

  GO("go to $t", LAST),
  IF_WITHIN("if $b $r go to $t", READS_B, TEST),
  IF_LESS("if $b < $c go to $t", READS_B, READS_C, TEST),
  IF_EQUAL("if $b = $c go to $t", READS_B, READS_C, SYMMETRIC, TEST),
  IF_AND("if $b and $c go to $t", READS_B, READS_C, SYMMETRIC, TEST),
  IF_AND_K("if $b and $k go to $t", READS_B, TEST),

  CASE("if $b $r go to its choice of $l", READS_B),

  CALL("call $t with its frame at $a, inside $m", HAS_PLACE, READS_STACK),
  CALL_PARAMETER("call the procedure in $m with its frame at $a", HAS_PLACE, READS_STACK),
  ENTER("fail unless there is room for $n words"),
  RETURN("return", LAST),

  WATCH("wake this process when $n words at $m change", HAS_PLACE),
  WHEN_WITHIN("if $m $r go to $t, noting the outcome", HAS_PLACE, TEST),
  WHEN_EQUAL("if $m = $c go to $t, noting the outcome", READS_C, HAS_PLACE, TEST),
  WHEN_LESS("if $m < $c go to $t, noting the outcome", READS_C, HAS_PLACE, TEST),
  WHEN_GREATER("if $m > $c go to $t, noting the outcome", READS_C, HAS_PLACE, TEST),
  WHEN_AND("if $m and $c go to $t, noting the outcome", READS_C, HAS_PLACE, TEST),
  WHEN_AND_K("if $m and $k go to $t, noting the outcome", HAS_PLACE, TEST),
  PASS("if the order of turns is settled, give up the turn, then go to $t"),
  WAIT("give up the turn, then go to $t", LAST),

  FILL("registers from $a := $v", READS_STACK),
  FILL_K("$n registers from $a := $k", READS_STACK),
  LOAD_BLOCK("$n registers from $a := words at $m", HAS_PLACE, READS_STACK),
  STORE_BLOCK("words at $m := $n registers from $a", STORES, HAS_PLACE, READS_STACK),
  COPY_BLOCK(
      "words at $m := $n words at the address in $b", STORES, READS_B, HAS_PLACE, READS_STACK),
  EQUAL_REGISTERS("$a := $n words at $m = the registers from $b", WORD, HAS_PLACE, READS_STACK),
  EQUAL_BLOCKS(
      "$a := $n words at $m = those at the address in $b", WORD, READS_B, HAS_PLACE, READS_STACK),
  CONSTRUCT("set at $a := the members in $n registers from $a", READS_STACK),
  UNION("set at $a := itself + $m", HAS_PLACE, READS_STACK),
  DIFFERENCE("set at $a := itself - $m", HAS_PLACE, READS_STACK),
  INTERSECTION("set at $a := itself * $m", HAS_PLACE, READS_STACK),
  INCLUDE("add $b to the set at $m", STORES, READS_B, HAS_PLACE),
  EXCLUDE("remove $b from the set at $m", STORES, READS_B, HAS_PLACE),

  OBTAIN("$a := the word or device register at the address in $b", WORD, READS_B),
  PLACE("the word or device register at the address in $b := $c", READS_B, READS_C),
  HALT("fail", LAST),
  ENTER_LIBRARY("fail unless this is the only process and there is room for $n words"),
  LOAD_PROGRAM("load the program in $n registers from $a, and enter it", READS_STACK, LAST),
  LEAVE_PROGRAM("release the program's code and return", LAST),

  STOP_INLINING("go on in a translation without inlined calls", LAST),
  START_PROCESSES("share the store from $a among the processes $v", LAST),
  ENTER_PROCESS("fail unless there is room for $n words"),
  END_PROCESS("end this process; the last one goes to $t", LAST),
  CALL_FROM_PROCESS(
      "as call or call_parameter, with the frame at $a, from a process statement",
      HAS_PLACE,
      READS_STACK),

  GUARD("start to look for side effects below $a"),
  CALL_WATCHED(
      "as call or call_parameter, with the frame at $a, into watched code", HAS_PLACE, READS_STACK),
  RETURN_WATCHED("return from watched code", LAST),
  STORE_WATCHED(
      "as store_block, noting a side effect if $n words at $m change", HAS_PLACE, READS_STACK),
  OBTAIN_WATCHED(
      "as obtain, and wake this process when the word at $b changes", READS_B, READS_STACK),
  END_WHEN("note that a polling process has moved"),
  ADVANCE("note that this process makes progress"),
  EVENT("tell the observer what comes next", HAS_PLACE),

  FLOOR_MODULO("$a := $b floormod $c", WORD, READS_B, READS_C),
  CHECK("$a := $b, if that is within the first two of $v", WORD, READS_B),
  ABS("$a := abs $b", WORD, READS_B),
  LOAD_PAIR("pair $a := $m", PAIR, HAS_PLACE, READS_STACK),
  STORE_PAIR("$m := pair $a", STORES, HAS_PLACE, READS_STACK),
  FLOAT("$z := $y", REAL, PAIR, READS_B),
  TRUNC("$a := trunc $y", REAL, WORD, HAS_PLACE, READS_STACK),
  REAL_ADD("$z := $x + $y", REAL, REAL_B, PAIR, HAS_PLACE, READS_STACK),
  REAL_SUBTRACT("$z := $x - $y", REAL, REAL_B, PAIR, HAS_PLACE, READS_STACK),
  REAL_MULTIPLY("$z := $x * $y", REAL, REAL_B, PAIR, HAS_PLACE, READS_STACK),
  REAL_DIVIDE("$z := $x / $y", REAL, REAL_B, PAIR, HAS_PLACE, READS_STACK),
  REAL_ADD_PRODUCT("$z := $x + $p", REAL, PAIR, READS_STACK),
  REAL_SUBTRACT_PRODUCT("$z := $x - $p", REAL, PAIR, READS_STACK),
  REAL_FUNCTION("$z := $w $y", REAL, PAIR, HAS_PLACE, READS_STACK),
  REAL_LESS("$a := $x < $y", REAL, REAL_B, WORD, HAS_PLACE, READS_STACK),
  WIDE("$w $v on the registers from $a", READS_STACK),
  FORK("start $t with $n registers from $a, inside $m", HAS_PLACE, READS_STACK),
  SEND("send $n registers from $a as type $k on the channel in $b", READS_B, READS_STACK),
  RECEIVE(
      "receive $n words at $m as type $k from the channel in $b", READS_B, HAS_PLACE, READS_STACK),
  GROW_STACK("move this frame to a new segment with room for $n words"),
  SHRINK_STACK("return from the first frame of a segment"),
  END_TASK("end this process, whose procedure has returned", LAST),

  // A result goes straight into a test
  LOAD_IF_WITHIN(LOAD, Forwarding.B, IF_WITHIN),
  LOAD_IF_LESS(LOAD, Forwarding.B, IF_LESS),
  LOAD_IF_GREATER(LOAD, Forwarding.C, IF_LESS),
  LOAD_IF_EQUAL(LOAD, Forwarding.B, IF_EQUAL),
  LOAD_ELEMENT_IF_WITHIN(LOAD_ELEMENT, Forwarding.B, IF_WITHIN),
  LOAD_ELEMENT_IF_LESS(LOAD_ELEMENT, Forwarding.B, IF_LESS),
  LOAD_ELEMENT_IF_GREATER(LOAD_ELEMENT, Forwarding.C, IF_LESS),
  LOAD_ELEMENT_IF_EQUAL(LOAD_ELEMENT, Forwarding.B, IF_EQUAL),
  LOAD_ELEMENT_IF_AND(LOAD_ELEMENT, Forwarding.B, IF_AND),
  LOAD_ELEMENT_IF_AND_K(LOAD_ELEMENT, Forwarding.B, IF_AND_K),
  ADD_IF_WITHIN(ADD, Forwarding.B, IF_WITHIN),
  ADD_IF_LESS(ADD, Forwarding.B, IF_LESS),
  ADD_IF_GREATER(ADD, Forwarding.C, IF_LESS),
  MODULO_IF_WITHIN(MODULO, Forwarding.B, IF_WITHIN),
  MODULO_K_IF_WITHIN(MODULO_K, Forwarding.B, IF_WITHIN),
  MEMBER_IF_WITHIN(MEMBER, Forwarding.B, IF_WITHIN),
  MEMBER_K_IF_WITHIN(MEMBER_K, Forwarding.B, IF_WITHIN),

  // A result goes straight into an operator
  LOAD_ADD(LOAD, Forwarding.B, ADD),
  LOAD_ADD_K(LOAD, Forwarding.B, ADD_K),
  LOAD_MULTIPLY_K(LOAD, Forwarding.B, MULTIPLY_K),
  LOAD_MODULO_K(LOAD, Forwarding.B, MODULO_K),
  LOAD_ELEMENT_ADD(LOAD_ELEMENT, Forwarding.B, ADD),
  LOAD_ELEMENT_ADD_K(LOAD_ELEMENT, Forwarding.B, ADD_K),
  LOAD_ELEMENT_AND(LOAD_ELEMENT, Forwarding.B, AND),
  LOAD_ELEMENT_MULTIPLY(LOAD_ELEMENT, Forwarding.C, MULTIPLY),
  ADD_ADD(ADD, Forwarding.B, ADD),
  ADD_MODULO_K(ADD, Forwarding.B, MODULO_K),
  ADD_K_MODULO_K(ADD_K, Forwarding.B, MODULO_K),
  MULTIPLY_MODULO_K(MULTIPLY, Forwarding.B, MODULO_K),
  MODULO_K_ADD_K(MODULO_K, Forwarding.B, ADD_K),
  MULTIPLY_ADD(MULTIPLY, Forwarding.B, ADD),
  MULTIPLY_K_ADD(MULTIPLY_K, Forwarding.B, ADD),
  MULTIPLY_K_ADD_K(MULTIPLY_K, Forwarding.B, ADD_K),
  MULTIPLY_K_ADD_MODULO_K(MULTIPLY_K, Forwarding.B, ADD_MODULO_K),
  LOAD_ELEMENT_MULTIPLY_ADD(LOAD_ELEMENT, Forwarding.C, MULTIPLY_ADD),

  // A result goes straight into the store
  LOAD_STORE(LOAD, Forwarding.A, STORE),
  LOAD_ELEMENT_STORE(LOAD_ELEMENT, Forwarding.A, STORE),
  ADD_STORE(ADD, Forwarding.A, STORE),
  ADD_K_STORE(ADD_K, Forwarding.A, STORE),
  MODULO_K_STORE(MODULO_K, Forwarding.A, STORE),
  LOAD_ADD_K_STORE(LOAD, Forwarding.B, ADD_K_STORE),
  LOAD_ELEMENT_STORE_ELEMENT(LOAD_ELEMENT, Forwarding.A, STORE_ELEMENT),
  ADD_STORE_ELEMENT(ADD, Forwarding.A, STORE_ELEMENT),
  ADD_K_STORE_ELEMENT(ADD_K, Forwarding.A, STORE_ELEMENT),
  MODULO_K_STORE_ELEMENT(MODULO_K, Forwarding.A, STORE_ELEMENT),
  LOAD_ELEMENT_ADD_K_STORE_ELEMENT(LOAD_ELEMENT, Forwarding.B, ADD_K_STORE_ELEMENT),

  // A result selects an element
  LOAD_LOAD_ELEMENT(LOAD, Forwarding.C, LOAD_ELEMENT),
  LOAD_LOAD_ELEMENT_STORE(LOAD, Forwarding.C, LOAD_ELEMENT_STORE),
  LOAD_STORE_ELEMENT(LOAD, Forwarding.C, STORE_ELEMENT),
  LOAD_INDEX(LOAD, Forwarding.C, INDEX),
  ADD_LOAD_ELEMENT(ADD, Forwarding.C, LOAD_ELEMENT),
  ADD_LOAD_ELEMENT_AND(ADD, Forwarding.C, LOAD_ELEMENT_AND),
  ADD_STORE_ELEMENT_K(ADD, Forwarding.C, STORE_ELEMENT_K),
  SUBTRACT_LOAD_ELEMENT(SUBTRACT, Forwarding.C, LOAD_ELEMENT),
  SUBTRACT_LOAD_ELEMENT_IF_AND(SUBTRACT, Forwarding.C, LOAD_ELEMENT_IF_AND),
  SUBTRACT_STORE_ELEMENT_K(SUBTRACT, Forwarding.C, STORE_ELEMENT_K),
  INDEX_LOAD_ELEMENT(INDEX, Forwarding.POINTER, LOAD_ELEMENT),
  INDEX_STORE_ELEMENT(INDEX, Forwarding.POINTER, STORE_ELEMENT),
  INDEX_IN_ROW(INDEX, Forwarding.POINTER, INDEX),

  // Two steps that often stand side by side
  LOAD_LOAD(LOAD, LOAD),
  LOAD_LOAD_IF_LESS(LOAD, LOAD_IF_LESS),
  LOAD_LOAD_IF_GREATER(LOAD, LOAD_IF_GREATER),
  LOAD_ELEMENT_LOAD_ELEMENT(LOAD_ELEMENT, LOAD_ELEMENT),
  LOAD_ELEMENT_LOAD_ELEMENT_IF_LESS(LOAD_ELEMENT, LOAD_ELEMENT_IF_LESS),
  LOAD_ELEMENT_LOAD_ELEMENT_IF_GREATER(LOAD_ELEMENT, LOAD_ELEMENT_IF_GREATER),
  INDEX_INDEX(INDEX, INDEX),
  ADD_K_ADD_K(ADD_K, ADD_K),
  ADD_K_LOAD_ELEMENT(ADD_K, LOAD_ELEMENT),
  STORE_ELEMENT_STORE_ELEMENT(STORE_ELEMENT, STORE_ELEMENT),
  INDEX_LOAD_PAIR(INDEX, LOAD_PAIR),

  // The ends of loops
  STEP_IF_WITHIN(ADD_K, Forwarding.COUNTER_B, IF_WITHIN),
  STEP_IF_LESS(ADD_K, Forwarding.COUNTER_B, IF_LESS),
  STEP_IF_GREATER(ADD_K, Forwarding.COUNTER_C, IF_LESS),
  STEP_IF_EQUAL(ADD_K, Forwarding.COUNTER_B, IF_EQUAL),
  STRIDE_IF_WITHIN(ADD, Forwarding.COUNTER_B, IF_WITHIN),
  MOVE_IF_WITHIN(MOVE, IF_WITHIN),
  LOAD_ELEMENT_THEN_IF_WITHIN(LOAD_ELEMENT, IF_WITHIN),
  ADD_STEP_IF_WITHIN(ADD, STEP_IF_WITHIN),
  MULTIPLY_ADD_STEP_IF_WITHIN(MULTIPLY, Forwarding.B, ADD_STEP_IF_WITHIN),
  LOAD_ELEMENT_ADD_STEP_IF_WITHIN(LOAD_ELEMENT, Forwarding.B, ADD_STEP_IF_WITHIN),
  STORE_ELEMENT_STEP_IF_WITHIN(STORE_ELEMENT, STEP_IF_WITHIN),
  STORE_ELEMENT_STEP_IF_GREATER(STORE_ELEMENT, STEP_IF_GREATER),
  STORE_ELEMENT_K_STEP_IF_WITHIN(STORE_ELEMENT_K, STEP_IF_WITHIN),
  STORE_ELEMENT_K_STRIDE_IF_WITHIN(STORE_ELEMENT_K, STRIDE_IF_WITHIN),
  ADD_K_LOAD_ELEMENT_IF_WITHIN(ADD_K, LOAD_ELEMENT_IF_WITHIN),
  ADD_K_LOAD_ELEMENT_IF_LESS(ADD_K, LOAD_ELEMENT_IF_LESS),
  ADD_K_LOAD_ELEMENT_IF_GREATER(ADD_K, LOAD_ELEMENT_IF_GREATER),

  // Reals
  LOAD_PAIR_LOAD_PAIR(LOAD_PAIR, LOAD_PAIR),
  INDEX_STORE_PAIR(INDEX, STORE_PAIR),
  REAL_LESS_IF_WITHIN(REAL_LESS, Forwarding.B, IF_WITHIN),

  // Arguments, calls and returns
  MOVE_MOVE(MOVE, MOVE),
  MOVE_SET(MOVE, SET),
  SET_MOVE(SET, MOVE),
  SET_SET(SET, SET),
  ADDRESS_MOVE(ADDRESS, MOVE),
  ADDRESS_SET(ADDRESS, SET),
  MOVE_CALL(MOVE, CALL),
  SET_CALL(SET, CALL),
  LOAD_CALL(LOAD, CALL),
  ADD_K_CALL(ADD_K, CALL),
  ADDRESS_CALL(ADDRESS, CALL),
  MOVE_MOVE_CALL(MOVE, MOVE_CALL),
  ADDRESS_CALL_PARAMETER(ADDRESS, CALL_PARAMETER),
  MOVE_RETURN(MOVE, RETURN),
  ADD_RETURN(ADD, RETURN),
  STORE_RETURN(STORE, RETURN),
  STORE_K_RETURN(STORE_K, RETURN);

  private final String effect;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Trait> traits;

  private final Optional<Op> first;
  private final Forwarding forwarding;
  private final Optional<Op> rest;

  Op(String effect, Trait... traits) {
    this.effect = effect;
    this.traits = Set.of(traits);
    this.first = Optional.empty();
    this.forwarding = Forwarding.NOTHING;
    this.rest = Optional.empty();
  }

  /** A superinstruction does its own work and that of its successors in one dispatch. */
  Op(Op first, Op rest) {
    this(first, Forwarding.NOTHING, rest);
  }

  Op(Op first, Forwarding forwarding, Op rest) {
    this.forwarding = forwarding;
    this.effect = first.effect;
    this.traits = first.traits;
    this.first = Optional.of(first);
    this.rest = Optional.of(rest);
  }

  public String mnemonic() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String effect() {
    return effect;
  }

  /** The traits of a superinstruction are those of its first part. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** What this instruction does itself: the first part of a superinstruction, or all of another. */
  public Op plain() {
    return first.orElse(this);
  }

  /** How the second part of a superinstruction takes the result of the first. */
  public Forwarding forwarding() {
    return forwarding;
  }

  /** What a superinstruction does after its first part; that may be one in turn. */
  public Optional<Op> rest() {
    return rest;
  }
}
