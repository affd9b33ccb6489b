package edison.vm.core.interpreter;

import static edison.vm.code.VerifiedCode.GREATEST_MEMBER;

import edison.vm.core.memory.CodeTable;
import edison.vm.core.memory.Comparisons;
import edison.vm.core.memory.Fault;
import edison.vm.core.memory.Frame;
import edison.vm.core.memory.Memory;
import edison.vm.core.memory.Store;
import edison.vm.core.process.ProcessModel;
import edison.vm.core.process.ProcessState;
import edison.vm.core.process.RunStatus;
import edison.vm.core.register.Instruction;

/**
 * The dispatch loop, and the effects of the instructions in it. It holds the frequent ones only,
 * because the JVM compiles a small loop best; the others go to {@link RareInstructions}.
 *
 * <p>An effect is a method that takes the store {@code s}, the frame {@code f} and the instruction
 * {@code i}, and gives the instruction that comes next. So a superinstruction is a nest of calls,
 * which the JVM compiles in line.
 */
public final class Interpreter {
  private final Store store;
  private final CodeTable code;
  private final ProcessModel model;
  private final RareInstructions rare;
  private final long leastInteger;
  private final long greatestInteger;

  /** The sign bit of a short word; 0 where a word fills an {@code int}. */
  private final int signBit;

  /** The running process, and its limit, which every call needs. */
  private ProcessState running;

  private int limit;
  private int limitAddress;

  private long steps;

  public Interpreter(Memory memory, ProcessModel model) {
    this.model = model;
    store = memory.store;
    code = memory.programs.table;
    rare = new RareInstructions(memory, model);
    leastInteger = store.architecture.leastInteger();
    greatestInteger = store.architecture.greatestInteger();
    signBit = (store.architecture.addressMask() + 1) >>> 1;
  }

  public long steps() {
    return steps;
  }

  /** Executes up to {@code budget} instructions. After a fault, the process stands at its cause. */
  public RunStatus run(int budget) {
    long end = steps + budget;
    RunStatus status = RunStatus.GOES_ON;
    while (status == RunStatus.GOES_ON && steps < end) {
      ProcessState process = model.running();
      try {
        dispatch(process, (int) (end - steps));
        if (steps < end) {
          steps++;
          status = rare.execute(process);
        }
      } catch (Fault fault) {
        model.running().next = fault.instruction;
        throw fault;
      } catch (IndexOutOfBoundsException outside) {
        throw Traps.causedBy(process.next, process.frame, store).orElseThrow(() -> outside);
      }
    }
    return status;
  }

