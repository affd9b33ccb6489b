package edison.vm.core;

import edison.vm.device.Peripherals;
import edison.vm.register.Instruction;

/**
 * The dispatch loop. It holds the frequent instructions only, because the JVM compiles a small loop
 * best; the others go to {@link Control}.
 */
final class Interpreter extends Pipes {
  private final Scheduler scheduler;
  private final CodeTable code;
  private final Control control;
  private long steps;

  Interpreter(Parts parts, Peripherals peripherals) {
    super(parts.store);
    scheduler = parts.scheduler;
    code = parts.programs.table;
    control = new Control(parts, this, peripherals);
  }

  long steps() {
    return steps;
  }

  /** Executes up to {@code budget} instructions. After a fault, the process stands at its cause. */
  Turn run(int budget) {
    long end = steps + budget;
    Turn turn = Turn.GOES_ON;
    while (turn == Turn.GOES_ON && steps < end) {
      ProcessState process = scheduler.current();
      try {
        dispatch(process, (int) (end - steps));
        if (steps < end) {
          steps++;
          turn = control.execute(process.next, process.frame);
        }
      } catch (Fault fault) {
        scheduler.current().next = fault.instruction;
        throw fault;
      } catch (IndexOutOfBoundsException outside) {
        throw Traps.causedBy(process.next, process.frame, store).orElseThrow(() -> outside);
      }
    }
    return turn;
  }

  /**
   * Runs a process until the budget is used or a rare instruction comes. With no call left in the
   * loop, the JVM keeps {@code s}, {@code f} and {@code i} in registers.
   */
  private void dispatch(ProcessState process, int budget) {
    int[] s = store.words;
    Instruction i = process.next;
    int f = process.frame;
    setLimit(process.limit);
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
          case COMMON -> i = result(s, f, i, addressOf(scheduler.main.frame));
          case WATCH -> i = watch(s, f, i);

          case IF_WITHIN -> i = ifWithin(s, f, i);
          case IF_LESS -> i = ifLess(s, f, i);
          case IF_EQUAL -> i = ifEqual(s, f, i, s[f + i.b]);
          case IF_AND -> i = ifAnd(s, f, i, s[f + i.b]);
          case IF_AND_K -> i = ifAndK(s, f, i);

          case FLOOR_MODULO -> i = Computations.floorModulo(s, f, i);
          case LOAD_PAIR -> i = Reals.load(s, f, i);
          case STORE_PAIR -> i = Reals.store(s, f, i);
          case FLOAT -> i = Reals.fromInteger(s, f, i);
          case REAL_ADD -> i = Reals.add(s, f, i, Reals.left(s, f, i));
          case REAL_SUBTRACT -> i = Reals.subtract(s, f, i, Reals.left(s, f, i));
          case REAL_MULTIPLY -> i = Reals.multiply(s, f, i, Reals.left(s, f, i));
          case REAL_DIVIDE -> i = Reals.divide(s, f, i, Reals.left(s, f, i));
          case REAL_MINUS -> i = Reals.result(s, f, i, -Reals.operand(s, f, i));
          case REAL_ABS -> i = Reals.result(s, f, i, Math.abs(Reals.operand(s, f, i)));
          case REAL_SQRT -> i = Reals.squareRoot(s, f, i);
          case REAL_LESS -> i = Reals.less(s, f, i);
          case REAL_GREATER -> i = Reals.greater(s, f, i);

          case CALL -> {
            f = link(s, f, i);
            i = enter(s, f, i.target);
          }
          case CALL_PARAMETER -> {
            Instruction entry = parameterOf(s, f, i);
            if (entry == null) {
              return;
            }
            f = link(s, f, i, s[place(s, f, i)]);
            i = enter(s, f, entry);
          }
          case RETURN -> {
            i = callOf(s, f, i, code);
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
          case INDEX_LOAD_PAIR -> i = after(i, Reals.load(s, f, index(s, f, i)));
          case LOAD_PAIR_REAL_ADD -> i = after(i, Reals.add(s, f, i.next, Reals.operand(s, f, i)));
          case LOAD_PAIR_REAL_SUBTRACT ->
              i = after(i, Reals.subtract(s, f, i.next, Reals.operand(s, f, i)));
          case LOAD_PAIR_REAL_MULTIPLY ->
              i = after(i, Reals.multiply(s, f, i.next, Reals.operand(s, f, i)));
          case LOAD_PAIR_REAL_DIVIDE ->
              i = after(i, Reals.divide(s, f, i.next, Reals.operand(s, f, i)));
          case REAL_ADD_ADD -> i = after(i, Reals.addAdd(s, f, i, Reals.left(s, f, i)));
          case REAL_ADD_STORE -> i = after(i, Reals.addStore(s, f, i, Reals.left(s, f, i)));
          case REAL_MULTIPLY_ADD -> i = after(i, Reals.add(s, f, i.next, Reals.product(s, f, i)));
          case REAL_MULTIPLY_SUBTRACT ->
              i = after(i, Reals.subtract(s, f, i.next, Reals.product(s, f, i)));
          case REAL_MULTIPLY_MULTIPLY ->
              i = after(i, Reals.multiply(s, f, i.next, Reals.product(s, f, i)));
          case REAL_MULTIPLY_ADD_ADD ->
              i = after(i, Reals.addAdd(s, f, i.next, Reals.product(s, f, i)));
          case REAL_MULTIPLY_ADD_STORE ->
              i = after(i, Reals.addStore(s, f, i.next, Reals.product(s, f, i)));
          case REAL_LESS_IF_WITHIN -> i = afterTest(i, ifWithin(s, f, Reals.less(s, f, i)));
          case REAL_GREATER_IF_WITHIN -> i = afterTest(i, ifWithin(s, f, Reals.greater(s, f, i)));

          // Guards
          case WATCH_LOAD_IF_WITHIN -> i = afterTest(i, loadIfWithin(s, f, watch(s, f, i)));
          case INDEX_WATCH_LOAD_IF_WITHIN ->
              i = afterTest(i, loadIfWithin(s, f, watch(s, f, index(s, f, i))));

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
            f = link(s, f, i, s[place(s, f, i)]);
            i = enter(s, f, entry);
          }
          case MOVE_RETURN -> {
            i = callOf(s, f, move(s, f, i), code);
            f -= i.a;
            i = i.next;
          }
          case ADD_RETURN -> {
            i = callOf(s, f, add(s, f, i), code);
            f -= i.a;
            i = i.next;
          }
          case STORE_RETURN -> {
            i = callOf(s, f, store(s, f, i), code);
            f -= i.a;
            i = i.next;
          }
          case STORE_K_RETURN -> {
            i = callOf(s, f, storeK(s, f, i), code);
            f -= i.a;
            i = i.next;
          }

          default -> {
            return;
          }
        }
      }
    } finally {
      scheduler.current().next = i;
      scheduler.current().frame = f;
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
    store.watch(place(s, f, i), i.words, scheduler.current().number);
    return i.next;
  }

  /** The entry of the procedure parameter that is called; null for one of the kernel's. */
  private Instruction parameterOf(int[] s, int f, Instruction call) {
    return code.procedureAt(s[place(s, f, call) + 1]);
  }

  /** The call that made a frame. */
  static Instruction callOf(int[] s, int f, Instruction leave, CodeTable code) {
    Instruction call = code.callBefore(s[f + Frame.RETURN_ADDRESS]);
    if (call == null) {
      throw Fault.noCode(leave, "the return address");
    }
    return call;
  }
}