  /**
   * Runs a process until the budget is used or a rare instruction comes. With no call left in the
   * loop, the JVM keeps {@code s}, {@code f} and {@code i} in registers.
   */
  private void dispatch(ProcessState process, int budget) {
    int[] s = store.words;
    Instruction i = process.next;
    int f = process.frame;
    running = process;
    limit = process.limit;
    limitAddress = addressOf(limit);
    int left = budget;
    steps += budget;
    try {
      for (; left > 0; left--) {
        switch (i.op) {
          case MOVE -> i = move(s, f, i);
          case SET -> i = set(s, f, i);
          case ADD -> i = add(s, f, i);
          case ADD_K -> i = addK(s, f, i);
          case SUBTRACT -> i = subtract(s, f, i);
          case SUBTRACT_FROM_K -> i = subtractFromK(s, f, i);
          case MULTIPLY -> i = multiply(s, f, i);
          case MULTIPLY_K -> i = multiplyK(s, f, i);
          case DIVIDE -> i = divide(s, f, i);
          case DIVIDE_K -> i = divideK(s, f, i);
          case MODULO -> i = modulo(s, f, i);
          case MODULO_K -> i = moduloK(s, f, i);
          case AND -> i = and(s, f, i);
          case AND_K -> i = result(s, f, i, s[f + i.b] & i.k);
          case OR -> i = result(s, f, i, s[f + i.b] | s[f + i.c]);
          case NOT -> i = not(s, f, i);
          case LESS -> i = truth(s, f, i, s[f + i.b] < s[f + i.c]);
          case NOT_LESS -> i = truth(s, f, i, s[f + i.b] >= s[f + i.c]);
          case EQUAL -> i = truth(s, f, i, s[f + i.b] == s[f + i.c]);
          case NOT_EQUAL -> i = truth(s, f, i, s[f + i.b] != s[f + i.c]);
          case WITHIN -> i = truth(s, f, i, isWithin(s, f, i));
          case MEMBER -> i = member(s, f, i);
          case MEMBER_K -> i = memberK(s, f, i);

          case ADDRESS -> i = address(s, f, i);
          case LOAD -> i = load(s, f, i);
          case STORE -> i = store(s, f, i);
          case STORE_K -> i = storeK(s, f, i);
          case INDEX -> i = index(s, f, i);
          case LOAD_ELEMENT -> i = loadElement(s, f, i);
          case STORE_ELEMENT -> i = storeElement(s, f, i);
          case STORE_ELEMENT_K -> i = storeElementK(s, f, i);
          case COMMON -> i = result(s, f, i, addressOf(model.commonFrame()));

          case WATCH -> i = watch(s, f, i);
          case WHEN_WITHIN -> i = GuardTests.within(s, f, i, comparisons());
          case WHEN_EQUAL -> i = GuardTests.equal(s, f, i, comparisons());
          case WHEN_LESS -> i = GuardTests.less(s, f, i, comparisons());
          case WHEN_GREATER -> i = GuardTests.greater(s, f, i, comparisons());
          case WHEN_AND -> i = GuardTests.and(s, f, i, s[f + i.c], comparisons());
          case WHEN_AND_K -> i = GuardTests.and(s, f, i, i.k, comparisons());

          case IF_WITHIN -> i = ifWithin(s, f, i);
          case IF_LESS -> i = ifLess(s, f, i);
          case IF_EQUAL -> i = ifEqual(s, f, i, s[f + i.b]);
          case IF_AND -> i = ifAnd(s, f, i, s[f + i.b]);
          case IF_AND_K -> i = ifAndK(s, f, i);

          case FLOOR_MODULO -> i = Computations.floorModulo(s, f, i);
          case LOAD_PAIR -> i = RealArithmetic.load(s, f, i);
          case STORE_PAIR -> i = RealArithmetic.store(s, f, i);
          case FLOAT -> i = RealArithmetic.fromInteger(s, f, i);
          case REAL_ADD -> i = RealArithmetic.add(s, f, i, RealArithmetic.left(s, f, i));
          case REAL_SUBTRACT -> i = RealArithmetic.subtract(s, f, i, RealArithmetic.left(s, f, i));
          case REAL_MULTIPLY -> i = RealArithmetic.multiply(s, f, i, RealArithmetic.left(s, f, i));
          case REAL_DIVIDE -> i = RealArithmetic.divide(s, f, i, RealArithmetic.left(s, f, i));
          case REAL_MINUS -> i = RealArithmetic.result(s, f, i, -RealArithmetic.operand(s, f, i));
          case REAL_ABS ->
              i = RealArithmetic.result(s, f, i, Math.abs(RealArithmetic.operand(s, f, i)));
          case REAL_SQRT -> i = RealArithmetic.squareRoot(s, f, i);
          case REAL_LESS -> i = RealArithmetic.less(s, f, i);
          case REAL_GREATER -> i = RealArithmetic.greater(s, f, i);

          case ENTER -> i = enter(s, f, i);
          case CALL -> {
            f = link(s, f, i);
            i = enter(s, f, i.target);
          }
          case CALL_PARAMETER -> {
            Instruction entry = parameterOf(s, f, i);
            if (entry == null) {
              return;
            }
            f = link(s, f, i, s[i.place(s, f)]);
            i = enter(s, f, entry);
          }
          case RETURN -> {
            i = code.callOf(s, f, i);
            f -= i.a;
            i = i.next;
          }

          // A result goes straight into a test
          case LOAD_IF_WITHIN -> i = afterTest(i, loadIfWithin(s, f, i));
          case LOAD_IF_LESS -> i = afterTest(i, loadIfLess(s, f, i));
          case LOAD_IF_EQUAL -> i = afterTest(i, loadIfEqual(s, f, i));
          case MODULO_K_IF_WITHIN -> i = afterTest(i, moduloKIfWithin(s, f, i));
          case MEMBER_IF_WITHIN -> i = afterTest(i, memberIfWithin(s, f, i));
          case MEMBER_K_IF_WITHIN -> i = afterTest(i, memberKIfWithin(s, f, i));
          case LOAD_ELEMENT_IF_WITHIN -> i = afterTest(i, loadElementIfWithin(s, f, i));
          case LOAD_ELEMENT_IF_LESS -> i = afterTest(i, loadElementIfLess(s, f, i));
          case LOAD_ELEMENT_IF_GREATER -> i = afterTest(i, loadElementIfGreater(s, f, i));
          case LOAD_ELEMENT_IF_EQUAL -> i = afterTest(i, loadElementIfEqual(s, f, i));
          case LOAD_ELEMENT_IF_AND -> i = afterTest(i, loadElementIfAnd(s, f, i));

          // A result goes straight into an operator or a store
          case ADD_MODULO_K -> i = after(i, addModuloK(s, f, i));
          case ADD_K_MODULO_K -> i = after(i, addKModuloK(s, f, i));
          case MULTIPLY_ADD -> i = after(i, multiplyAdd(s, f, i));
          case MULTIPLY_K_ADD -> i = after(i, multiplyKAdd(s, f, i));
          case MULTIPLY_K_ADD_K -> i = after(i, multiplyKAddK(s, f, i));
          case MULTIPLY_K_ADD_MODULO_K -> i = after(i, multiplyKAddModuloK(s, f, i));
          case LOAD_ADD -> i = after(i, loadAdd(s, f, i));
          case LOAD_MODULO_K -> i = after(i, loadModuloK(s, f, i));
          case LOAD_STORE -> i = after(i, loadStore(s, f, i));
          case ADD_K_STORE -> i = after(i, addKStore(s, f, i));
          case MODULO_K_STORE -> i = after(i, moduloKStore(s, f, i));
          case LOAD_ADD_K_STORE -> i = after(i, loadAddKStore(s, f, i));
          case MODULO_K_ADD_K_STORE -> i = after(i, moduloKAddKStore(s, f, i));
          case LOAD_MODULO_K_ADD_K_STORE -> i = after(i, loadModuloKAddKStore(s, f, i));
          case LOAD_ELEMENT_STORE -> i = after(i, loadElementStore(s, f, i));
          case LOAD_ELEMENT_AND -> i = after(i, loadElementAnd(s, f, i));
          case LOAD_ELEMENT_ADD -> i = after(i, loadElementAdd(s, f, i));

          // A result selects an element
          case LOAD_LOAD_ELEMENT -> i = after(i, loadLoadElement(s, f, i));
          case ADD_LOAD_ELEMENT -> i = after(i, addLoadElement(s, f, i));
          case SUBTRACT_LOAD_ELEMENT -> i = after(i, subtractLoadElement(s, f, i));
          case ADD_STORE_ELEMENT_K -> i = after(i, addStoreElementK(s, f, i));
          case SUBTRACT_STORE_ELEMENT_K -> i = after(i, subtractStoreElementK(s, f, i));
          case INDEX_LOAD_ELEMENT -> i = after(i, indexLoadElement(s, f, i));
          case INDEX_STORE_ELEMENT -> i = after(i, indexStoreElement(s, f, i));
          case LOAD_LOAD_ELEMENT_STORE -> i = after(i, loadLoadElementStore(s, f, i));
          case ADD_LOAD_ELEMENT_AND -> i = after(i, addLoadElementAnd(s, f, i));
          case SUBTRACT_LOAD_ELEMENT_IF_AND -> i = afterTest(i, subtractLoadElementIfAnd(s, f, i));

          // The ends of loops
          case STEP_IF_WITHIN -> i = afterTest(i, stepIfWithin(s, f, i));
          case STEP_IF_LESS -> i = afterTest(i, stepIfLess(s, f, i));
          case STEP_IF_GREATER -> i = afterTest(i, stepIfGreater(s, f, i));
          case STRIDE_IF_WITHIN -> i = afterTest(i, strideIfWithin(s, f, i));
          case ADD_K_STEP_IF_LESS -> i = afterTest(i, stepIfLess(s, f, addK(s, f, i)));
          case ADD_STEP_IF_WITHIN -> i = afterTest(i, stepIfWithin(s, f, add(s, f, i)));
          case ADD_STEP_IF_GREATER -> i = afterTest(i, stepIfGreater(s, f, add(s, f, i)));
          case MULTIPLY_ADD_STEP_IF_WITHIN ->
              i = afterTest(i, stepIfWithin(s, f, multiplyAdd(s, f, i)));
          case ADD_K_LOAD_ELEMENT_IF_WITHIN ->
              i = afterTest(i, loadElementIfWithin(s, f, addK(s, f, i)));
          case ADD_K_LOAD_ELEMENT_IF_LESS ->
              i = afterTest(i, loadElementIfLess(s, f, addK(s, f, i)));
          case ADD_K_LOAD_ELEMENT_IF_GREATER ->
              i = afterTest(i, loadElementIfGreater(s, f, addK(s, f, i)));
          case STORE_ELEMENT_STEP_IF_WITHIN ->
              i = afterTest(i, stepIfWithin(s, f, storeElement(s, f, i)));
          case STORE_ELEMENT_STEP_IF_GREATER ->
              i = afterTest(i, stepIfGreater(s, f, storeElement(s, f, i)));
          case STORE_ELEMENT_K_STEP_IF_WITHIN ->
              i = afterTest(i, stepIfWithin(s, f, storeElementK(s, f, i)));
          case STORE_ELEMENT_K_STRIDE_IF_WITHIN ->
              i = afterTest(i, strideIfWithin(s, f, storeElementK(s, f, i)));

          // Runs of elements
          case INDEX_LOAD_ELEMENT_STORE -> i = after(i, loadElementStore(s, f, index(s, f, i)));
          case LOAD_ELEMENT_INDEX_LOAD_ELEMENT_STORE ->
              i = after(i, loadElementStore(s, f, index(s, f, loadElement(s, f, i))));
          case LOAD_ELEMENT_ADD_LOAD_ELEMENT_AND ->
              i = after(i, addLoadElementAnd(s, f, loadElement(s, f, i)));
          case STORE_ELEMENT_K_ADD_STORE_ELEMENT_K ->
              i = after(i, addStoreElementK(s, f, storeElementK(s, f, i)));

          // Reals
          case INDEX_INDEX -> i = after(i, index(s, f, index(s, f, i)));
          case INDEX_LOAD_PAIR -> i = after(i, RealArithmetic.load(s, f, index(s, f, i)));
          case LOAD_PAIR_REAL_ADD ->
              i = after(i, RealArithmetic.add(s, f, i.next, RealArithmetic.operand(s, f, i)));
          case LOAD_PAIR_REAL_SUBTRACT ->
              i = after(i, RealArithmetic.subtract(s, f, i.next, RealArithmetic.operand(s, f, i)));
          case LOAD_PAIR_REAL_MULTIPLY ->
              i = after(i, RealArithmetic.multiply(s, f, i.next, RealArithmetic.operand(s, f, i)));
          case LOAD_PAIR_REAL_DIVIDE ->
              i = after(i, RealArithmetic.divide(s, f, i.next, RealArithmetic.operand(s, f, i)));
          case REAL_ADD_ADD ->
              i = after(i, RealArithmetic.addAdd(s, f, i, RealArithmetic.left(s, f, i)));
          case REAL_ADD_STORE ->
              i = after(i, RealArithmetic.addStore(s, f, i, RealArithmetic.left(s, f, i)));
          case REAL_MULTIPLY_ADD ->
              i = after(i, RealArithmetic.add(s, f, i.next, RealArithmetic.product(s, f, i)));
          case REAL_MULTIPLY_SUBTRACT ->
              i = after(i, RealArithmetic.subtract(s, f, i.next, RealArithmetic.product(s, f, i)));
          case REAL_MULTIPLY_MULTIPLY ->
              i = after(i, RealArithmetic.multiply(s, f, i.next, RealArithmetic.product(s, f, i)));
          case REAL_MULTIPLY_ADD_ADD ->
              i = after(i, RealArithmetic.addAdd(s, f, i.next, RealArithmetic.product(s, f, i)));
          case REAL_MULTIPLY_ADD_STORE ->
              i = after(i, RealArithmetic.addStore(s, f, i.next, RealArithmetic.product(s, f, i)));
          case REAL_LESS_IF_WITHIN ->
              i = afterTest(i, ifWithin(s, f, RealArithmetic.less(s, f, i)));
          case REAL_GREATER_IF_WITHIN ->
              i = afterTest(i, ifWithin(s, f, RealArithmetic.greater(s, f, i)));

          // Calls and returns
          case MOVE_MOVE -> i = after(i, move(s, f, move(s, f, i)));
          case MOVE_CALL -> {
            f = link(s, f, move(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case ADD_K_CALL -> {
            f = link(s, f, addK(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case ADDRESS_CALL -> {
            f = link(s, f, address(s, f, i));
            i = enter(s, f, i.lastTarget);
          }
          case ADDRESS_CALL_PARAMETER -> {
            i = address(s, f, i);
            Instruction entry = parameterOf(s, f, i);
            if (entry == null) {
              return;
            }
            f = link(s, f, i, s[i.place(s, f)]);
            i = enter(s, f, entry);
          }
          case MOVE_RETURN -> {
            i = code.callOf(s, f, move(s, f, i));
            f -= i.a;
            i = i.next;
          }
          case ADD_RETURN -> {
            i = code.callOf(s, f, add(s, f, i));
            f -= i.a;
            i = i.next;
          }
          case STORE_RETURN -> {
            i = code.callOf(s, f, store(s, f, i));
            f -= i.a;
            i = i.next;
          }
          case STORE_K_RETURN -> {
            i = code.callOf(s, f, storeK(s, f, i));
            f -= i.a;
            i = i.next;
          }

          default -> {
            return;
          }
        }
      }
    } finally {
      running.next = i;
      running.frame = f;
      steps -= left;
    }
  }

  /**
   * The successor of a fused instruction, straight from its first part. The same is reached through
   * all its parts, but the host's processor would have to wait for each link of that chain.
   */
  private static Instruction after(Instruction fused, Instruction unusedSuccessor) {
    return fused.lastNext;
  }

  /** Likewise where the last part is a test, whose outcome the processor can guess. */
  private static Instruction afterTest(Instruction fused, Instruction reached) {
    Instruction next = fused.lastNext;
    return reached == next ? next : fused.lastTarget;
  }

  private Instruction watch(int[] s, int f, Instruction i) {
    store.watches.watch(i.place(s, f), i.words, running.number);
    return i.next;
  }

  private Comparisons comparisons() {
    return store.watches.comparisonsOf(running.number);
  }

  /** The entry of the procedure parameter that is called; null for one that is built in. */
  private Instruction parameterOf(int[] s, int f, Instruction call) {
    return code.procedureAt(s[call.place(s, f) + 1]);
  }

  // The effects of plain instructions

  private static Instruction move(int[] s, int f, Instruction i) {
    s[f + i.a] = s[f + i.b];
    return i.next;
  }

  private static Instruction set(int[] s, int f, Instruction i) {
    s[f + i.a] = i.k;
    return i.next;
  }

  private Instruction add(int[] s, int f, Instruction i) {
    s[f + i.a] = sum(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  private Instruction addK(int[] s, int f, Instruction i) {
    s[f + i.a] = sumK(s[f + i.b], i);
    return i.next;
  }

  private Instruction subtract(int[] s, int f, Instruction i) {
    s[f + i.a] = difference(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  private Instruction subtractFromK(int[] s, int f, Instruction i) {
    s[f + i.a] = difference(i.k, s[f + i.b], i);
    return i.next;
  }

  private Instruction multiply(int[] s, int f, Instruction i) {
    s[f + i.a] = product(s[f + i.b], s[f + i.c], i);
    return i.next;
  }

  private Instruction multiplyK(int[] s, int f, Instruction i) {
    s[f + i.a] = product(s[f + i.b], i.k, i);
    return i.next;
  }

  private Instruction divide(int[] s, int f, Instruction i) {
    int left = s[f + i.b];
    s[f + i.a] = left / divisor(left, " div ", s[f + i.c], i);
    return i.next;
  }

  private static Instruction divideK(int[] s, int f, Instruction i) {
    s[f + i.a] = s[f + i.b] / i.k;
    return i.next;
  }

  private Instruction modulo(int[] s, int f, Instruction i) {
    int left = s[f + i.b];
    s[f + i.a] = left % divisor(left, " mod ", s[f + i.c], i);
    return i.next;
  }

  private static int remainder(int dividend, Instruction i) {
    int remainder = dividend % i.k;
    return remainder < 0 ? remainder + i.lift : remainder;
  }

  private static Instruction moduloK(int[] s, int f, Instruction i) {
    s[f + i.a] = remainder(s[f + i.b], i);
    return i.next;
  }

  static Instruction result(int[] s, int f, Instruction i, int word) {
    s[f + i.a] = word;
    return i.next;
  }

  static Instruction truth(int[] s, int f, Instruction i, boolean holds) {
    return result(s, f, i, holds ? 1 : 0);
  }

  private static Instruction and(int[] s, int f, Instruction i) {
    return result(s, f, i, s[f + i.b] & s[f + i.c]);
  }

  private Instruction not(int[] s, int f, Instruction i) {
    return result(s, f, i, store.architecture.word(1 - s[f + i.b]));
  }

  private static Instruction member(int[] s, int f, Instruction i) {
    return result(s, f, i, membership(s, f, i));
  }

  private static Instruction memberK(int[] s, int f, Instruction i) {
    return result(s, f, i, membership(i, s[f + i.b]));
  }

  private static int membership(int[] s, int f, Instruction i) {
    int member = checkedMember(s[f + i.b], i);
    return (s[i.place(s, f) + (member >> 4)] >> (member & 15)) & 1;
  }

  private static int membership(Instruction i, int member) {
    return (i.values[checkedMember(member, i) >> 4] >> (member & 15)) & 1;
  }

  private Instruction address(int[] s, int f, Instruction i) {
    return result(s, f, i, addressOf(i.place(s, f)));
  }

  private static Instruction load(int[] s, int f, Instruction i) {
    return result(s, f, i, s[i.place(s, f)]);
  }

  private Instruction store(int[] s, int f, Instruction i) {
    return store(s, f, i, s[f + i.a]);
  }

  private Instruction store(int[] s, int f, Instruction i, int word) {
    store.write(s, i.place(s, f), word);
    return i.next;
  }

  private Instruction storeK(int[] s, int f, Instruction i) {
    store.write(s, i.place(s, f), i.k);
    return i.next;
  }

  private Instruction index(int[] s, int f, Instruction i) {
    return result(s, f, i, addressOf(element(s, f, i, s[f + i.c])));
  }

  private static Instruction loadElement(int[] s, int f, Instruction i) {
    return result(s, f, i, s[element(s, f, i, s[f + i.c])]);
  }

  private Instruction storeElement(int[] s, int f, Instruction i) {
    store.write(s, element(s, f, i, s[f + i.c]), s[f + i.a]);
    return i.next;
  }

  private Instruction storeElementK(int[] s, int f, Instruction i) {
    return storeElementK(s, f, i, s[f + i.c]);
  }

  private Instruction storeElementK(int[] s, int f, Instruction i, int index) {
    store.write(s, element(s, f, i, index), i.k);
    return i.next;
  }

  private static Instruction ifWithin(int[] s, int f, Instruction i) {
    return ifWithin(i, s[f + i.b]);
  }

  private static Instruction ifWithin(Instruction i, int word) {
    return word + i.bias <= i.bound ? i.target : i.next;
  }

  private static Instruction ifLess(int[] s, int f, Instruction i) {
    return ifLess(i, s[f + i.b], s[f + i.c]);
  }

  private static Instruction ifLess(Instruction i, int left, int right) {
    return left < right ? i.target : i.next;
  }

  private static Instruction ifEqual(int[] s, int f, Instruction i, int left) {
    return left == s[f + i.c] ? i.target : i.next;
  }

  private static Instruction ifAnd(int[] s, int f, Instruction i, int left) {
    return (left & s[f + i.c]) != 0 ? i.target : i.next;
  }

  private static Instruction ifAndK(int[] s, int f, Instruction i) {
    return (s[f + i.b] & i.k) != 0 ? i.target : i.next;
  }

  /**
   * As the other {@code link}, for a procedure that is declared in the frame at the call's place.
   */
  private int link(int[] s, int f, Instruction call) {
    return link(s, f, call, addressOf(call.place(s, f)));
  }

  /** Fills in the links of the frame that a call makes, and gives that frame. */
  private int link(int[] s, int f, Instruction call, int staticLink) {
    int callee = f + call.a;
    Frame.link(s, callee, call, staticLink, addressOf(f), limitAddress);
    return callee;
  }

  private Instruction enter(int[] s, int f, Instruction i) {
    s[f + Frame.CALLER_TOP] = addressOf(f + i.a);
    return reserve(f, i);
  }

  private Instruction reserve(int f, Instruction i) {
    if (i.words > limit + 1 - f) {
      return withoutRoom(f, i);
    }
    return i.next;
  }

  /** A task's stack grows; one of 1982 is full. */
  private Instruction withoutRoom(int f, Instruction i) {
    if (i.target == null) {
      throw Fault.noRoom(i, i.words, limit + 1 - f);
    }
    return i.target;
  }

  private static boolean isWithin(int[] s, int f, Instruction i) {
    return s[f + i.b] + i.bias <= i.bound;
  }

  private static int element(int[] s, int f, Instruction i, int index) {
    return distance(i, index) + i.place(s, f);
  }

  /** How many words into its array an element lies. */
  private static int distance(Instruction i, int index) {
    int position = index - i.low;
    if (position < 0 || position > i.last) {
      throw Fault.index(i, index);
    }
    return position * i.words;
  }

  /** The address of a position within the store, signed like every word. */
  private int addressOf(int position) {
    return ((2 * position) ^ signBit) - signBit;
  }

  static int checkedMember(int member, Instruction i) {
    if (member < 0 || member > GREATEST_MEMBER) {
      throw Fault.member(i, member);
    }
    return member;
  }

  private int sum(int left, int right, Instruction i) {
    long sum = (long) left + right;
    if (overflows(sum)) {
      throw Fault.overflow(i, left, right < 0 ? " - " : " + ", Math.abs((long) right));
    }
    return (int) sum;
  }

  /** The constant is short, so a sum that fits in 16 bits has not wrapped round. */
  private int sumK(int left, Instruction i) {
    int k = i.k;
    int sum = left + k;
    return sum == (short) sum ? sum : sum(left, k, i);
  }

  private int difference(int left, int right, Instruction i) {
    long difference = (long) left - right;
    if (overflows(difference)) {
      throw Fault.overflow(i, left, " - ", right);
    }
    return (int) difference;
  }

  private int product(int left, int right, Instruction i) {
    long product = (long) left * right;
    if (overflows(product)) {
      throw Fault.overflow(i, left, " * ", right);
    }
    return (int) product;
  }

  private int divisor(int left, String operator, int right, Instruction i) {
    if (right == 0) {
      throw Fault.divisionByZero(i, left, operator);
    }
    if (right == -1 && left == leastInteger) {
      throw Fault.overflow(i, left, operator, right);
    }
    return right;
  }

  /** What fits in 16 bits fits on every machine, which spares Edison the second test. */
  private boolean overflows(long result) {
    return result != (short) result && (result < leastInteger || result > greatestInteger);
  }

  // Superinstructions whose parts forward a result, which then never goes to its register

  private static Instruction loadIfWithin(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return ifWithin(second, word);
  }

  private static Instruction loadIfLess(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return ifLess(second, word, s[f + second.c]);
  }

  private static Instruction loadIfEqual(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return ifEqual(s, f, second, word);
  }

  private static Instruction moduloKIfWithin(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    return ifWithin(second, remainder);
  }

  private static Instruction memberIfWithin(int[] s, int f, Instruction i) {
    int truth = membership(s, f, i);
    Instruction second = i.next;
    return ifWithin(second, truth);
  }

  private static Instruction memberKIfWithin(int[] s, int f, Instruction i) {
    int truth = membership(i, s[f + i.b]);
    Instruction second = i.next;
    return ifWithin(second, truth);
  }

  private static Instruction loadElementIfWithin(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifWithin(second, element);
  }

  private static Instruction loadElementIfLess(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifLess(second, element, s[f + second.c]);
  }

  private static Instruction loadElementIfGreater(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifLess(second, s[f + second.b], element);
  }

  private static Instruction loadElementIfEqual(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifEqual(s, f, second, element);
  }

  private static Instruction loadElementIfAnd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifAnd(s, f, second, element);
  }

  private Instruction addModuloK(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, remainder(sum, second));
  }

  private Instruction addKModuloK(int[] s, int f, Instruction i) {
    int sum = sumK(s[f + i.b], i);
    Instruction second = i.next;
    return result(s, f, second, remainder(sum, second));
  }

  private Instruction multiplyAdd(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, sum(product, s[f + second.c], second));
  }

  private Instruction multiplyKAdd(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    return result(s, f, second, sum(product, s[f + second.c], second));
  }

  private Instruction multiplyKAddK(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    return result(s, f, second, sumK(product, second));
  }

  private Instruction multiplyKAddModuloK(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    int sum = sum(product, s[f + second.c], second);
    Instruction third = second.next;
    return result(s, f, third, remainder(sum, third));
  }

  private Instruction loadAdd(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return result(s, f, second, sum(word, s[f + second.c], second));
  }

  private static Instruction loadModuloK(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return result(s, f, second, remainder(word, second));
  }

  private Instruction loadStore(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return store(s, f, second, word);
  }

  private Instruction addKStore(int[] s, int f, Instruction i) {
    int sum = sumK(s[f + i.b], i);
    Instruction second = i.next;
    return store(s, f, second, sum);
  }

  private Instruction moduloKStore(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    return store(s, f, second, remainder);
  }

  private Instruction loadAddKStore(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    int sum = sumK(word, second);
    Instruction third = second.next;
    return store(s, f, third, sum);
  }

  private Instruction moduloKAddKStore(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    int sum = sumK(remainder, second);
    Instruction third = second.next;
    return store(s, f, third, sum);
  }

  private Instruction loadModuloKAddKStore(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    int remainder = remainder(word, second);
    Instruction third = second.next;
    int sum = sumK(remainder, third);
    Instruction fourth = third.next;
    return store(s, f, fourth, sum);
  }

  private Instruction loadElementStore(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return store(s, f, second, element);
  }

  private static Instruction loadElementAnd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return result(s, f, second, element & s[f + second.c]);
  }

  private Instruction loadElementAdd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return result(s, f, second, sum(element, s[f + second.c], second));
  }

  private static Instruction loadLoadElement(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, word)]);
  }

  private Instruction addLoadElement(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, sum)]);
  }

  private Instruction subtractLoadElement(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, difference)]);
  }

  private Instruction addStoreElementK(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return storeElementK(s, f, second, sum);
  }

  private Instruction subtractStoreElementK(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return storeElementK(s, f, second, difference);
  }

  private Instruction loadLoadElementStore(int[] s, int f, Instruction i) {
    int word = s[i.place(s, f)];
    Instruction second = i.next;
    int element = s[element(s, f, second, word)];
    Instruction third = second.next;
    return store(s, f, third, element);
  }

  private Instruction addLoadElementAnd(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    int element = s[element(s, f, second, sum)];
    Instruction third = second.next;
    return result(s, f, third, element & s[f + third.c]);
  }

  private Instruction subtractLoadElementIfAnd(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    int element = s[element(s, f, second, difference)];
    Instruction third = second.next;
    return ifAnd(s, f, third, element);
  }

  private Instruction stepIfWithin(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    return ifWithin(i.next, counter);
  }

  private Instruction stepIfLess(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    Instruction test = i.next;
    return ifLess(test, counter, s[f + test.c]);
  }

  private Instruction stepIfGreater(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    Instruction test = i.next;
    return ifLess(test, s[f + test.b], counter);
  }

  private Instruction strideIfWithin(int[] s, int f, Instruction i) {
    int register = f + i.a;
    int counter = sum(s[register], s[f + i.c], i);
    s[register] = counter;
    return ifWithin(i.next, counter);
  }

  /** A counter is a variable, so unlike other results it does go back to its register. */
  private int step(int[] s, int f, Instruction i) {
    int register = f + i.a;
    int counter = sumK(s[register], i);
    s[register] = counter;
    return counter;
  }

  private static Instruction indexLoadElement(int[] s, int f, Instruction i) {
    int row = element(s, f, i, s[f + i.c]);
    Instruction second = i.next;
    return result(s, f, second, s[row + second.offset + distance(second, s[f + second.c])]);
  }

  private Instruction indexStoreElement(int[] s, int f, Instruction i) {
    int row = element(s, f, i, s[f + i.c]);
    Instruction second = i.next;
    store.write(s, row + second.offset + distance(second, s[f + second.c]), s[f + second.a]);
    return second.next;
  }
}
